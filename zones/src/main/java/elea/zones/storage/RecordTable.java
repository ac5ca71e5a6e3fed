package elea.zones.storage;

/**
 * Stores each distinct sequence of longs once. A record is named by its address, which is above 0, and also has a number
 * that counts from 0. A small tag is part of its identity.
 */
public final class RecordTable {
    private static final int TAG_BITS = 2;

    private final Budget budget;
    private final Arena arena;

    /** The hash in the upper half spares most comparisons, and lets the table grow without reading a record. */
    private long[] slots = new long[64];

    private int size;

    public RecordTable(Budget budget) {
        this.budget = budget;
        this.arena = new Arena(budget);
    }

    public int size() {
        return size;
    }

    public int intern(long[] words, int length) {
        return intern(words, length, 0);
    }

    /** The address of the record that equals the first {@code length} words. */
    public int intern(long[] words, int length, int tag) {
        int header = (length << TAG_BITS) | tag;
        long mixed = header;
        for (int i = 0; i < length; i++) {
            mixed = (mixed ^ words[i]) * 0x9E3779B97F4A7C15L;
            mixed ^= mixed >>> 32;
        }
        int hash = (int) ((mixed * 0x9E3779B97F4A7C15L) >>> 32);
        int mask = slots.length - 1;
        for (int i = hash & mask; ; i = (i + 1) & mask) {
            long slot = slots[i];
            if (slot == 0) {
                return insert(i, hash, header, words, length);
            }
            if ((int) (slot >>> 32) == hash && matches((int) slot, header, words, length)) {
                return (int) slot;
            }
        }
    }

    private boolean matches(int address, int header, long[] words, int length) {
        long[] page = arena.page(address);
        int at = Arena.offset(address);
        if ((int) page[at] != header) {
            return false;
        }
        long difference = 0;
        for (int i = 0; i < length; i++) {
            difference |= page[at + 1 + i] ^ words[i];
        }
        return difference == 0;
    }

    private int insert(int slot, int hash, int header, long[] words, int length) {
        int address = arena.allocate(length + 1);
        long[] page = arena.page(address);
        page[Arena.offset(address)] = (long) size << 32 | header;
        System.arraycopy(words, 0, page, start(address), length);
        slots[slot] = (long) hash << 32 | address;
        if (++size > slots.length - (slots.length >> 2)) {
            grow();
        }
        return address;
    }

    private void grow() {
        if (slots.length == 1 << 30) {
            throw new Undecided("a table reached its limit of 2^30 entries");
        }
        budget.claim(8L * slots.length);
        long[] larger = new long[2 * slots.length];
        int mask = larger.length - 1;
        for (long slot : slots) {
            if (slot != 0) {
                int i = (int) (slot >>> 32) & mask;
                while (larger[i] != 0) {
                    i = (i + 1) & mask;
                }
                larger[i] = slot;
            }
        }
        slots = larger;
    }

    /** The array that holds a record, from {@link #start} on. */
    public long[] page(int address) {
        return arena.page(address);
    }

    public static int start(int address) {
        return Arena.offset(address) + 1;
    }

    public int number(int address) {
        return (int) (page(address)[Arena.offset(address)] >>> 32);
    }

    public int tag(int address) {
        return (int) page(address)[Arena.offset(address)] & ((1 << TAG_BITS) - 1);
    }
}
