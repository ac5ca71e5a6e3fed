package elea.certify;

import elea.certify.TraceCheck.LoopStep;
import elea.certify.evidence.Constraint;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Checks that a loop repeats for ever with the delays that a trace gives it. It needs no zones, and so holds where
 * clocks stand still.
 *
 * <p>With fixed delays a turn is an affine map of valuations. If the second turn moves the clocks as the first does, so
 * does every later one, and each difference that the loop tests is linear in the number of the turn. A bound on it then
 * holds for ever if it holds in the first turn, and the difference is no larger in the second.
 */
final class Periodicity {
    private Periodicity() {}

    /**
     * A clock that the loop assigns before it reads it may start with any value, and has settled only after one turn.
     *
     * @param start the clocks as the loop begins
     */
    static boolean repeats(List<LoopStep> loop, Valuation start) {
        Valuation next = afterTurn(loop, start);
        return next != null && isSteady(loop, next);
    }

    /** Null if a step is not possible. */
    private static @Nullable Valuation afterTurn(List<LoopStep> loop, Valuation start) {
        Valuation next = start;
        for (LoopStep step : loop) {
            next = next.delayed(step.delay(), step.rates());
            if (!next.satisfies(step.guard())) {
                return null;
            }
            next = next.after(step.update());
        }
        return next;
    }

    private static boolean isSteady(List<LoopStep> loop, Valuation start) {
        Valuation next = afterTurn(loop, start);
        if (next == null) {
            return false;
        }
        Valuation first = start;
        Valuation second = next;
        for (LoopStep step : loop) {
            first = first.delayed(step.delay(), step.rates());
            second = second.delayed(step.delay(), step.rates());
            // The guard holds the invariants before and after the step, and so at both ends of each delay.
            if (approachesBound(first, second, step.guard())) {
                return false;
            }
            first = first.after(step.update());
            second = second.after(step.update());
        }
        return Arrays.equals(drift(start, next), drift(next, second));
    }

    private static boolean approachesBound(Valuation first, Valuation second, List<Constraint> guard) {
        long[] drift = drift(first, second);
        return guard.stream().anyMatch(constraint -> drift[constraint.x()] > drift[constraint.y()]);
    }

    private static long[] drift(Valuation from, Valuation to) {
        long[] drift = new long[from.values().length];
        Arrays.setAll(drift, x -> to.values()[x] - from.values()[x]);
        return drift;
    }
}
