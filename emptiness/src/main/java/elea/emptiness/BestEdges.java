package elea.emptiness;

import elea.emptiness.dfs.Digraph;
import elea.emptiness.store.Nodes;
import elea.product.Action;
import elea.product.graph.ZoneGraph;
import elea.storage.Pair;

/** The few best edges of each node, best first. The zones behind the others are not even computed. */
final class BestEdges implements ZoneGraph.Sink {
    private static final int WIDTH = 3;

    private final Nodes nodes;
    private final ProbeOrder probeOrder;
    private final long[] ranks = new long[WIDTH + 1];
    private final long[] edges = new long[WIDTH + 1];
    private final int[] zones = new int[WIDTH + 1];
    private int count;
    private long wantedMark;
    private long rank;

    BestEdges(Nodes nodes, ProbeOrder probeOrder) {
        this.nodes = nodes;
        this.probeOrder = probeOrder;
    }

    void forEach(int node, long mark, Digraph.EdgeSink sink) {
        if (nodes.parent(node) != Nodes.NONE) {
            probeOrder.take(nodes.graph().action(nodes.arrival(node)));
        }
        wantedMark = mark;
        count = 0;
        nodes.expand(node, this);
        for (int i = 0; i < count; i++) {
            int action = Pair.first(edges[i]);
            int target = nodes.find(Pair.second(edges[i]), zones[i]);
            sink.edge(
                    target == Nodes.NONE ? nodes.insert(node, action, Pair.second(edges[i]), zones[i]) : target,
                    action);
        }
    }

    @Override
    public boolean wants(Action action, int location) {
        rank = probeOrder.rank(action, location, wantedMark);
        return count < WIDTH || rank < ranks[WIDTH - 1];
    }

    @Override
    public void successor(int action, int location, ZoneGraph.Candidate zone) {
        int at = count;
        for (; at > 0 && ranks[at - 1] > rank; at--) {
            ranks[at] = ranks[at - 1];
            edges[at] = edges[at - 1];
            zones[at] = zones[at - 1];
        }
        ranks[at] = rank;
        edges[at] = Pair.of(action, location);
        zones[at] = zone.representative();
        count = Math.min(WIDTH, count + 1);
    }
}
