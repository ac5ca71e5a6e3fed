package elea.emptiness.store;

import elea.emptiness.SearchContext;
import elea.product.code.ModelFault;
import elea.product.graph.Run;
import elea.product.graph.StateGraph;
import elea.storage.Budget;
import elea.storage.Ints;
import elea.storage.Pair;
import elea.storage.Slots;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntUnaryOperator;

/**
 * The nodes of one search, each with the edge by which it was first reached. Threads may add and find nodes at once,
 * each holding the {@linkplain #lock lock} of the discrete state.
 */
public final class Nodes {
    public static final int NONE = -1;
    private static final int SHARDS = 1 << 10;

    // The fields of a node. In a graph without zones it lacks the last.
    private static final int STATE = 0;
    private static final int PARENT = 1;
    private static final int ARRIVAL = 2;
    private static final int ZONE = 3;

    private final StateGraph graph;
    private final SearchContext context;
    private final boolean zones;
    private final int fields;
    private final Ints records;
    private final AtomicInteger size = new AtomicInteger();
    private final Shard[] shards;

    /** In a graph without zones: for each discrete state, its node plus 1. */
    private final Ints byState;

    /** The lock of some discrete states, and a hash table of their nodes: pairs of a hash and a node plus 1. */
    private static final class Shard {
        private static final long[] NO_SLOTS = new long[1];
        long[] slots = NO_SLOTS;
        int size;
    }

    public Nodes(StateGraph graph, SearchContext context) {
        this.graph = graph;
        this.context = context;
        zones = graph.hasZones();
        fields = zones ? ZONE + 1 : ZONE;
        records = Ints.shared(context.budget());
        byState = Ints.shared(context.budget());
        shards = new Shard[SHARDS];
        for (int i = 0; i < SHARDS; i++) {
            shards[i] = new Shard();
        }
    }

    /** For the thread that runs the check, as are the context and the budget. */
    public StateGraph graph() {
        return graph;
    }

    public SearchContext context() {
        return context;
    }

    public Budget budget() {
        return context.budget();
    }

    /** Guards all that a store knows about a discrete state. Without zones, each 64 neighbours share one. */
    Object lock(int state) {
        return shard(state);
    }

    private Shard shard(int state) {
        // States with neighbouring numbers were made by one thread at one time, and their lock then stays in its cache.
        return shards[(zones && state < 4 * SHARDS ? state : state >> 6) & (SHARDS - 1)];
    }

    public int size() {
        return size.get();
    }

    /** A node's discrete state. */
    public int state(int node) {
        return records.get(fields * node + STATE);
    }

    public int zone(int node) {
        return zones ? records.get(fields * node + ZONE) : 0;
    }

    /** {@link #NONE} for an initial node. */
    public int parent(int node) {
        return records.get(fields * node + PARENT);
    }

    public int arrival(int node) {
        return records.get(fields * node + ARRIVAL);
    }

    /** Adds a node, and counts it as stored. It is not for {@link #find} to find. */
    int add(int parent, int action, int state, int zone, Budget budget) {
        // An index that wraps is negative before it is anything else, and the table refuses that.
        int node = size.getAndIncrement();
        if (zones) {
            records.set(fields * node, state, parent, action, zone);
        } else {
            records.set(fields * node + ARRIVAL, action);
            records.set(fields * node + PARENT, parent);
            records.set(fields * node + STATE, state);
        }
        budget.countStored(1);
        return node;
    }

    /** Adds a node that {@link #find} has not found, and now will. */
    int insert(int parent, int action, int state, int zone, Budget budget) {
        int node = add(parent, action, state, zone, budget);
        if (!zones) {
            byState.set(state, node + 1);
            return node;
        }
        Shard shard = shard(state);
        if (4L * ++shard.size > 3L * shard.slots.length) {
            shard.slots = Slots.grown(shard.slots, budget);
        }
        int hash = hash(state, zone);
        shard.slots[Slots.free(shard.slots, hash)] = Pair.of(hash, node + 1);
        return node;
    }

    public int find(int state, int zone) {
        if (!zones) {
            return byState.get(state) - 1;
        }
        long[] slots = shard(state).slots;
        int hash = hash(state, zone);
        int mask = slots.length - 1;
        for (int i = hash & mask; slots[i] != 0; i = (i + 1) & mask) {
            int node = Pair.second(slots[i]) - 1;
            // For one discrete state, the hash is a bijection on zones.
            if (Pair.first(slots[i]) == hash && state(node) == state) {
                return node;
            }
        }
        return NONE;
    }

    private static int hash(int state, int zone) {
        int mixed = (zone + state * 0x7FEB352D) * 0x9E3779B1;
        return mixed ^ (mixed >>> 15);
    }

    public StateGraph.Candidate recall(int node) {
        return graph.recall(state(node), zone(node));
    }

    public void expand(int node, StateGraph.Sink sink) {
        try {
            graph.forEachSuccessor(state(node), zone(node), sink);
        } catch (ModelFault fault) {
            throw faultAt(node, fault);
        }
    }

    public FaultOnRun faultAt(int node, ModelFault fault) {
        return new FaultOnRun(fault, runTo(node));
    }

    /** The path by which a node was first reached, as a run of the product. */
    public Run runTo(int node) {
        return graph.complete(pathTo(node));
    }

    /** That path and then a loop from the node, as a run of the product. */
    public Run lassoAt(int node, Run loop) {
        return graph.complete(pathTo(node).then(loop));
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
        int[] states = new int[steps + 1];
        int[] actions = new int[steps + 1];
        for (int n = node, i = steps; i >= 0; n = parent.applyAsInt(n), i--) {
            states[i] = state(n);
            actions[i] = arrival.applyAsInt(n);
        }
        return new Run(states, actions, steps);
    }
}
