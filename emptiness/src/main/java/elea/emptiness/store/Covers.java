package elea.emptiness.store;

import elea.zones.storage.Budget;
import elea.zones.storage.Ints;
import java.util.BitSet;

/** Which nodes have been expanded, and which have been covered and by whom. */
public final class Covers implements Antichains.Displacement {
    private final Budget budget;

    /** For each covered node, its cover plus 1. */
    private final Ints covers;

    /** Written only between the rounds of an exploration. */
    private final BitSet claimed = new BitSet();

    public Covers(Budget budget) {
        this.budget = budget;
        covers = Ints.shared(budget);
    }

    /** A node that covers an expanded one should catch up with the successors of that. */
    @Override
    public boolean displace(int old, int node) {
        covers.set(old, node + 1);
        budget.countStored(-1);
        return claimed.get(old);
    }

    public void restore(int node) {
        covers.set(node, 0);
        budget.countStored(1);
    }

    public boolean isCovered(int node) {
        return covers.get(node) != 0;
    }

    public boolean claim(int node) {
        claimed.set(node);
        return !isCovered(node);
    }

    /** The uncovered node at the end of a node's chain of covers. */
    public int resolve(int node) {
        int last = node;
        for (int cover; (cover = covers.get(last)) != 0; ) {
            last = cover - 1;
        }
        return last;
    }
}
