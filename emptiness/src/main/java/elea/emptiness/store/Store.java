package elea.emptiness.store;

import elea.product.graph.StateGraph;
import java.util.function.IntConsumer;

/**
 * Decides which successors of an {@link Exploration} become nodes, and which nodes are expanded. Several threads may be
 * in {@link #admit}, for different discrete states, and in {@link #expanded} and {@link #isCovered}.
 */
public interface Store {
    /** The node that stands for a successor: an old one that equals or covers it, or a new one, which it announces. */
    int admit(Expansion from, int action, int state, StateGraph.Candidate candidate);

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

    /** The store that keeps every distinct state, or with subsumption only those that no other covers. */
    static Store of(Nodes nodes, boolean subsumption) {
        if (subsumption && nodes.graph().hasZones()) {
            return new CoveringStore(nodes);
        }
        PassedList passed = PassedList.exact(nodes);
        return (from, action, state, candidate) -> {
            long answer = passed.admit(from.node(), action, state, candidate, from.budget());
            return PassedList.isNew(answer) ? from.announce(PassedList.node(answer), false) : PassedList.node(answer);
        };
    }

    /** As {@link #of}, for a search that keeps no edges, and so ignores what {@link #admit} returns. */
    static Store withoutEdges(Nodes nodes, boolean subsumption) {
        return nodes.graph().hasZones() ? of(nodes, subsumption) : new VisitedSet(nodes);
    }
}
