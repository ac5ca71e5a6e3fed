package elea.emptiness.portfolio;

import elea.emptiness.dfs.Digraph;
import elea.emptiness.search.StackSearch;
import elea.emptiness.store.Nodes;
import elea.emptiness.store.PassedList;
import elea.product.graph.StateGraph;
import elea.product.step.Action;
import elea.storage.Pair;

/** The few best edges of each node, best first. The zones behind the others are not even computed. */
final class BestEdges implements StackSearch.EdgeChoice, StateGraph.Sink {
    private static final int WIDTH = 3;

    private final Nodes nodes;
    private final PassedList passed;
    private final ProbeOrder order;
    private final long[] ranks = new long[WIDTH + 1];
    private final long[] edges = new long[WIDTH + 1];
    private final int[] zones = new int[WIDTH + 1];
    private int count;
    private int wantedSet;
    private long rank;

    BestEdges(Nodes nodes, ProbeOrder order) {
        this.nodes = nodes;
        passed = PassedList.exact(nodes);
        this.order = order;
    }

    @Override
    public void forEach(int node, int set, Digraph.EdgeSink sink) {
        if (nodes.parent(node) != Nodes.NONE) {
            order.take(nodes.graph().action(nodes.arrival(node)));
        }
        wantedSet = set;
        count = 0;
        nodes.expand(node, this);
        for (int i = 0; i < count; i++) {
            int action = Pair.first(edges[i]);
            long answer = passed.admitExactly(node, action, Pair.second(edges[i]), zones[i], nodes.budget());
            sink.edge(PassedList.node(answer), action);
        }
    }

    @Override
    public boolean wants(Action action, int state) {
        rank = order.rank(action, state, wantedSet);
        return count < WIDTH || rank < ranks[WIDTH - 1];
    }

    @Override
    public void successor(int action, int state, StateGraph.Candidate zone) {
        int at = count;
        for (; at > 0 && ranks[at - 1] > rank; at--) {
            ranks[at] = ranks[at - 1];
            edges[at] = edges[at - 1];
            zones[at] = zones[at - 1];
        }
        ranks[at] = rank;
        edges[at] = Pair.of(action, state);
        zones[at] = zone.representative();
        count = Math.min(WIDTH, count + 1);
    }
}
