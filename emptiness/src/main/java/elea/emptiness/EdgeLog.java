package elea.emptiness;

import elea.zones.storage.Arena;
import elea.zones.storage.Budget;
import elea.zones.storage.Ints;
import elea.zones.storage.Longs;
import elea.zones.storage.Pair;

/** The edges of the expanded nodes, each a pair of a target and a label. One node is recorded at a time. */
final class EdgeLog {
    private final Arena arena;
    private final Ints blocks;
    private final Longs pending = new Longs();

    EdgeLog(Budget budget) {
        arena = new Arena(budget);
        blocks = new Ints(budget);
    }

    void add(int target, int label) {
        pending.add(Pair.of(target, label));
    }

    /** Makes the edges added since the last call those of a node. */
    void commit(int node) {
        if (pending.size() > 0) {
            int block = arena.allocate(pending.size() + 1);
            arena.page(block)[Arena.offset(block)] = pending.size();
            System.arraycopy(pending.array(), 0, arena.page(block), Arena.offset(block) + 1, pending.size());
            blocks.set(node, block);
            pending.truncate(0);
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
