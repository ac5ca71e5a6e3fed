package elea.emptiness.store;

import elea.product.code.ModelFault;
import elea.product.graph.Run;
import elea.product.graph.ZoneGraph;
import elea.storage.Budget;
import elea.storage.Ints;
import elea.storage.Pair;
import elea.storage.Slots;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntUnaryOperator;

/**
 * The nodes of one search, each with the edge by which it was first reached. Threads may add and find nodes at once, each
 * holding the {@linkplain #lock lock} of the location.
 */
public final class Nodes {
    public static final int NONE = -1;

    private static final int SHARDS = 1 << 10;

    private final ZoneGraph graph;
    private final Budget budget;

    /** For each node: its location, zone, parent and action. */
    private final Ints records;

    private final AtomicInteger size = new AtomicInteger();
    private final Shard[] shards;

    /** The lock of some locations, and a hash table of their nodes. A slot holds a pair of a hash and a node plus 1. */
    private static final class Shard {
        private static final long[] NO_SLOTS = new long[1];

        long[] slots = NO_SLOTS;
        int size;
    }

    public Nodes(ZoneGraph graph, Budget budget) {
        this.graph = graph;
        this.budget = budget;
        records = Ints.shared(budget);
        shards = new Shard[SHARDS];
        for (int i = 0; i < SHARDS; i++) {
            shards[i] = new Shard();
        }
    }

    /** For the thread that runs the check. */
    public ZoneGraph graph() {
        return graph;
    }

    public Budget budget() {
        return budget;
    }

    /** Guards all that a store knows about a location. */
    Object lock(int location) {
        return shard(location);
    }

    private Shard shard(int location) {
        // Locations with neighbouring numbers were made by one thread at one time, and their lock then stays in its
        // cache.
        return shards[(location < 4 * SHARDS ? location : location >> 6) & (SHARDS - 1)];
    }

    public int size() {
        return size.get();
    }

    public int location(int node) {
        return records.get(4 * node);
    }

    public int zone(int node) {
        return records.get(4 * node + 1);
    }

    /** {@link #NONE} for an initial node. */
    public int parent(int node) {
        return records.get(4 * node + 2);
    }

    public int arrival(int node) {
        return records.get(4 * node + 3);
    }

    /** Adds a node, and counts it as stored. It is not for {@link #find} to find. */
    public int add(int parent, int action, int location, int zone) {
        int node = size.getAndIncrement();
        records.set(4 * node, location, zone, parent, action);
        budget.countStored(1);
        return node;
    }

    /** Adds a node that {@link #find} has not found, and now will. */
    public int insert(int parent, int action, int location, int zone) {
        Shard shard = shard(location);
        if (4L * ++shard.size > 3L * shard.slots.length) {
            shard.slots = Slots.grown(shard.slots, budget);
        }
        int node = add(parent, action, location, zone);
        int hash = hash(location, zone);
        shard.slots[Slots.free(shard.slots, hash)] = Pair.of(hash, node + 1);
        return node;
    }

    public int find(int location, int zone) {
        long[] slots = shard(location).slots;
        int hash = hash(location, zone);
        int mask = slots.length - 1;
        for (int i = hash & mask; slots[i] != 0; i = (i + 1) & mask) {
            int node = Pair.second(slots[i]) - 1;
            // For one location, the hash is a bijection on zones.
            if (Pair.first(slots[i]) == hash && location(node) == location) {
                return node;
            }
        }
        return NONE;
    }

    private static int hash(int location, int zone) {
        int mixed = (zone + location * 0x7FEB352D) * 0x9E3779B1;
        return mixed ^ (mixed >>> 15);
    }

    /** The node of a state, which is added if it is new. */
    public int intern(int parent, int action, int location, ZoneGraph.Candidate candidate) {
        int zone = candidate.representative();
        int node = find(location, zone);
        return node == NONE ? insert(parent, action, location, zone) : node;
    }

    public ZoneGraph.Candidate recall(int node) {
        return graph.recall(location(node), zone(node));
    }

    public void expand(int node, ZoneGraph.Sink sink) {
        try {
            graph.forEachSuccessor(location(node), zone(node), sink);
        } catch (ModelFault fault) {
            throw faultAt(node, fault);
        }
    }

    public FaultOnRun faultAt(int node, ModelFault fault) {
        return new FaultOnRun(fault, graph.complete(pathTo(node)));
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
