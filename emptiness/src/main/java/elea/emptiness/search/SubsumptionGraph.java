package elea.emptiness.search;

import elea.emptiness.dfs.Digraph;
import elea.emptiness.store.Expansion;
import elea.emptiness.store.Nodes;
import elea.emptiness.store.Store;
import elea.product.graph.StateGraph;
import elea.storage.Pair;

/** A store that also keeps the edges which an accepting cycle may pass. An edge leads to the cover of its successor. */
final class SubsumptionGraph implements Store, Digraph {
    private final Nodes nodes;
    private final StateGraph graph;
    private final Store store;
    private final EdgeLog edges;
    private volatile boolean anyMarks;

    SubsumptionGraph(Nodes nodes, boolean subsumption) {
        this.nodes = nodes;
        graph = nodes.graph();
        store = Store.of(nodes, subsumption);
        edges = new EdgeLog(nodes.budget());
    }

    boolean hasMarks() {
        return anyMarks;
    }

    @Override
    public void forEachEdge(int node, EdgeSink sink) {
        for (int i = store.isCovered(node) ? -1 : edges.count(node) - 1; i >= 0; i--) {
            long edge = edges.get(node, i);
            sink.edge(store.resolve(Pair.first(edge)), Pair.second(edge));
        }
    }

    @Override
    public int admit(Expansion from, int action, int state, StateGraph.Candidate candidate) {
        int node = store.admit(from, action, state, candidate);
        if (from.node() != Nodes.NONE && graph.mayAccept(state) && graph.mayAccept(nodes.state(from.node()))) {
            EdgeLog.add(from, node, action);
            if (!anyMarks && !graph.action(action).marks().isEmpty()) {
                anyMarks = true;
            }
        }
        return node;
    }

    @Override
    public boolean claim(int node) {
        return store.claim(node);
    }

    @Override
    public boolean isCovered(int node) {
        return store.isCovered(node);
    }

    @Override
    public void expanded(Expansion done) {
        edges.commit(done);
    }
}
