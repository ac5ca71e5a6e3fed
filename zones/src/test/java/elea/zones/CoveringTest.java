package elea.zones;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class CoveringTest {
    /**
     * Whether each point of the smaller zone is simulated by one of the larger. Within one choice of the clocks that lie above
     * their U, the points that simulate v are a box, and it misses the zone only if two of its sides make a negative cycle.
     */
    static boolean simulatesByDefinition(Dbm large, Dbm small, Walk walk) {
        for (int x = 0; x <= Samples.CLOCKS; x++) {
            for (int y = 0; y <= Samples.CLOCKS; y++) {
                if (x == y || large.get(x, y) == Bound.NONE) {
                    continue;
                }
                // A point that can neither raise y, nor lower x far enough to meet the larger zone's bound on x - y.
                Dbm stuck = small.copy();
                long belowLower = Bound.add(large.get(x, y), Bound.of(-walk.lower[x], x != 0));
                if (stuck.constrain(y, 0, Bound.of(walk.upper[y], false))
                        && stuck.constrain(y, x, Bound.negate(large.get(x, y)))
                        && stuck.constrain(y, 0, x == 0 ? Bound.NONE : Bound.of(-Bound.constant(belowLower), false))) {
                    return false;
                }
            }
        }
        return true;
    }

    @Test
    void inclusionAndSimulationAreExact() {
        int[] outcomes = new int[3];
        for (int seed = 0; seed < 60; seed++) {
            Walk walk = new Walk(new Samples(seed, seed % 3 == 0 ? 2731 : 1), Extrapolation.NONE);
            List<Integer> zones = walk.zones(25);
            for (int large : zones) {
                for (int small : zones) {
                    boolean included = walk.plain(large).includes(walk.plain(small));
                    boolean simulated = simulatesByDefinition(walk.plain(large), walk.plain(small), walk);
                    walk.held.recall(small, walk.active);
                    assertThat(walk.held.isCoveredBy(large, false)).isEqualTo(included);
                    assertThat(walk.held.isCoveredBy(large, true))
                            .as("seed %d", seed)
                            .isEqualTo(simulated);
                    outcomes[included ? 0 : simulated ? 1 : 2]++;
                }
            }
        }
        assertThat(Arrays.stream(outcomes).min().orElseThrow()).isGreaterThan(200);
    }

    /** Both forms of the test, under bounds that a lazy search has found. */
    @Test
    void lowerBoundsThanTheLayoutsAreExactToo() {
        int[] names = {0, 1, 2, 3};
        int[] outcomes = new int[2];
        for (int seed = 0; seed < 60; seed++) {
            Samples samples = new Samples(seed, seed % 3 == 0 ? 2731 : 1);
            Walk walk = new Walk(samples, Extrapolation.NONE);
            List<Integer> zones = walk.zones(25);
            int[] limits = new int[2 * names.length];
            for (int x = 1; x < names.length; x++) {
                walk.lower[x] = limits[2 * x] = samples.random.nextInt((int) walk.lower[x] + 2) - 1;
                walk.upper[x] = limits[2 * x + 1] = samples.random.nextInt((int) walk.upper[x] + 2) - 1;
            }
            for (int large : zones) {
                for (int small : zones) {
                    boolean simulated = simulatesByDefinition(walk.plain(large), walk.plain(small), walk);
                    assertThat(walk.pool.simulates(large, small, walk.active, limits))
                            .isEqualTo(simulated);
                    assertThat(walk.plain(large).simulates(walk.plain(small), names, limits))
                            .isEqualTo(simulated);
                    outcomes[simulated ? 1 : 0]++;
                }
            }
        }
        assertThat(Arrays.stream(outcomes).min().orElseThrow()).isGreaterThan(200);
    }

    @Test
    void summariesNeverRuleOutACover() {
        int ruledOut = 0;
        for (int seed = 0; seed < 60; seed++) {
            Walk walk = new Walk(new Samples(seed, 1), Extrapolation.NONE);
            List<Integer> zones = walk.zones(25);
            int pivot = zones.get(zones.size() / 2);
            for (int large : zones) {
                walk.held.recall(large, walk.active);
                long offered = walk.held.signature(pivot, false, true);
                int hash = walk.held.behaviourHash();
                for (int small : zones) {
                    walk.held.recall(small, walk.active);
                    boolean passes = (walk.held.signature(pivot, true, true) & ~offered) == 0;
                    boolean covered = walk.held.isCoveredBy(large, true);
                    assertThat(passes || !covered).isTrue();
                    assertThat(walk.held.behaviourHash() == hash).isEqualTo(covered && walk.held.covers(large, true));
                    ruledOut += passes ? 0 : 1;
                }
            }
        }
        assertThat(ruledOut).isGreaterThan(1000);
    }
}
