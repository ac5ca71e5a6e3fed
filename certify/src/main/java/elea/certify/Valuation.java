package elea.certify;

import elea.certify.evidence.Constraint;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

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

    /** The valuations that no constraint with a whole constant tells from this one. */
    Zone region() {
        int rows = values.length;
        long[] matrix = new long[rows * rows];
        Arrays.setAll(matrix, at -> {
            long difference = values[at / rows] - values[at % rows];
            return Zone.checked(
                    2 * Zone.checked(Math.floorDiv(difference, denominator)) + (difference % denominator == 0 ? 1 : 2));
        });
        return Objects.requireNonNull(Zone.of(rows, matrix));
    }
}
