package elea.zones.storage;

/** A growing list of longs for each key from 0 up. A list lies in one array, so that a scan of it runs at cache speed. */
public final class LongLists {
    private final Arena arena;

    /** For each key: the address of its block, its size, and the block's capacity. */
    private final Ints heads;

    /** For each power of two, a chain of the blocks of that capacity that lists have outgrown. */
    private final int[] spare = new int[32];

    public LongLists(Budget budget) {
        this.arena = new Arena(budget);
        this.heads = new Ints(budget);
    }

    public int size(int key) {
        return heads.get(3 * key + 1);
    }

    /** The array that holds a non-empty list from {@link #start} on, until the list next grows. */
    public long[] page(int key) {
        return arena.page(heads.get(3 * key));
    }

    public int start(int key) {
        return Arena.offset(heads.get(3 * key));
    }

    public long get(int key, int index) {
        return page(key)[start(key) + index];
    }

    public void truncate(int key, int size) {
        heads.set(3 * key + 1, size);
    }

    public void add(int key, long value) {
        int size = size(key);
        if (size == heads.get(3 * key + 2)) {
            grow(key, size);
        }
        page(key)[start(key) + size] = value;
        heads.set(3 * key + 1, size + 1);
    }

    private void grow(int key, int size) {
        int capacity = Math.max(1, 2 * size);
        int rank = Integer.numberOfTrailingZeros(capacity);
        int block = spare[rank];
        if (block == 0) {
            block = arena.allocate(capacity);
        } else {
            spare[rank] = (int) arena.page(block)[Arena.offset(block)];
        }
        if (size > 0) {
            System.arraycopy(page(key), start(key), arena.page(block), Arena.offset(block), size);
            page(key)[start(key)] = spare[rank - 1];
            spare[rank - 1] = heads.get(3 * key);
        }
        heads.set(3 * key, block);
        heads.set(3 * key + 2, capacity);
    }
}
