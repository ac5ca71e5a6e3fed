package elea.product.network;

import elea.frontend.network.Edge;
import elea.frontend.network.Location;
import elea.frontend.network.Network;
import elea.frontend.network.Sync;
import elea.frontend.network.TimedProcess;
import elea.product.analysis.EdgeNumbers;
import elea.product.analysis.Footprint;
import elea.product.analysis.PerUpdate;
import elea.product.code.Code;
import elea.product.code.Compiler;
import elea.product.code.Guard;
import elea.product.step.Actions;
import elea.product.step.CompiledModel;
import elea.product.step.NextState;
import elea.storage.Budget;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;

/** A network of timed automata as code and tables. Immutable. */
public final class CompiledNetwork implements CompiledModel {
    /** What an edge or a location takes when it is compiled, roughly. */
    private static final int BYTES_PER_PART = 128;

    /**
     * An edge, under its number among those of all processes.
     *
     * @param timed whether its guard reads a clock
     */
    record Arc(int process, int target, int event, Guard guard, boolean timed, int update) {}

    final Arc[] arcs;
    final StepIndex index;

    // By process and location.
    final Guard[][] invariants;
    final Location.Urgency[][] urgency;

    // The processes that have such a location.
    final int[] withInvariant;
    final int[] withUrgency;

    private final Network network;
    private final EdgeNumbers edges;
    private final Code code;

    /**
     * Compiles all guards, invariants and updates.
     *
     * @param propertyValues see {@link Code#Code}
     * @param indexFrom from so many receivers of a channel, or channels of a location, the steps are found by an index
     */
    public CompiledNetwork(Network network, int propertyValues, int indexFrom, Budget budget) {
        this.network = network;
        code = new Code(network, propertyValues);
        edges = new EdgeNumbers(network);
        budget.claim((long) BYTES_PER_PART * edges.count());
        Compiler compiler = code.compiler();
        index = new StepIndex(network, edges, compiler, indexFrom, budget);
        int processes = network.processes().size();
        invariants = new Guard[processes][];
        urgency = new Location.Urgency[processes][];
        BitSet constrained = new BitSet();
        BitSet hurried = new BitSet();
        for (int p = 0; p < processes; p++) {
            List<Location> locations = network.processes().get(p).locations();
            budget.claim((long) BYTES_PER_PART * locations.size());
            invariants[p] = new Guard[locations.size()];
            urgency[p] = new Location.Urgency[locations.size()];
            for (int l = 0; l < locations.size(); l++) {
                budget.poll();
                Location location = locations.get(l);
                invariants[p][l] = compiler.guard(location.invariant());
                urgency[p][l] = location.urgency();
                if (!invariants[p][l].isTrue()) {
                    constrained.set(p);
                }
                if (location.urgency() != Location.Urgency.NONE) {
                    hurried.set(p);
                }
            }
        }
        withInvariant = constrained.stream().toArray();
        withUrgency = hurried.stream().toArray();
        PerUpdate<Integer> updates = new PerUpdate<>(compiler::statement);
        arcs = new Arc[edges.count()];
        for (int e = 0; e < arcs.length; e++) {
            budget.poll();
            Edge edge = edges.edge(e);
            Guard guard = compiler.guard(edge.guard());
            arcs[e] = new Arc(
                    edges.process(e),
                    edge.target(),
                    edge.event(),
                    guard,
                    !Compiler.isDiscrete(edge.guard()),
                    updates.of(edge));
        }
    }

    /** Whether a step may give way to one of higher priority, which makes the negations of guards matter. */
    public static boolean hasPriorities(Network network) {
        for (Sync sync : network.representativeSyncs()) {
            if (sync.priority() != 0) {
                return true;
            }
        }
        for (TimedProcess process : network.processes()) {
            if (process.priority() != network.processes().get(0).priority()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Network source() {
        return network;
    }

    @Override
    public Code code() {
        return code;
    }

    @Override
    public IntFunction<Footprint> footprints() {
        return Footprint.of(edges);
    }

    @Override
    public NextState workspace(Actions actions, Budget budget) {
        return new NetworkState(this, actions, budget);
    }
}
