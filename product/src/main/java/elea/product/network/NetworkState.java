package elea.product.network;

import elea.frontend.network.Location;
import elea.product.code.Layout;
import elea.product.code.Machine;
import elea.product.step.Action;
import elea.product.step.Actions;
import elea.product.step.Firing;
import elea.product.step.NextState;
import elea.product.step.Renaming;
import elea.product.step.Scope;
import elea.storage.Budget;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** What a {@link CompiledNetwork} says about the discrete state that one thread's machine holds. */
final class NetworkState implements NextState {
    private final CompiledNetwork network;
    private final Layout layout;
    private final Machine machine;
    private final Steps steps;
    private final @Nullable Priorities priorities;

    NetworkState(CompiledNetwork network, Actions actions, Budget budget) {
        this.network = network;
        layout = network.code().layout();
        machine = new Machine(network.code(), budget);
        steps = new Steps(network, this, actions, budget);
        priorities = CompiledNetwork.hasPriorities(network.source())
                ? new Priorities(network, new Firing(this, actions), actions, budget)
                : null;
    }

    @Override
    public Machine machine() {
        return machine;
    }

    /** It counts through the initial locations, of which those of the first process change fastest. */
    @Override
    public void forEachInitial(BooleanSupplier action) {
        int[] choice = new int[network.invariants.length];
        for (int p = 0; p < choice.length; p++) {
            choice[p] = nextInitial(p, 0);
        }
        do {
            machine.reset();
            for (int p = 0; p < choice.length; p++) {
                machine.set(layout.locationCell(p), choice[p]);
            }
        } while (action.getAsBoolean() && advance(choice));
    }

    private boolean advance(int[] choice) {
        for (int p = 0; p < choice.length; p++) {
            choice[p] = nextInitial(p, choice[p] + 1);
            if (choice[p] >= 0) {
                return true;
            }
            choice[p] = nextInitial(p, 0);
        }
        return false;
    }

    private int nextInitial(int process, int from) {
        List<Location> locations = network.source().processes().get(process).locations();
        for (int l = from; l < locations.size(); l++) {
            if (locations.get(l).initial()) {
                return l;
            }
        }
        return -1;
    }

    @Override
    public List<Action> steps(Scope scope) {
        List<Action> all = steps.list(scope);
        return priorities == null ? all : priorities.restrict(all, steps.omitted(), scope);
    }

    @Override
    public boolean isWide(int participants) {
        return steps.isWide(participants);
    }

    @Override
    public Renaming fire(Action step) {
        for (int edge : step.edges()) {
            machine.execute(network.arcs[edge].update());
        }
        machine.endStep();
        for (int edge : step.edges()) {
            CompiledNetwork.Arc arc = network.arcs[edge];
            machine.set(layout.locationCell(arc.process()), arc.target());
            machine.set(layout.eventCell(arc.process()), arc.event());
        }
        return Renaming.IDENTITY;
    }

    @Override
    public boolean testInvariant() {
        machine.constraints().truncate(0);
        machine.rates().clear();
        for (int p : network.withInvariant) {
            if (!machine.test(network.invariants[p][location(p)])) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean letsTimePass() {
        return !steps.hasUrgentVector() && urgency() == Location.Urgency.NONE;
    }

    int location(int process) {
        return machine.get(layout.locationCell(process));
    }

    /** The highest urgency among the current locations. */
    Location.Urgency urgency() {
        Location.Urgency highest = Location.Urgency.NONE;
        for (int p : network.withUrgency) {
            Location.Urgency own = network.urgency[p][location(p)];
            if (own == Location.Urgency.COMMITTED) {
                return own;
            }
            highest = own == Location.Urgency.NONE ? highest : own;
        }
        return highest;
    }
}
