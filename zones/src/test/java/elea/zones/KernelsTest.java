package elea.zones;

import static org.assertj.core.api.Assertions.assertThat;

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
    void theVectorFormIsThere() {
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
            assertThat(lanes.pack(small, count, smallWords) && lanes.pack(large, count, largeWords))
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
        Lanes lanes = Lanes.of(1);
        long[] words = new long[1];
        int packed = 0;
        for (long bound = -70_000; bound <= 70_000; bound++) {
            if (lanes.pack(new long[] {bound}, 1, words)) {
                assertThat(lanes.get(words, 0, 0)).isEqualTo(bound);
                packed++;
            }
        }
        assertThat(packed).isEqualTo((1 << 15) - 2);
    }
}
