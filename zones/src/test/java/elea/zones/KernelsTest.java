package elea.zones;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class KernelsTest {
    private final Kernels vector = Kernels.vector();
    private final Random random = new Random(1);

    @Test
    void theVectorFormIsThere() throws ReflectiveOperationException {
        // By reflection, since the compiler warns of any use of an incubator module.
        Object species = Class.forName("jdk.incubator.vector.LongVector")
                .getField("SPECIES_PREFERRED")
                .get(null);
        Object bits = Class.forName("jdk.incubator.vector.VectorSpecies")
                .getMethod("vectorBitSize")
                .invoke(species);
        assumeTrue((Integer) bits >= 256, "the processor has narrow vectors");
        assertThat(vector).isNotSameAs(Kernels.SCALAR);
    }

    /** Near 0, near the edge of a lane, or missing. */
    private long bound(Lanes lanes) {
        long edge = (1L << (Math.min(lanes.bits, 40) - 2)) - 2 - random.nextInt(2);
        return switch (random.nextInt(4)) {
            case 0 -> Bound.NONE;
            case 1 -> random.nextBoolean() ? edge : -edge;
            default -> random.nextInt(9) - 4;
        };
    }

    @Test
    void relaxAgrees() {
        for (int columns = 1; columns < 40; columns++) {
            long[] expected = LongStream.generate(() -> bound(Lanes.of(1)))
                    .limit(2L * columns)
                    .toArray();
            long[] actual = expected.clone();
            long step = random.nextInt(40_000) - 20_000L;
            Kernels.SCALAR.relax(expected, 0, step, columns, columns);
            vector.relax(actual, 0, step, columns, columns);
            assertThat(actual).isEqualTo(expected);
        }
    }

    private long[] bounds(int count) {
        return LongStream.generate(() -> bound(Lanes.of(1))).limit(count).toArray();
    }

    @Test
    void loosenAgrees() {
        for (int round = 0; round < 2000; round++) {
            int columns = 1 + random.nextInt(20);
            long[] expected = bounds(1 + columns);
            long[] caps = bounds(columns);
            long[] leasts = random.longs(columns, -20_000, 2).toArray();
            long most = bound(Lanes.of(1));
            // A second pass changes nothing, or very little.
            for (int pass = 0; pass < 2; pass++) {
                long[] actual = expected.clone();
                assertThat(vector.loosen(actual, 1, most, caps, leasts, 0, columns))
                        .isEqualTo(Kernels.SCALAR.loosen(expected, 1, most, caps, leasts, 0, columns));
                assertThat(actual).isEqualTo(expected);
            }
        }
    }

    @Test
    void reachesAgrees() {
        int reached = 0;
        for (int round = 0; round < 2000; round++) {
            int columns = 1 + random.nextInt(20);
            long[] small = bounds(1 + columns);
            long[] large = small.clone();
            large[1 + random.nextInt(columns)] -= 1;
            long[] cuts = bounds(columns);
            long lower = random.nextInt(4) - 1L;
            boolean expected = Kernels.SCALAR.reaches(large, small, 1, lower, cuts, 0, columns);
            assertThat(vector.reaches(large, small, 1, lower, cuts, 0, columns)).isEqualTo(expected);
            reached += expected ? 1 : 0;
        }
        assertThat(reached).isBetween(200, 1800);
    }

    @Test
    void bothFormsFindTheFirstLaneBelow() {
        for (int round = 0; round < 2000; round++) {
            Lanes lanes = Lanes.of(round % Lanes.WIDTHS);
            int count = 1 + random.nextInt(150);
            long[] small = LongStream.generate(() -> bound(lanes)).limit(count).toArray();
            long[] large = Arrays.stream(small)
                    .map(bound -> random.nextInt(count) == 0 ? bound(lanes) : Math.max(bound, bound(lanes)))
                    .toArray();
            long[] smallWords = new long[count];
            long[] largeWords = new long[count];
            assertThat(Kernels.SCALAR.pack(lanes, small, count, smallWords)
                            && vector.pack(lanes, large, count, largeWords))
                    .isTrue();
            int words = lanes.words(count);
            int expected = IntStream.range(0, count)
                    .filter(i -> large[i] < small[i])
                    .map(i -> i / lanes.perWord)
                    .findFirst()
                    .orElse(words);
            for (Kernels kernels : List.of(Kernels.SCALAR, vector)) {
                assertThat(kernels.firstBelow(largeWords, 0, smallWords, 0, 0, words, lanes.tops))
                        .isEqualTo(expected);
            }
        }
    }

    @Test
    void aBoundIsPackedExactlyOrNotAtAll() {
        for (Kernels kernels : List.of(Kernels.SCALAR, vector)) {
            for (Lanes lanes : List.of(Lanes.of(0), Lanes.of(1))) {
                long[] words = new long[3];
                long[] unpacked = new long[11];
                int packed = 0;
                for (long bound = -3 * lanes.none; bound <= 3 * lanes.none; bound++) {
                    long[] bounds = LongStream.generate(() -> bound(lanes))
                            .limit(unpacked.length)
                            .toArray();
                    bounds[random.nextInt(bounds.length)] = bound;
                    if (kernels.pack(lanes, bounds, bounds.length, words)) {
                        lanes.unpack(words, 0, bounds.length, unpacked);
                        assertThat(unpacked).isEqualTo(bounds);
                        packed++;
                    }
                }
                assertThat(packed).isEqualTo(lanes.none - 1);
            }
        }
    }
}
