package elea.emptiness.store;

import elea.product.graph.ZoneGraph;
import java.util.function.IntConsumer;

/**
 * Decides which successors of an {@link Exploration} become nodes, and which nodes are expanded. Several threads may be in
 * {@link #admit}, for different locations, and in {@link #expanded} and {@link #isCovered}.
 */
public interface Store {
    /** The node that stands for a successor: an old one that equals or covers it, or a new one, which it announces. */
    int admit(Expansion from, int action, int location, ZoneGraph.Candidate candidate);

    /** Asked when a node's turn has come. If true, it is expanded unless it is covered in the meantime. */
    default boolean claim(int node) {
        return true;
    }

    /** Whether another node has made this one redundant. With several threads, the answer may be late. */
    default boolean isCovered(int node) {
        return false;
    }

    default void expanded(Expansion done) {}

    /** Asked when no node is waiting. Reports those that need another turn. */
    default void reopen(IntConsumer waiting) {}

    /** The uncovered node that now stands for a node. */
    default int resolve(int node) {
        return node;
    }

    /** If false, all its calls come from one thread, and each node is expanded before the next is claimed. */
    default boolean isConcurrent() {
        return true;
    }

    /** The store that keeps every distinct state. */
    static Store exact(Nodes nodes) {
        return (from, action, location, candidate) -> {
            int zone = candidate.representative();
            int node = nodes.find(location, zone);
            return node != Nodes.NONE ? node : from.announce(nodes.insert(from.node(), action, location, zone), false);
        };
    }
}
