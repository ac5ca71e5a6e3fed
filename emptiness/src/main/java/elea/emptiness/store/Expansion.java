package elea.emptiness.store;

import elea.product.graph.StateGraph;
import elea.storage.Budget;
import elea.storage.Longs;
import elea.storage.Pair;

/** One thread's work on one node at a time: it offers the successors to a store, and gathers what the store says. */
public final class Expansion implements StateGraph.Sink {
    private final StateGraph graph;
    private final Nodes nodes;
    private final Store store;
    private final Budget budget;
    private final boolean locking;
    private final Longs edges = new Longs();

    /** Pairs of a new node and whether it is pressing. */
    private final Longs announced = new Longs();

    private int node = Nodes.NONE;

    Expansion(StateGraph graph, Nodes nodes, Store store, Budget budget) {
        this.budget = budget;
        this.graph = graph;
        this.nodes = nodes;
        this.store = store;
        locking = nodes.budget().threads() > 1;
    }

    /** That of this thread. */
    public Budget budget() {
        return budget;
    }

    /** The node whose successors are being admitted; {@link Nodes#NONE} for the initial states. */
    public int node() {
        return node;
    }

    /**
     * Has a new node wait for its turn, and returns it.
     *
     * @param pressing whether its successors are likely to cover others, so that its turn should come early
     */
    public int announce(int added, boolean pressing) {
        announced.add(Pair.of(added, pressing ? 1 : 0));
        return added;
    }

    /** A list for the store's own use, which is empty at the start of each node. */
    public Longs edges() {
        return edges;
    }

    void expand(int source) {
        if (!store.isCovered(source)) {
            node = source;
            edges.truncate(0);
            graph.forEachSuccessor(nodes.state(source), nodes.zone(source), this);
            store.expanded(this);
        }
    }

    @Override
    public void successor(int action, int state, StateGraph.Candidate candidate) {
        if (!locking) {
            store.admit(this, action, state, candidate);
            return;
        }
        synchronized (nodes.lock(state)) {
            store.admit(this, action, state, candidate);
        }
    }

    void flush(Waiting waiting) {
        for (int i = 0; i < announced.size(); i++) {
            waiting.add(Pair.first(announced.get(i)), Pair.second(announced.get(i)) != 0);
        }
        announced.truncate(0);
    }
}
