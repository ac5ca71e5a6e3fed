package elea.product.step;

import elea.storage.Budget;
import elea.storage.Longs;
import elea.zones.Constraint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Unions of conjunctions of clock constraints, handled by their syntax, so that no new constraint appears. */
public final class Conjunctions {
    private Conjunctions() {}

    /** Disjoint conjunctions for the part of some disjoint ones where another conjunction fails. */
    public static List<long[]> minus(List<long[]> pieces, long[] removed, Budget budget) {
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

    /** What must hold before some updates for a conjunction to hold after them; null if nothing will do. */
    public static long @Nullable [] before(long[] conjunction, long[] updates) {
        Longs condition = new Longs();
        for (long constraint : conjunction) {
            long earlier = Constraint.before(constraint, updates);
            if (Constraint.isUnsatisfiable(earlier)) {
                return null;
            } else if (!Constraint.isValid(earlier)) {
                condition.add(earlier);
            }
        }
        return condition.copyFrom(0);
    }

    public static boolean implies(long[] conjunction, long constraint) {
        for (long known : conjunction) {
            if (Constraint.x(known) == Constraint.x(constraint)
                    && Constraint.y(known) == Constraint.y(constraint)
                    && Constraint.bound(known) <= Constraint.bound(constraint)) {
                return true;
            }
        }
        return false;
    }

    public static long[] and(long[] conjunction, long... more) {
        long[] longer = Arrays.copyOf(conjunction, conjunction.length + more.length);
        System.arraycopy(more, 0, longer, conjunction.length, more.length);
        return longer;
    }
}
