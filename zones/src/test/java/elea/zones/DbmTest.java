package elea.zones;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** Each operation against its meaning on points. */
class DbmTest {
    private static final List<long[]> POINTS = Samples.points(4);

    private static void forEachSample(BiConsumer<Samples, Dbm> law) {
        for (int seed = 0; seed < 60; seed++) {
            Samples samples = new Samples(seed, 1);
            law.accept(samples, samples.zone());
        }
    }

    private static void assertHasExactly(Dbm zone, Predicate<long[]> expected) {
        long[] constraints = zone.constraints();
        assertThat(POINTS.stream().filter(point -> Samples.satisfies(point, constraints) != expected.test(point)))
                .isEmpty();
        for (int x = 0; x <= Samples.CLOCKS; x++) {
            for (int y = 0; y <= Samples.CLOCKS; y++) {
                for (int z = 0; z <= Samples.CLOCKS; z++) {
                    if (zone.get(x, z) != Bound.NONE && zone.get(z, y) != Bound.NONE) {
                        assertThat(zone.get(x, y))
                                .as("canonical")
                                .isLessThanOrEqualTo(Bound.add(zone.get(x, z), zone.get(z, y)));
                    }
                }
            }
        }
    }

    @Test
    void constrainIntersects() {
        forEachSample((samples, zone) -> {
            long[] before = zone.constraints();
            long[] guard = samples.guard(true);
            Predicate<long[]> both = point -> Samples.satisfies(point, before) && Samples.satisfies(point, guard);
            if (zone.constrain(guard)) {
                assertHasExactly(zone, both);
            } else {
                assertThat(POINTS).noneMatch(both);
            }
        });
    }

    @Test
    void futureAddsDelays() {
        forEachSample((samples, zone) -> {
            Samples.holdAll(zone);
            Dbm before = zone.copy();
            zone.future();
            assertHasExactly(zone, point -> meetsLine(before, point, -1));
        });
    }

    @Test
    void pastAddsWhatLeadsHere() {
        forEachSample((samples, zone) -> {
            Dbm before = zone.copy();
            zone.past();
            assertHasExactly(zone, point -> meetsLine(before, point, 1));
        });
    }

    /** Whether some delay in a direction takes a point into a zone. It works in half steps, to find open intervals. */
    private static boolean meetsLine(Dbm zone, long[] point, int direction) {
        long least = direction > 0 ? 0 : Long.MIN_VALUE;
        long most = direction > 0 ? Long.MAX_VALUE : 0;
        for (int x = 1; x <= Samples.CLOCKS; x++) {
            least = Math.max(least, -halves(zone.get(0, x)) - 2 * point[x]);
            most = Math.min(most, halves(zone.get(x, 0)) - 2 * point[x]);
            for (int y = 1; y <= Samples.CLOCKS; y++) {
                if (2 * (point[x] - point[y]) > halves(zone.get(x, y))) {
                    return false;
                }
            }
        }
        return least <= most;
    }

    private static long halves(long bound) {
        return bound == Bound.NONE
                ? Integer.MAX_VALUE
                : 2L * Samples.SCALE * Bound.constant(bound) - (Bound.isStrict(bound) ? 1 : 0);
    }

    @Test
    void undoIsThePreimageOfUpdates() {
        forEachSample((samples, zone) -> {
            long[] after = zone.constraints();
            long[] updates = samples.updates();
            Predicate<long[]> lands = point -> Samples.satisfies(updated(point, updates), after);
            if (zone.undo(updates)) {
                assertHasExactly(zone, lands);
            } else {
                assertThat(POINTS).noneMatch(lands);
            }
        });
    }

    @Test
    void updateIsTheLeastZoneWhosePreimageHoldsTheSource() {
        forEachSample((samples, zone) -> {
            long[] updates = samples.updates();
            Dbm image = zone.copy();
            image.update(updates);
            for (int i = 0; i < 20; i++) {
                Dbm other = i == 0 ? image.copy() : samples.zone();
                Dbm preimage = other.copy();
                assertThat(other.includes(image)).isEqualTo(preimage.undo(updates) && preimage.includes(zone));
            }
        });
    }

    private static long[] updated(long[] point, long[] updates) {
        long[] result = point.clone();
        for (long update : updates) {
            result[Update.clock(update)] = point[Update.source(update)] + Samples.SCALE * Update.offset(update);
        }
        return result;
    }

    @Test
    void minusLeavesDisjointPieces() {
        forEachSample((samples, zone) -> {
            long[] whole = zone.constraints();
            long[] removed = samples.guard(true);
            List<long[]> pieces =
                    zone.minus(removed).stream().map(Dbm::constraints).toList();
            assertThat(POINTS.stream()
                            .filter(point -> pieces.stream()
                                            .filter(piece -> Samples.satisfies(point, piece))
                                            .count()
                                    != (Samples.satisfies(point, whole) && !Samples.satisfies(point, removed) ? 1 : 0)))
                    .isEmpty();
        });
    }
}
