package elea.emptiness.store;

import elea.product.graph.StateGraph;
import elea.storage.Ints;

/** For a graph without zones: one bit for each state. It says that an old state has a node, but not which. */
final class VisitedSet implements Store {
    private final Nodes nodes;

    /** The states of one int share a {@linkplain Nodes#lock lock}. */
    private final Ints bits;

    VisitedSet(Nodes nodes) {
        assert !nodes.graph().hasZones();
        this.nodes = nodes;
        bits = Ints.shared(nodes.budget());
    }

    @Override
    public int admit(Expansion from, int action, int state, StateGraph.Candidate candidate) {
        int word = bits.get(state / Integer.SIZE);
        int bit = 1 << (state % Integer.SIZE);
        if ((word & bit) != 0) {
            return Nodes.NONE;
        }
        bits.set(state / Integer.SIZE, word | bit);
        return from.announce(nodes.add(from.node(), action, state, 0, from.budget()), false);
    }
}
