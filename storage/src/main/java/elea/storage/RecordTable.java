package elea.storage;

/**
 * Stores each distinct sequence of longs once. A record is named by its address, which is above 0. A small tag is part
 * of its identity. Thread-safe: a lookup takes no lock, and an insertion locks one of many segments.
 */
public final class RecordTable {
    private static final int TAG_BITS = 2;
    private static final int SEGMENTS = 256;
    private static final long[] NO_SLOTS = new long[1];

    private final Budget budget;
    private final Arena arena;
    private final Segment[] segments;

    private static final class Segment {
        /** {@link Slots} of a hash and an address. */
        volatile long[] slots = NO_SLOTS;

        int size;
    }

    public RecordTable(Budget budget) {
        this.budget = budget;
        arena = new Arena(budget);
        segments = new Segment[SEGMENTS];
        for (int i = 0; i < SEGMENTS; i++) {
            segments[i] = new Segment();
        }
    }

    /** Exact only while no thread inserts. */
    public long size() {
        long size = 0;
        for (Segment segment : segments) {
            size += segment.size;
        }
        return size;
    }

    public int intern(long[] words, int length, Worker worker) {
        return intern(words, length, 0, worker);
    }

    /** The address of the record that equals the first {@code length} words. Requires a tag from 0 to 3. */
    public int intern(long[] words, int length, int tag, Worker worker) {
        assert tag >>> TAG_BITS == 0 && length >>> (Integer.SIZE - 1 - TAG_BITS) == 0;
        int header = (length << TAG_BITS) | tag;
        int hash = Pair.first(Words.hash(words, 0, length, header));
        Segment segment = segments[hash >>> 24];
        int address = find(segment.slots, hash, header, words);
        return address != 0 ? address : insert(segment, hash, header, words, worker);
    }

    private int find(long[] slots, int hash, int header, long[] words) {
        int mask = slots.length - 1;
        for (int i = hash & mask; ; i = (i + 1) & mask) {
            long slot = Words.acquire(slots, i);
            if (slot == 0 || (Pair.first(slot) == hash && matches(Pair.second(slot), header, words))) {
                return Pair.second(slot);
            }
        }
    }

    private boolean matches(int address, int header, long[] words) {
        long[] page = arena.page(address);
        int at = Arena.offset(address);
        if ((int) page[at] != header) {
            return false;
        }
        long difference = 0;
        for (int i = 0, length = header >>> TAG_BITS; i < length; i++) {
            difference |= page[at + 1 + i] ^ words[i];
        }
        return difference == 0;
    }

    private int insert(Segment segment, int hash, int header, long[] words, Worker worker) {
        synchronized (segment) {
            int address = find(segment.slots, hash, header, words);
            if (address != 0) {
                return address;
            }
            if (4L * (segment.size + 1) > 3L * segment.slots.length) {
                segment.slots = Slots.grown(segment.slots, budget);
            }
            int length = header >>> TAG_BITS;
            address = arena.allocate(length + 1, worker);
            long[] page = arena.page(address);
            page[Arena.offset(address)] = Pair.of(0, header);
            System.arraycopy(words, 0, page, start(address), length);
            long[] slots = segment.slots;
            Words.publish(slots, Slots.free(slots, hash), Pair.of(hash, address));
            segment.size++;
            return address;
        }
    }

    /** The array that holds a record, from {@link #start} on. */
    public long[] page(int address) {
        return arena.page(address);
    }

    public static int start(int address) {
        return Arena.offset(address) + 1;
    }

    public int tag(int address) {
        return (int) page(address)[Arena.offset(address)] & ((1 << TAG_BITS) - 1);
    }

    /** What {@link #annotate} has set, or 0. */
    public int annotation(int address) {
        return Pair.first(Words.acquire(page(address), Arena.offset(address)));
    }

    /** Keeps an int beside a record. A thread that reads it sees all that this one wrote before. */
    public void annotate(int address, int value) {
        long[] page = page(address);
        Words.publish(page, Arena.offset(address), Pair.of(value, Pair.second(page[Arena.offset(address)])));
    }
}
