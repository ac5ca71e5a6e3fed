package elea.emptiness.store;

import elea.product.graph.ZoneGraph;
import elea.zones.storage.Ints;
import java.util.BitSet;
import java.util.function.IntConsumer;

/** Keeps only the nodes that no other covers. */
public final class CoveringStore implements Store {
    private final Nodes nodes;
    private final Antichains maximal;
    private final BitSet expanded = new BitSet();
    private final IntConsumer displace = this::displace;

    /** For each covered node, its cover plus 1. */
    private final Ints covers;

    private boolean overtakes;

    public CoveringStore(Nodes nodes) {
        this.nodes = nodes;
        maximal = new Antichains(nodes);
        covers = new Ints(nodes.budget());
    }

    @Override
    public int admit(int parent, int action, int location, ZoneGraph.Candidate candidate) {
        int node = maximal.findCover(location, candidate);
        if (node == Nodes.NONE) {
            node = nodes.add(parent, action, location, candidate.intern());
            overtakes = false;
            maximal.add(node, candidate, displace);
        }
        return node;
    }

    private void displace(int old) {
        covers.set(old, nodes.size());
        overtakes |= expanded.get(old);
        nodes.budget().countStored(-1);
    }

    @Override
    public boolean overtakes() {
        return overtakes;
    }

    @Override
    public boolean claim(int node) {
        expanded.set(node);
        return covers.get(node) == 0;
    }

    @Override
    public int resolve(int node) {
        int last = node;
        while (covers.get(last) != 0) {
            last = covers.get(last) - 1;
        }
        if (last != node) {
            covers.set(node, last + 1);
        }
        return last;
    }
}
