package elea.emptiness.store;

import elea.product.graph.ZoneGraph;
import elea.zones.storage.LongLists;
import elea.zones.storage.Pair;
import java.util.function.IntConsumer;

/** For each location, nodes of which none covers another. */
public final class Antichains {
    private final Nodes nodes;

    /** Each entry is a pair of a node and its zone. */
    private final LongLists lists;

    public Antichains(Nodes nodes) {
        this.nodes = nodes;
        lists = new LongLists(nodes.budget());
    }

    /** A node that covers a state, or {@link Nodes#NONE}. */
    public int findCover(int location, ZoneGraph.Candidate candidate) {
        int size = lists.size(location);
        if (size == 0) {
            return Nodes.NONE;
        }
        long[] page = lists.page(location);
        int start = lists.start(location);
        // The newest nodes tend to be the largest.
        for (int at = start + size - 1; at >= start; at--) {
            if (candidate.isCoveredBy(Pair.second(page[at]))) {
                return Pair.first(page[at]);
            }
        }
        return Nodes.NONE;
    }

    /**
     * Adds a node that none here covers.
     *
     * @param candidate its zone
     * @param displaced is given each node that it covers, and that therefore leaves
     */
    public void add(int node, ZoneGraph.Candidate candidate, IntConsumer displaced) {
        int location = nodes.location(node);
        int size = lists.size(location);
        if (size > 0) {
            long[] page = lists.page(location);
            int start = lists.start(location);
            int kept = start;
            for (int at = start; at < start + size; at++) {
                if (candidate.covers(Pair.second(page[at]))) {
                    displaced.accept(Pair.first(page[at]));
                } else {
                    page[kept++] = page[at];
                }
            }
            lists.truncate(location, kept - start);
        }
        lists.add(location, Pair.of(node, nodes.zone(node)));
    }

    /** Adds a node unless one here covers it. Not during an expansion. */
    public void offer(int node) {
        ZoneGraph.Candidate candidate = nodes.recall(node);
        if (findCover(nodes.location(node), candidate) == Nodes.NONE) {
            add(node, candidate, displaced -> {});
        }
    }
}
