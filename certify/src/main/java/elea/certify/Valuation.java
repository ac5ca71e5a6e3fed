package elea.certify;

import elea.certify.evidence.Constraint;
import java.util.Arrays;
import java.util.List;

/** Exact values of all clocks, as numerators by clock. An overflow throws {@link ArithmeticException}. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and its array never changes.
record Valuation(long[] values, long denominator) {
    Valuation delayed(long delay, Rates rates) {
        long[] later = new long[values.length];
        Arrays.setAll(later, x -> rates.runs(x) ? Math.addExact(values[x], delay) : values[x]);
        return new Valuation(later, denominator);
    }

    Valuation after(Update update) {
        long[] next = values.clone();
        for (Update.Assignment assignment : update.assignments()) {
            next[assignment.clock()] =
                    Math.addExact(values[assignment.source()], Math.multiplyExact(assignment.offset(), denominator));
        }
        return new Valuation(next, denominator);
    }

    boolean satisfies(List<Constraint> constraints) {
        for (Constraint constraint : constraints) {
            long difference = values[constraint.x()] - values[constraint.y()];
            long limit = Math.multiplyExact(constraint.constant(), denominator);
            if (difference > limit || (difference == limit && (constraint.bound() & 1) == 0)) {
                return false;
            }
        }
        return true;
    }

    /** Whether it satisfies a conjunction after some delay. */
    boolean canWaitFor(List<Constraint> constraints, Rates rates) {
        // Limits on the delay, in halves of a numerator's unit, so that a strict one lies inside.
        long least = 0;
        long most = Long.MAX_VALUE;
        for (Constraint constraint : constraints) {
            long slack = Math.subtractExact(
                    Math.multiplyExact(constraint.constant(), denominator),
                    values[constraint.x()] - values[constraint.y()]);
            long halves = Math.subtractExact(Math.multiplyExact(2, slack), (constraint.bound() & 1) == 0 ? 1 : 0);
            if (rates.runs(constraint.x()) == rates.runs(constraint.y())) {
                most = halves < 0 ? -1 : most;
            } else if (rates.runs(constraint.x())) {
                most = Math.min(most, halves);
            } else {
                least = Math.max(least, Math.negateExact(halves));
            }
        }
        return least <= most;
    }
}
