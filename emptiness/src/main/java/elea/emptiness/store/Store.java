package elea.emptiness.store;

import elea.product.graph.ZoneGraph;
import java.util.function.IntConsumer;

/** Decides which successors of an {@link Exploration} become nodes, and which nodes are expanded. */
public interface Store {
    /** The node that stands for a successor: an old one that equals or covers it, or a new one. */
    int admit(int parent, int action, int location, ZoneGraph.Candidate candidate);

    /** Whether the node last admitted has made an expanded one redundant, and so should catch up with its successors. */
    default boolean overtakes() {
        return false;
    }

    /** Asked when a node's turn has come. If true, it is expanded, and then reported to {@link #expanded}. */
    default boolean claim(int node) {
        return true;
    }

    default void expanded(int node) {}

    /** Asked when no node is waiting. Reports those that need another turn. */
    default void reopen(IntConsumer waiting) {}

    /** The uncovered node that now stands for a node. */
    default int resolve(int node) {
        return node;
    }
}
