package elea.emptiness.portfolio;

import elea.emptiness.store.Nodes;
import elea.emptiness.store.Waiting;
import elea.product.analysis.Relevance;
import elea.storage.Ints;
import java.util.BitSet;

/**
 * An order for finding a witness in which few processes move. Two rankings take turns, since each fails where the other
 * works: the fewest steps without a named process, and the smallest instance of the network that has the path.
 */
final class FewProcessesFirst implements Waiting {
    private final Nodes nodes;
    private final Relevance relevance;
    private final Ints detours;
    private final Ints sizes;
    private final Waiting byDetours;
    private final Waiting bySize;
    private final BitSet waiting = new BitSet();
    private boolean sizesTurn;

    FewProcessesFirst(Nodes nodes, Relevance relevance) {
        this.nodes = nodes;
        this.relevance = relevance;
        detours = new Ints(nodes.budget());
        sizes = new Ints(nodes.budget());
        byDetours = Waiting.ranked(detours::get, nodes.budget());
        bySize = Waiting.ranked(sizes::get, nodes.budget());
    }

    @Override
    public void add(int node, boolean pressing) {
        int parent = nodes.parent(node);
        if (parent != Nodes.NONE) {
            int[] edges = nodes.graph().action(nodes.arrival(node)).edges();
            boolean detour = edges.length > 0;
            int size = sizes.get(parent);
            for (int edge : edges) {
                detour &= !relevance.isNamed(edge);
                size = Math.max(size, relevance.copiesNeeded(edge));
            }
            detours.set(node, detours.get(parent) + (detour ? 1 : 0));
            sizes.set(node, size);
        }
        waiting.set(node);
        byDetours.add(node, false);
        bySize.add(node, false);
    }

    @Override
    public int next() {
        sizesTurn = !sizesTurn;
        Waiting queue = sizesTurn ? bySize : byDetours;
        for (int node = queue.next(); node != Nodes.NONE; node = queue.next()) {
            if (waiting.get(node)) {
                waiting.clear(node);
                return node;
            }
        }
        return Nodes.NONE;
    }

    @Override
    public boolean allowsBatches() {
        return false;
    }
}
