package elea.product;

import elea.frontend.network.Location;
import elea.frontend.network.Network;
import elea.frontend.source.Diagnostic;
import elea.product.code.ClockUpdates;
import elea.product.code.Layout;
import elea.product.code.Machine;
import elea.product.code.ModelFault;
import elea.storage.Budget;
import elea.zones.Constraint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The steps of a network from one discrete state at a time, with no reduction and no store. Not thread-safe. */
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
    private final CompiledNetwork network;
    private final Machine machine;
    private final Steps steps;

    public Stepper(Network source) {
        Budget budget = Budget.unlimited();
        layout = new Layout(source, 1);
        network = new CompiledNetwork(source, layout, budget);
        machine = network.machine;
        steps = new Steps(network, new StepIndex(source), new Actions(budget), budget);
    }

    /** The first few initial states whose integers satisfy the invariants. */
    public List<long[]> initialStates(int most) {
        List<long[]> states = new ArrayList<>();
        machine.reset();
        addInitialStates(0, most, states);
        return states;
    }

    private void addInitialStates(int process, int most, List<long[]> states) {
        if (process == network.processes()) {
            if (network.testInvariant()) {
                states.add(current());
            }
            return;
        }
        List<Location> locations = network.network.processes().get(process).locations();
        for (int l = 0; l < locations.size() && states.size() < most; l++) {
            if (locations.get(l).initial()) {
                machine.set(layout.locationCell(process), l);
                addInitialStates(process + 1, most, states);
            }
        }
    }

    private long[] current() {
        return Arrays.copyOf(machine.memory(), layout.stateWords());
    }

    public Snapshots view(long[] state) {
        return new Snapshots(layout, state);
    }

    public long[] invariant(long[] state) {
        machine.load(state, 0);
        network.testInvariant();
        return machine.constraints().copyFrom(0);
    }

    public boolean delays(long[] state) {
        machine.load(state, 0);
        return steps.letsTimePass();
    }

    public List<Transition> transitions(long[] state) {
        machine.load(state, 0);
        List<Transition> transitions = new ArrayList<>();
        for (Action step : List.copyOf(steps.list())) {
            machine.load(state, 0);
            try {
                fire(step, transitions);
            } catch (ModelFault fault) {
                transitions.add(new Transition(step.edges(), step.guard(), NOTHING, NOTHING, fault.diagnostic()));
            }
        }
        return transitions;
    }

    private void fire(Action step, List<Transition> transitions) {
        if (step.fault() != null) {
            throw new ModelFault(step.fault());
        }
        network.fire(step);
        long[] safe = step.guard();
        for (ClockUpdates.Hazard hazard : machine.clockUpdates().hazards()) {
            long[] unsafe = Conjunctions.and(safe, Constraint.negate(hazard.safe()));
            transitions.add(new Transition(step.edges(), unsafe, NOTHING, NOTHING, hazard.fault()));
            safe = Conjunctions.and(safe, hazard.safe());
        }
        long[] condition = network.entryCondition(safe);
        if (condition != null) {
            transitions.add(new Transition(
                    step.edges(), condition, machine.clockUpdates().updates().copyFrom(0), current(), null));
        }
    }
}
