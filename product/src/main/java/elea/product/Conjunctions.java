package elea.product;

import elea.zones.Constraint;
import elea.zones.storage.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Unions of conjunctions of clock constraints, handled by their syntax, so that no new constraint appears. */
final class Conjunctions {
    private Conjunctions() {}

    /** Disjoint conjunctions for the part of some disjoint ones where another conjunction fails. */
    static List<long[]> minus(List<long[]> pieces, long[] removed, Budget budget) {
        List<long[]> result = new ArrayList<>();
        for (long[] piece : pieces) {
            budget.poll();
            if (Arrays.stream(removed).anyMatch(constraint -> implies(piece, Constraint.negate(constraint)))) {
                result.add(piece);
                continue;
            }
            long[] rest = piece;
            for (long constraint : removed) {
                if (!implies(rest, constraint)) {
                    result.add(and(rest, Constraint.negate(constraint)));
                    rest = and(rest, constraint);
                }
            }
        }
        return result;
    }

    private static boolean implies(long[] conjunction, long constraint) {
        for (long known : conjunction) {
            if (Constraint.x(known) == Constraint.x(constraint)
                    && Constraint.y(known) == Constraint.y(constraint)
                    && Constraint.bound(known) <= Constraint.bound(constraint)) {
                return true;
            }
        }
        return false;
    }

    private static long[] and(long[] conjunction, long constraint) {
        long[] longer = Arrays.copyOf(conjunction, conjunction.length + 1);
        longer[conjunction.length] = constraint;
        return longer;
    }
}
