package elea.emptiness.store;

import elea.emptiness.SearchContext;
import elea.product.graph.StateGraph;
import elea.storage.Budget;
import elea.storage.Ints;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicInteger;

/** Which nodes have been expanded, and which have been covered and by whom. */
public final class Covers implements Antichains.Displacement {
    private static final int LATE_SHARE = 256;

    private final SearchContext context;
    private final AtomicInteger late = new AtomicInteger();
    private volatile boolean hurries;

    /** For each covered node, its cover plus 1. */
    private final Ints covers;

    /** Written only between the rounds of an exploration. */
    private final BitSet claimed = new BitSet();

    public Covers(SearchContext context) {
        this.context = context;
        covers = Ints.shared(context.budget());
    }

    /** A node that covers an expanded one should catch up with the successors of that. */
    @Override
    public boolean displace(int old, int node, Budget budget) {
        covers.set(old, node + 1);
        budget.countStored(-1);
        return claimed.get(old);
    }

    /**
     * Whether a new node is pressing. One that covers an expanded node is. An unconstrained one is as well, once the
     * search has often expanded a node in vain; before that, hurrying would only spoil a good order.
     */
    public boolean isPressing(int node, boolean overtakes, StateGraph.Candidate zone) {
        if (overtakes
                && !hurries
                && late.incrementAndGet() > context.thresholds().leastLate() + node / LATE_SHARE) {
            hurries = true;
        }
        return overtakes || (hurries && zone.isUnconstrained());
    }

    public void restore(int node) {
        covers.set(node, 0);
        context.budget().countStored(1);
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
