package elea.product.step;

import elea.product.code.ClockUpdates;
import elea.product.code.Machine;
import elea.product.code.ModelFault;
import elea.zones.Constraint;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes one step of a model, and finds the clock values at which that is possible, or is a run-time error. */
public final class Firing {
    private final NextState model;
    private final Machine machine;
    private final Actions actions;
    private final long[] saved;
    private Renaming renaming = Renaming.IDENTITY;

    public Firing(NextState model, Actions actions) {
        this.model = model;
        this.actions = actions;
        machine = model.machine();
        saved = new long[machine.layout().stateWords()];
    }

    /**
     * Runs a step from the machine's state.
     *
     * @param faults takes each part of the step in which a clock would become negative
     * @return the rest of the step
     */
    public Action fire(Action step, Consumer<Action> faults) {
        run(step);
        Action safe = step;
        List<ClockUpdates.Hazard> hazards = machine.clockUpdates().hazards();
        for (int i = 0; i < hazards.size(); i++) {
            ClockUpdates.Hazard hazard = hazards.get(i);
            faults.accept(
                    actions.draft(safe).guard(Constraint.negate(hazard.safe())).fail(hazard.fault()));
            safe = actions.draft(safe).guard(hazard.safe()).finish(Marks.NONE);
        }
        return safe;
    }

    private void run(Action step) {
        renaming = model.fire(step);
        if (!renaming.equals(Renaming.IDENTITY)) {
            machine.clockUpdates().rename(renaming.clocks());
        }
    }

    /** After {@link #fire}: see {@link NextState#fire}. */
    public Renaming renaming() {
        return renaming;
    }

    /** After {@link #fire}: a guard, and what the clocks had to satisfy for the invariant to hold now; or null. */
    public long @Nullable [] entryCondition(long[] guard) {
        if (!model.testInvariant()) {
            return null;
        }
        long[] entry = Conjunctions.before(
                machine.constraints().copyFrom(0),
                machine.clockUpdates().updates().copyFrom(0));
        return entry == null ? null : Conjunctions.and(guard, entry);
    }

    /**
     * Where a step is possible: its guard, and whatever makes its target's invariant hold. A step that would fault
     * counts as possible, since the search will report it. Leaves the machine's state as it was.
     *
     * @return null for nowhere
     */
    public long @Nullable [] precondition(Action step) {
        if (step.fault() != null) {
            return step.guard();
        }
        System.arraycopy(machine.memory(), 0, saved, 0, saved.length);
        try {
            run(step);
            return entryCondition(step.guard());
        } catch (ModelFault fault) {
            return step.guard();
        } finally {
            machine.load(saved, 0);
        }
    }
}
