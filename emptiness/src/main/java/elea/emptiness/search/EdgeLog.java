package elea.emptiness.search;

import elea.emptiness.store.Expansion;
import elea.storage.Arena;
import elea.storage.Budget;
import elea.storage.Ints;
import elea.storage.Pair;

/** The edges of the expanded nodes, each a pair of a target and a label. Threads may commit different nodes at once. */
final class EdgeLog {
    private final Arena arena;
    private final Ints blocks;

    EdgeLog(Budget budget) {
        arena = new Arena(budget);
        blocks = Ints.shared(budget);
    }

    static void add(Expansion from, int target, int label) {
        from.edges().add(Pair.of(target, label));
    }

    /** Makes the edges that were added during an expansion those of its node. */
    void commit(Expansion done) {
        if (done.edges().size() > 0) {
            blocks.set(done.node(), arena.store(done.edges(), done.budget().worker()));
        }
    }

    int count(int node) {
        int block = blocks.get(node);
        return block == 0 ? 0 : (int) arena.page(block)[Arena.offset(block)];
    }

    long get(int node, int index) {
        int block = blocks.get(node);
        return arena.page(block)[Arena.offset(block) + 1 + index];
    }

    void set(int node, int index, int target, int label) {
        int block = blocks.get(node);
        arena.page(block)[Arena.offset(block) + 1 + index] = Pair.of(target, label);
    }
}
