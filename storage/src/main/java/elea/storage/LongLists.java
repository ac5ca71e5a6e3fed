package elea.storage;

/**
 * A growing list of longs for each key from 0 up. A list lies in one array, so that a scan of it runs at cache speed.
 * Threads may work on different keys at once.
 */
public final class LongLists {
    private static final int RANKS = 32;

    private final Arena arena;

    /** For each key, its block: a pair of the capacity and the size, and then the elements. */
    private final Ints blocks;

    /** For each thread and power of two, a chain of the blocks of that capacity that lists have outgrown. */
    private final PerWorker spare;

    public LongLists(Budget budget) {
        arena = new Arena(budget);
        blocks = Ints.shared(budget);
        spare = new PerWorker(budget.threads(), RANKS);
    }

    /** Names a list until it next grows; 0 if it has never had an element. */
    public int block(int key) {
        return blocks.get(key);
    }

    /** The array that holds the list of a block above 0, from {@link #start} to {@link #end}. */
    public long[] page(int block) {
        return arena.page(block);
    }

    public static int start(int block) {
        return Arena.offset(block) + 1;
    }

    public static int end(long[] page, int block) {
        return start(block) + Pair.second(page[Arena.offset(block)]);
    }

    public int size(int key) {
        int block = block(key);
        return block == 0 ? 0 : Pair.second(page(block)[Arena.offset(block)]);
    }

    public long get(int key, int index) {
        int block = block(key);
        return page(block)[start(block) + index];
    }

    public void set(int key, int index, long value) {
        int block = block(key);
        page(block)[start(block) + index] = value;
    }

    public void truncate(int key, int size) {
        int block = block(key);
        if (block != 0) {
            long[] page = page(block);
            page[Arena.offset(block)] = Pair.of(Pair.first(page[Arena.offset(block)]), size);
        }
    }

    public void add(int key, long value, Worker worker) {
        int block = block(key);
        long header = block == 0 ? 0 : page(block)[Arena.offset(block)];
        int size = Pair.second(header);
        if (size == Pair.first(header)) {
            block = grow(block, size, worker);
            blocks.set(key, block);
        }
        long[] page = page(block);
        page[start(block) + size] = value;
        page[Arena.offset(block)]++;
    }

    private int grow(int old, int size, Worker worker) {
        int capacity = Math.max(1, Growth.doubled(size));
        int chain = spare.start(worker) + Integer.numberOfTrailingZeros(capacity);
        int block = (int) spare.cells[chain];
        if (block == 0) {
            block = arena.allocate(capacity + 1, worker);
        } else {
            spare.cells[chain] = page(block)[Arena.offset(block)];
        }
        page(block)[Arena.offset(block)] = Pair.of(capacity, size);
        if (old != 0) {
            System.arraycopy(page(old), start(old), page(block), start(block), size);
            page(old)[Arena.offset(old)] = spare.cells[chain - 1];
            spare.cells[chain - 1] = old;
        }
        return block;
    }
}
