package elea.emptiness.store;

import elea.product.graph.StateGraph;
import elea.storage.Budget;
import elea.storage.Pair;

/**
 * Decides which node stands for a successor: an equal one, one that covers it, or a new one. Searches differ only in
 * which nodes may cover, and in what they look for first. The answer is a long that the static methods read.
 */
public final class PassedList {
    /** The nodes that may cover a successor. */
    public interface Cover {
        Cover NONE = (state, zone) -> Nodes.NONE;

        /** A node that covers a state, or {@link Nodes#NONE}. */
        int findCover(int state, StateGraph.Candidate zone);
    }

    /** What is looked for before a node is added. */
    public enum Lookup {
        /** No index of equal nodes is kept, so the cover must include every node or one that covers it. */
        COVER,
        COVER_THEN_EQUAL,
        EQUAL_THEN_COVER
    }

    private static final int EQUAL = 0;
    private static final int COVERED = 1;
    private static final int NEW = 2;

    private final Nodes nodes;
    private final Cover cover;
    private final Lookup lookup;

    public PassedList(Nodes nodes, Cover cover, Lookup lookup) {
        this.nodes = nodes;
        this.cover = cover;
        this.lookup = lookup;
    }

    /** The list in which no node covers another. */
    public static PassedList exact(Nodes nodes) {
        return new PassedList(nodes, Cover.NONE, Lookup.EQUAL_THEN_COVER);
    }

    /** Finds or adds the node for a successor. The budget is that of the calling worker. */
    public long admit(int parent, int action, int state, StateGraph.Candidate zone, Budget budget) {
        int stored = lookup == Lookup.EQUAL_THEN_COVER ? zone.representative() : 0;
        int node = lookup == Lookup.EQUAL_THEN_COVER ? nodes.find(state, stored) : Nodes.NONE;
        if (node != Nodes.NONE) {
            return Pair.of(node, EQUAL);
        }
        node = cover.findCover(state, zone);
        if (node != Nodes.NONE) {
            return Pair.of(node, COVERED);
        } else if (lookup == Lookup.COVER_THEN_EQUAL) {
            return admitExactly(parent, action, state, zone.representative(), budget);
        }
        return Pair.of(
                lookup == Lookup.COVER
                        ? nodes.add(parent, action, state, zone.intern(), budget)
                        : nodes.insert(parent, action, state, stored, budget),
                NEW);
    }

    /**
     * As {@link #admit}, for a zone's {@linkplain StateGraph.Candidate#representative representative}, with no cover.
     */
    public long admitExactly(int parent, int action, int state, int zone, Budget budget) {
        assert lookup != Lookup.COVER;
        int node = nodes.find(state, zone);
        return node != Nodes.NONE
                ? Pair.of(node, EQUAL)
                : Pair.of(nodes.insert(parent, action, state, zone, budget), NEW);
    }

    public static int node(long answer) {
        return Pair.first(answer);
    }

    public static boolean isNew(long answer) {
        return Pair.second(answer) == NEW;
    }

    public static boolean isCovered(long answer) {
        return Pair.second(answer) == COVERED;
    }
}
