package elea.zones;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The fused, packed and remembered successor against the plain operations. */
class SuccessorsTest {
    /** Units at the edges of 8, 16 and 32 bits. */
    private static final long[] UNITS = {1, 10, 11, 2730, 2731, 178_956_970, 178_956_971};

    @Test
    void agreesWithPlainMatrices() {
        for (int seed = 0; seed < 70; seed++) {
            Samples samples = new Samples(seed, UNITS[seed % UNITS.length]);
            Walk walk = new Walk(samples, Extrapolation.NONE);
            int zone = walk.start();
            // Long enough for the memo to hit, fall asleep and wake.
            for (int i = 0; i < (seed < 2 ? 20_000 : 300); i++) {
                long[] guard = samples.guard(true);
                long[] updates = samples.updates();
                Dbm expected = walk.plainStep(zone, guard, updates);
                int next = walk.step(zone, guard, updates);
                assertThat(next == 0 ? expected == null : expected != null && Samples.equal(walk.plain(next), expected))
                        .as("seed %d, step %d", seed, i)
                        .isTrue();
                zone = i % 8 == 0 ? walk.start() : next == 0 ? zone : next;
            }
        }
    }

    @Test
    void extrapolationAddsOnlyWhatIsSimulated() {
        int widened = 0;
        for (int seed = 0; seed < 200; seed++) {
            Samples samples = new Samples(seed, UNITS[seed % UNITS.length]);
            Walk walk = new Walk(samples, seed % 2 == 0 ? Extrapolation.LU : Extrapolation.LU_PLUS);
            for (int zone : walk.zones(15)) {
                long[] guard = samples.guard(false);
                long[] updates = samples.updates();
                int next = walk.step(zone, guard, updates);
                if (next != 0) {
                    Dbm exact = walk.plainStep(zone, guard, updates);
                    Dbm wide = walk.plain(next);
                    assertThat(wide.includes(exact)).isTrue();
                    assertThat(CoveringTest.simulatesByDefinition(exact, wide, walk))
                            .as("seed %d", seed)
                            .isTrue();
                    widened += exact.includes(wide) ? 0 : 1;
                }
            }
        }
        assertThat(widened).isGreaterThan(100);
    }
}
