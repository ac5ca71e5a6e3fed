package elea.emptiness.store;

import elea.storage.Budget;
import elea.storage.IntQueue;
import elea.storage.Pair;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;

/** The nodes that await expansion, in some order. */
public interface Waiting {
    /** Adds a node, which is {@linkplain Expansion#announce pressing} or not. */
    void add(int node, boolean pressing);

    /** Whether the order keeps its point if many nodes are taken before any is expanded. */
    default boolean allowsBatches() {
        return true;
    }

    /** Removes the next node; {@link Nodes#NONE} if there is none. */
    int next();

    /** The oldest first. With {@code catchUp} the pressing nodes go before all, so that fewer are expanded in vain. */
    static Waiting breadthFirst(boolean catchUp, Budget budget) {
        IntQueue queue = new IntQueue(budget);
        IntQueue first = new IntQueue(budget);
        return new Waiting() {
            @Override
            public void add(int node, boolean pressing) {
                (catchUp && pressing ? first : queue).add(node);
            }

            @Override
            public int next() {
                IntQueue source = first.isEmpty() ? queue : first;
                return source.isEmpty() ? Nodes.NONE : source.remove();
            }
        };
    }

    static Waiting depthFirst(Budget budget) {
        return new WaitingBag(budget, (size, fresh) -> size - 1);
    }

    static Waiting random(long seed, Budget budget) {
        SplittableRandom random = new SplittableRandom(seed);
        return new WaitingBag(budget, (size, fresh) -> random.nextInt(size));
    }

    /**
     * The deep random search of Grosu, Huang, Smolka, Tan and Tripakis: a walk goes on to a random new child while
     * there is one, and the next starts at a random node of the fringe. No depth is cut off, so the search is complete.
     */
    static Waiting deepRandom(long seed, Budget budget) {
        SplittableRandom random = new SplittableRandom(seed);
        return new WaitingBag(budget, (size, fresh) -> size - 1 - random.nextInt(fresh > 0 ? fresh : size));
    }

    /** The lowest rank first, and the oldest among equals; but a pressing node goes before all. */
    static Waiting ranked(IntUnaryOperator rank, Budget budget) {
        PriorityQueue<Long> queue = new PriorityQueue<>();
        return new Waiting() {
            private static final int BYTES_PER_ENTRY = 24;

            @Override
            public void add(int node, boolean pressing) {
                budget.claim(BYTES_PER_ENTRY);
                queue.add(Pair.of(pressing ? -1 : rank.applyAsInt(node), node));
            }

            @Override
            public int next() {
                if (queue.isEmpty()) {
                    return Nodes.NONE;
                }
                budget.claim(-BYTES_PER_ENTRY);
                return Pair.second(queue.remove());
            }
        };
    }
}
