package elea.emptiness.store;

import elea.product.graph.StateGraph;

/** Keeps only the nodes that no other covers. */
final class CoveringStore implements Store {
    private final PassedList passed;
    private final Antichains maximal;
    private final Covers covers;

    CoveringStore(Nodes nodes) {
        maximal = new Antichains(nodes);
        passed = new PassedList(nodes, maximal, PassedList.Lookup.COVER);
        covers = new Covers(nodes.context());
    }

    @Override
    public int admit(Expansion from, int action, int state, StateGraph.Candidate candidate) {
        long answer = passed.admit(from.node(), action, state, candidate, from.budget());
        int node = PassedList.node(answer);
        if (PassedList.isNew(answer)) {
            boolean overtakes = maximal.add(node, state, candidate, covers, from.budget());
            from.announce(node, covers.isPressing(node, overtakes, candidate));
        }
        return node;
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
