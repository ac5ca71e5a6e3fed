package elea.product;

import elea.frontend.source.Diagnostic;
import elea.product.code.Layout;
import elea.product.code.Machine;
import elea.product.code.ModelFault;
import elea.product.step.Action;
import elea.product.step.Actions;
import elea.product.step.CompiledModel;
import elea.product.step.Firing;
import elea.product.step.NextState;
import elea.product.step.Scope;
import elea.storage.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The steps of a model from one discrete state at a time, with no reduction and no store. Not thread-safe. */
public final class Stepper {
    private static final long[] NOTHING = {};

    /**
     * A step, whatever the clocks' values.
     *
     * @param edges numbered through all processes
     * @param condition what it asks of the clocks: its guard, and what makes its target's invariant hold
     * @param fault if set, it is a run-time error to take it
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and its arrays never change.
    public record Transition(
            int[] edges,
            long[] condition,
            long[] updates,
            long[] target,
            @Nullable Diagnostic fault) {}

    private final Layout layout;
    private final NextState model;
    private final Machine machine;
    private final Firing firing;
    private final int wideFrom;

    /** @param wideFrom see {@link NextState#isWide} */
    public Stepper(CompiledModel compiled, int wideFrom) {
        this.wideFrom = wideFrom;
        Budget budget = Budget.unlimited();
        Actions actions = new Actions(budget);
        layout = compiled.code().layout();
        model = compiled.workspace(actions, budget);
        machine = model.machine();
        firing = new Firing(model, actions);
    }

    /** Up to so many initial states whose integers satisfy the invariants, in the order of their locations. */
    public List<long[]> initialStates(int most) {
        List<long[]> states = new ArrayList<>();
        model.forEachInitial(() -> {
            if (model.testInvariant()) {
                states.add(current());
            }
            return states.size() < most;
        });
        states.sort((first, second) -> Arrays.compare(locations(first), locations(second)));
        return states;
    }

    private int[] locations(long[] state) {
        int[] locations = new int[layout.processes()];
        Arrays.setAll(locations, p -> layout.get(state, 0, layout.locationCell(p)));
        return locations;
    }

    private long[] current() {
        return Arrays.copyOf(machine.memory(), layout.stateWords());
    }

    public Snapshots view(long[] state) {
        return new Snapshots(layout, state);
    }

    public long[] invariant(long[] state) {
        machine.load(state, 0);
        model.testInvariant();
        return machine.constraints().copyFrom(0);
    }

    /** The clocks that stand still while time passes. */
    public BitSet stopped(long[] state) {
        machine.load(state, 0);
        model.testInvariant();
        return (BitSet) machine.rates().stopped().clone();
    }

    public boolean delays(long[] state) {
        machine.load(state, 0);
        return model.letsTimePass();
    }

    /** Those outside the scope may be missing. */
    public List<Transition> transitions(long[] state, Scope scope) {
        machine.load(state, 0);
        List<Transition> transitions = new ArrayList<>();
        for (Action step : List.copyOf(model.steps(model.isWide(wideFrom) ? scope : Scope.EVERYWHERE))) {
            machine.load(state, 0);
            try {
                fire(step, transitions);
            } catch (ModelFault fault) {
                transitions.add(failing(step, fault.diagnostic()));
            }
        }
        return transitions;
    }

    private void fire(Action step, List<Transition> transitions) {
        if (step.fault() != null) {
            throw new ModelFault(step.fault());
        }
        Action safe = firing.fire(step, unsafe -> transitions.add(failing(unsafe, unsafe.fault())));
        long[] condition = firing.entryCondition(safe.guard());
        if (condition != null) {
            transitions.add(new Transition(
                    step.edges(), condition, machine.clockUpdates().updates().copyFrom(0), current(), null));
        }
    }

    private static Transition failing(Action step, @Nullable Diagnostic fault) {
        return new Transition(step.edges(), step.guard(), NOTHING, NOTHING, fault);
    }
}
