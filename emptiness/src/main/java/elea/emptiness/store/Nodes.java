package elea.emptiness.store;

import elea.product.code.ModelFault;
import elea.product.graph.Run;
import elea.product.graph.ZoneGraph;
import elea.zones.storage.Budget;
import elea.zones.storage.Ints;
import elea.zones.storage.PairTable;
import java.util.function.IntUnaryOperator;

/** The nodes of one search, each with the edge by which it was first reached. */
public final class Nodes {
    public static final int NONE = PairTable.ABSENT;

    private final ZoneGraph graph;
    private final Budget budget;
    private final PairTable states;
    private final Ints arrivals;

    public Nodes(ZoneGraph graph, Budget budget) {
        this.graph = graph;
        this.budget = budget;
        states = new PairTable(budget);
        arrivals = new Ints(budget);
    }

    public ZoneGraph graph() {
        return graph;
    }

    public Budget budget() {
        return budget;
    }

    public int size() {
        return states.size();
    }

    public int location(int node) {
        return states.first(node);
    }

    public int zone(int node) {
        return states.second(node);
    }

    /** {@link #NONE} for an initial node. */
    public int parent(int node) {
        return arrivals.get(2 * node);
    }

    public int arrival(int node) {
        return arrivals.get(2 * node + 1);
    }

    public int find(int location, int zone) {
        return states.find(location, zone);
    }

    /** Adds a node, and counts it as stored, without looking for an equal one. */
    public int add(int parent, int action, int location, int zone) {
        arrivals.add(parent);
        arrivals.add(action);
        budget.countStored(1);
        return states.append(location, zone);
    }

    /** The node of a state, which is added if it is new. */
    public int intern(int parent, int action, int location, ZoneGraph.Candidate candidate) {
        int zone = candidate.representative();
        int node = states.find(location, zone);
        return node == NONE ? add(parent, action, location, zone) : node;
    }

    public ZoneGraph.Candidate recall(int node) {
        return graph.recall(location(node), zone(node));
    }

    public void expand(int node, ZoneGraph.Sink sink) {
        try {
            graph.forEachSuccessor(location(node), zone(node), sink);
        } catch (ModelFault fault) {
            throw new FaultOnRun(fault, graph.complete(pathTo(node)));
        }
    }

    /** The path by which a node was first reached, in the terms of {@link #graph}. */
    public Run pathTo(int node) {
        return pathTo(node, this::parent, this::arrival);
    }

    /** The path to a node in any tree of edges. */
    public Run pathTo(int node, IntUnaryOperator parent, IntUnaryOperator arrival) {
        int steps = 0;
        for (int n = parent.applyAsInt(node); n != NONE; n = parent.applyAsInt(n)) {
            steps++;
        }
        int[] locations = new int[steps + 1];
        int[] actions = new int[steps + 1];
        for (int n = node, i = steps; i >= 0; n = parent.applyAsInt(n), i--) {
            locations[i] = location(n);
            actions[i] = arrival.applyAsInt(n);
        }
        return new Run(locations, actions, steps);
    }
}
