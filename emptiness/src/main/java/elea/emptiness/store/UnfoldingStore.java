package elea.emptiness.store;

import elea.product.graph.StateGraph;
import elea.storage.LongLists;
import java.util.function.IntPredicate;

/**
 * Keeps several paths to each zone, for graphs in which a path need not be a run. A node is expanded if its path is
 * real, unless so many expanded nodes cover it already.
 */
public final class UnfoldingStore implements Store {
    private final Nodes nodes;
    private final int copies;
    private final IntPredicate isReal;
    private final LongLists expandedAt;
    private boolean dropped;

    public UnfoldingStore(Nodes nodes, int copies, IntPredicate isReal) {
        this.nodes = nodes;
        this.copies = copies;
        this.isReal = isReal;
        expandedAt = new LongLists(nodes.budget());
    }

    @Override
    public int admit(Expansion from, int action, int state, StateGraph.Candidate candidate) {
        return from.announce(nodes.add(from.node(), action, state, candidate.intern(), from.budget()), false);
    }

    @Override
    public boolean isConcurrent() {
        return false;
    }

    @Override
    public boolean claim(int node) {
        int state = nodes.state(node);
        StateGraph.Candidate zone = nodes.recall(node);
        int covers = 0;
        for (int i = expandedAt.size(state) - 1; i >= 0 && covers < copies; i--) {
            covers += zone.isCoveredBy((int) expandedAt.get(state, i)) ? 1 : 0;
        }
        dropped |= covers == copies;
        if (covers == copies || !isReal.test(node)) {
            return false;
        }
        expandedAt.add(state, nodes.zone(node), nodes.budget().worker());
        return true;
    }

    /** Whether more copies would have kept more paths. */
    public boolean hasDropped() {
        return dropped;
    }
}
