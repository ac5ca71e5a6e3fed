package elea.product.step;

import elea.zones.Constraint;
import elea.zones.Update;
import java.util.BitSet;
import java.util.List;

/**
 * The clocks that some states and actions bound from above, that none of those actions assigns, and that none of those
 * states stops. Time cannot diverge on a run that meets such a bound for ever and takes no other actions.
 */
public final class BlockedClocks {
    private final BitSet assigned = new BitSet();
    private final BitSet blocked = new BitSet();

    public void add(Action action) {
        for (long update : action.updates()) {
            assigned.set(Update.clock(update));
            blocked.clear(Update.clock(update));
        }
        for (long constraint : action.guard()) {
            if (Constraint.isUpperBound(constraint)) {
                addBound(Constraint.x(constraint));
            }
        }
    }

    /** Adds a clock that an invariant bounds. */
    public void addBound(int clock) {
        blocked.set(clock, !assigned.get(clock));
    }

    /** Adds the clocks that stand still in a state where time passes. They need not grow, just as assigned ones. */
    public void addStopped(BitSet clocks) {
        assigned.or(clocks);
        blocked.andNot(clocks);
    }

    /** Whether one of them is among some clocks. */
    public boolean intersect(BitSet clocks) {
        return blocked.intersects(clocks);
    }

    public boolean isEmpty() {
        return blocked.isEmpty();
    }

    public boolean contains(int clock) {
        return blocked.get(clock);
    }

    public List<Integer> clocks() {
        return blocked.stream().boxed().toList();
    }

    /** Whether an action's guard bounds one of them. */
    public boolean block(Action action) {
        for (long constraint : action.guard()) {
            if (Constraint.isUpperBound(constraint) && blocked.get(Constraint.x(constraint))) {
                return true;
            }
        }
        return false;
    }

    /** Whether an action assigns one of them. */
    public boolean areFreedBy(Action action) {
        for (long update : action.updates()) {
            if (blocked.get(Update.clock(update))) {
                return true;
            }
        }
        return false;
    }
}
