package elea.product.timing;

import elea.product.graph.Run;
import elea.zones.Constraint;
import elea.zones.Update;
import java.util.BitSet;

/**
 * Where along a path the value of each clock stops to matter. Zones and schedules keep only the others, and so stay
 * small on a path through many clocks.
 */
final class LiveClocks {
    private static final int[] NONE = {};

    private final SymbolicPath path;
    private final int[][] dying;

    /** The clocks that matter in the first state, ascending from 0. */
    final int[] initial;

    /** @param atEnd the clocks that matter in the last state, apart from those that another turn of the loop reads */
    LiveClocks(SymbolicPath path, BitSet atEnd) {
        this.path = path;
        Run run = path.run;
        dying = new int[run.steps() + 1][];
        BitSet live = (BitSet) atEnd.clone();
        live.set(0);
        read(path.invariant(run.steps()), live);
        BitSet nextTurn = (BitSet) live.clone();
        for (int step = run.steps(); step > Math.max(0, run.loopStart()); step--) {
            undo(step, nextTurn);
        }
        live.or(nextTurn);
        for (int step = run.steps(); step > 0; step--) {
            dying[step] = undo(step, live);
        }
        initial = live.stream().toArray();
    }

    /** The clocks that a step reads or sets, and that do not matter after it. */
    int[] dyingAt(int step) {
        return dying[step];
    }

    /** Takes the live clocks back over a step and the delay before it, and returns those that die there. */
    private int[] undo(int step, BitSet live) {
        long[] updates = path.updates(step);
        BitSet needed = new BitSet();
        read(path.guard(step), needed);
        read(path.invariant(step - 1), needed);
        BitSet assigned = new BitSet();
        for (long update : updates) {
            needed.set(Update.source(update));
            assigned.set(Update.clock(update));
        }
        BitSet dead = (BitSet) needed.clone();
        dead.or(assigned);
        dead.andNot(live);
        live.andNot(assigned);
        live.or(needed);
        return dead.isEmpty() ? NONE : dead.stream().toArray();
    }

    private static void read(long[] constraints, BitSet into) {
        for (long constraint : constraints) {
            into.set(Constraint.x(constraint));
            into.set(Constraint.y(constraint));
        }
    }
}
