package elea.product.timing;

import elea.product.TimedSystem;
import elea.product.graph.Run;
import elea.storage.Budget;
import elea.zones.ActiveClocksBuilder;
import elea.zones.Constraint;
import elea.zones.Dbm;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** What a run asks of the product's clocks, step by step. Whatever a layer has added about other clocks is left out. */
final class SymbolicPath {
    final Run run;
    final int clocks;
    private final TimedSystem system;
    private final Budget budget;
    private @Nullable LiveClocks live;

    SymbolicPath(TimedSystem system, Run run, Budget budget) {
        this.system = system;
        this.run = run;
        this.budget = budget;
        clocks = system.clocks();
    }

    int[] initialValues() {
        return system.initialValues();
    }

    long[] guard(int step) {
        budget.poll();
        return own(system.actions().get(run.action(step)).guard());
    }

    long[] updates(int step) {
        return own(system.actions().get(run.action(step)).updates());
    }

    long[] invariant(int index) {
        return system.invariant(run.state(index));
    }

    boolean delays(int index) {
        return system.delays(run.state(index));
    }

    BitSet stopped(int index) {
        return system.stopped(run.state(index));
    }

    /** A goal reads only clocks that are active in the last state. */
    LiveClocks live() {
        if (live == null) {
            ActiveClocksBuilder last = new ActiveClocksBuilder(clocks, ActiveClocksBuilder.Shape.LU);
            system.describe(run.state(run.steps()), last);
            live = new LiveClocks(this, last.clocks());
        }
        return live;
    }

    private long[] own(long[] items) {
        for (long item : items) {
            if (!isOwn(item)) {
                return Arrays.stream(items).filter(this::isOwn).toArray();
            }
        }
        return items;
    }

    private boolean isOwn(long item) {
        return Math.max(Constraint.x(item), Constraint.y(item)) <= clocks;
    }

    /**
     * The valuations with which the run can enter the discrete state at an index, or null if there are none. It says nothing of a clock that no longer matters.
     *
     * @param waits whether to add those that it can reach by waiting there
     */
    @Nullable
    Dbm reached(int index, boolean waits) {
        Dbm zone = Dbm.point(live().initial, initialValues());
        boolean possible = zone.elapse(invariant(0), delays(0) && (waits || index > 0));
        for (int step = 1; possible && step <= index; step++) {
            possible = zone.step(guard(step), updates(step), invariant(step), delays(step) && (waits || index > step));
            zone.forget(live().dyingAt(step));
        }
        return possible ? zone : null;
    }

    /** Takes a zone back from the end of the loop to its start. */
    boolean undoLoop(Dbm zone) {
        for (int step = run.steps(); step > run.loopStart(); step--) {
            long[] invariant = invariant(step - 1);
            if (!zone.undo(updates(step)) || !zone.constrain(guard(step)) || !zone.constrain(invariant)) {
                return false;
            }
            if (delays(step - 1)) {
                zone.past();
                zone.constrain(invariant);
            }
        }
        return true;
    }
}
