package elea.product;

import elea.frontend.network.Condition;
import elea.frontend.network.Edge;
import elea.frontend.network.Location;
import elea.frontend.network.Network;
import elea.product.code.Compiler;
import elea.product.code.Guard;
import elea.product.code.Layout;
import elea.product.code.Machine;
import elea.product.code.ModelFault;
import elea.storage.Budget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A network as code and tables, and what it says about the discrete state that its {@link Machine} holds. */
final class CompiledNetwork {
    /** An edge, under its number among those of all processes. */
    record Arc(int process, int target, int event, Guard guard, int update) {}

    final Network network;
    final Machine machine;
    final Arc[] arcs;
    private final Layout layout;
    private final Guard[][] invariants;
    private final Location.Urgency[][] urgency;
    private final int[] withInvariant;
    private final int[] withUrgency;
    private final long[] saved;

    CompiledNetwork(Network network, Layout layout, Budget budget) {
        this.network = network;
        this.layout = layout;
        List<Arc> compiled = new ArrayList<>();
        machine = new Machine(network, layout, budget);
        saved = new long[layout.stateWords()];
        Compiler compiler = machine.compiler();
        int processes = network.processes().size();
        invariants = new Guard[processes][];
        urgency = new Location.Urgency[processes][];
        BitSet constrained = new BitSet();
        BitSet hurried = new BitSet();
        for (int p = 0; p < processes; p++) {
            List<Location> locations = network.processes().get(p).locations();
            invariants[p] = new Guard[locations.size()];
            urgency[p] = new Location.Urgency[locations.size()];
            for (int l = 0; l < locations.size(); l++) {
                Location location = locations.get(l);
                invariants[p][l] = compiler.guard(location.invariant());
                urgency[p][l] = location.urgency();
                if (!(location.invariant() instanceof Condition.All all
                        && all.parts().isEmpty())) {
                    constrained.set(p);
                }
                if (location.urgency() != Location.Urgency.NONE) {
                    hurried.set(p);
                }
            }
            for (Edge edge : network.processes().get(p).edges()) {
                Guard guard = compiler.guard(edge.guard());
                compiled.add(new Arc(p, edge.target(), edge.event(), guard, compiler.statement(edge.update())));
            }
        }
        arcs = compiled.toArray(new Arc[0]);
        withInvariant = constrained.stream().toArray();
        withUrgency = hurried.stream().toArray();
    }

    int processes() {
        return invariants.length;
    }

    int location(int process) {
        return machine.get(layout.locationCell(process));
    }

    boolean isCommitted(int process, int location) {
        return urgency[process][location] == Location.Urgency.COMMITTED;
    }

    /** The highest urgency among the current locations. */
    Location.Urgency urgency() {
        Location.Urgency highest = Location.Urgency.NONE;
        for (int p : withUrgency) {
            Location.Urgency own = urgency[p][location(p)];
            if (own == Location.Urgency.COMMITTED) {
                return own;
            }
            highest = own == Location.Urgency.NONE ? highest : own;
        }
        return highest;
    }

    /** Whether the integers satisfy all invariants. If so, the machine's constraints are what they ask of the clocks. */
    boolean testInvariant() {
        machine.constraints().truncate(0);
        for (int p : withInvariant) {
            if (!machine.test(invariants[p][location(p)])) {
                return false;
            }
        }
        return true;
    }

    /** Runs the updates of a step and moves its processes. The machine then also knows their events. */
    void fire(Action step) {
        for (int edge : step.edges()) {
            machine.execute(arcs[edge].update());
        }
        machine.endStep();
        for (int edge : step.edges()) {
            Arc arc = arcs[edge];
            machine.set(layout.locationCell(arc.process()), arc.target());
            machine.set(layout.eventCell(arc.process()), arc.event());
        }
    }

    /** Returns cells to their initial values. */
    void forget(int[] cells) {
        for (int cell : cells) {
            machine.clear(cell, 1);
        }
    }

    /**
     * Where a step is possible: its guard, and whatever makes its target's invariant hold. A step that would fault counts
     * as possible, since the search will report it. Leaves the machine's state as it was.
     *
     * @return null for nowhere
     */
    long @Nullable [] precondition(Action step) {
        if (step.fault() != null) {
            return step.guard();
        }
        System.arraycopy(machine.memory(), 0, saved, 0, saved.length);
        try {
            fire(step);
            return entryCondition(step.guard());
        } catch (ModelFault fault) {
            return step.guard();
        } finally {
            machine.load(saved, 0);
        }
    }

    /** After {@link #fire}: a guard, and what the clocks had to satisfy for the invariant to hold now; or null. */
    long @Nullable [] entryCondition(long[] guard) {
        if (!testInvariant()) {
            return null;
        }
        long[] entry = Conjunctions.before(
                machine.constraints().copyFrom(0),
                machine.clockUpdates().updates().copyFrom(0));
        return entry == null ? null : Conjunctions.and(guard, entry);
    }
}
