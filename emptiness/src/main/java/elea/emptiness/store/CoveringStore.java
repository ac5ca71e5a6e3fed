package elea.emptiness.store;

import elea.product.graph.ZoneGraph;

/** Keeps only the nodes that no other covers. */
public final class CoveringStore implements Store {
    private final Nodes nodes;
    private final Antichains maximal;
    private final Covers covers;

    public CoveringStore(Nodes nodes) {
        this.nodes = nodes;
        maximal = new Antichains(nodes);
        covers = new Covers(nodes.budget());
    }

    @Override
    public int admit(Expansion from, int action, int location, ZoneGraph.Candidate candidate) {
        int node = maximal.findCover(location, candidate);
        if (node != Nodes.NONE) {
            return node;
        }
        node = nodes.add(from.node(), action, location, candidate.intern());
        return from.announce(node, covers.isPressing(node, maximal.add(node, location, candidate, covers), candidate));
    }

    @Override
    public boolean claim(int node) {
        return covers.claim(node);
    }

    @Override
    public boolean isCovered(int node) {
        return covers.isCovered(node);
    }

    @Override
    public int resolve(int node) {
        return covers.resolve(node);
    }
}
