package elea.product.analysis;

import elea.storage.Longs;
import elea.zones.ActiveClocks;
import elea.zones.Bound;
import elea.zones.Constraint;
import java.util.LinkedHashMap;
import java.util.Map;

/** Constraints that a simulation must respect. Of those on one side of a single clock, only the largest matters. */
final class ConstraintSet {
    private final Map<Long, Long> byKey = new LinkedHashMap<>();

    /** Whether the set grew. */
    boolean add(long constraint) {
        long key = key(constraint);
        Long known = byKey.get(key);
        if (known != null
                && (Constraint.isDiagonal(constraint)
                        || Constraint.constant(known) >= Constraint.constant(constraint))) {
            return false;
        }
        byKey.put(key, constraint);
        return true;
    }

    /** Whether a constraint was added, and no larger one has taken its place. */
    boolean holds(long constraint) {
        Long known = byKey.get(key(constraint));
        return known != null && known == constraint;
    }

    private static long key(long constraint) {
        return Constraint.isDiagonal(constraint)
                ? constraint
                : Constraint.of(Constraint.x(constraint), Constraint.y(constraint), 0);
    }

    int size() {
        return byKey.size();
    }

    long[] toArray() {
        Longs all = new Longs();
        for (long constraint : byKey.values()) {
            all.add(constraint);
        }
        return all.copyFrom(0);
    }

    /** A constraint that asks nothing of a simulation, and keeps a clock in the zones. */
    static long mention(int clock) {
        return Constraint.of(clock, 0, Bound.of(ActiveClocks.UNTESTED, false));
    }
}
