package elea.tests.replay;

import elea.api.Trace;
import elea.tests.semantics.Fraction;
import elea.tests.semantics.State;
import elea.tests.semantics.TooLarge;
import elea.tests.semantics.Valuation;
import java.util.ArrayList;
import java.util.List;

/**
 * Checks that a loop can repeat with the delays shown. Updates copy clocks and add constants, so after a few turns each
 * clock drifts by a fixed amount in each round of a few turns. The turns up to there are taken one by one; then come
 * rounds ever further along the drift, the last far beyond every constant.
 */
final class Periodicity {
    /** The longest round of any permutation of up to six clocks. */
    private static final int MAX_ROUND = 6;

    private static final long[] JUMPS = {1, 2, 4, 16, 1 << 10, 1 << 20, 1L << 30, 1L << 62};

    private final Replay replay;

    private Periodicity(Replay replay) {
        this.replay = replay;
    }

    static void check(Replay replay) {
        boolean takesTime = replay.loop().stream().anyMatch(step -> step.delay().signum() > 0);
        BadTrace.unless(
                takesTime == (replay.trace().ending() == Trace.Ending.LOOP),
                "the delays of the periodic loop do not fit its ending");
        try {
            new Periodicity(replay).repeat();
        } catch (BadTrace fault) {
            throw new BadTrace("a later turn of the periodic loop: " + fault.getMessage());
        }
    }

    private void repeat() {
        Valuation start =
                turns(replay.last().clocks(), replay.last().clocks().values().size());
        for (int round = 1; round <= MAX_ROUND; round++) {
            Valuation once = turns(start, round);
            if (once.equals(start)) {
                return;
            }
            if (turns(once, round).equals(along(start, once, 2))) {
                for (long jump : JUMPS) {
                    turns(along(start, once, jump + 1), round);
                }
                return;
            }
        }
        throw new TooLarge("the clocks of a loop have no short round");
    }

    private static Valuation along(Valuation start, Valuation once, long rounds) {
        List<Fraction> values = new ArrayList<>();
        for (int clock = 0; clock < start.values().size(); clock++) {
            Fraction drift = once.value(clock).minus(start.value(clock));
            BadTrace.unless(drift.signum() >= 0, "it drains a clock");
            values.add(start.value(clock).plus(drift.times(rounds)));
        }
        return new Valuation(values);
    }

    private Valuation turns(Valuation start, int count) {
        State<Valuation> state = new State<>(replay.last().discrete(), start);
        for (int turn = 0; turn < count; turn++) {
            for (Replay.Position position : replay.loop()) {
                state = replay.step(replay.delay(state, position.delay()), position.moves())
                        .target();
            }
        }
        return state.clocks();
    }
}
