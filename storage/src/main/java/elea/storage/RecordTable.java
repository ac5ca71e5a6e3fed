package elea.storage;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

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
    private final Numbers numbers;
    private final @Nullable Ints addresses;

    private static final class Segment {
        /** {@link Slots} of a hash and an address. */
        volatile long[] slots = NO_SLOTS;

        int size;
    }

    private RecordTable(Budget budget, boolean numbered) {
        this.budget = budget;
        arena = new Arena(budget);
        numbers = new Numbers(budget);
        addresses = numbered ? Ints.shared(budget) : null;
        segments = new Segment[SEGMENTS];
        for (int i = 0; i < SEGMENTS; i++) {
            segments[i] = new Segment();
        }
    }

    public RecordTable(Budget budget) {
        this(budget, false);
    }

    /** A table whose records also have small numbers. */
    public static RecordTable numbered(Budget budget) {
        return new RecordTable(budget, true);
    }

    /** Exact only while no thread inserts. */
    public long size() {
        long size = 0;
        for (Segment segment : segments) {
            size += segment.size;
        }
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
            mixed = (Long.rotateLeft(mixed, 29) ^ words[i]) * 0x9E3779B97F4A7C15L;
        }
        int hash = (int) (((mixed ^ (mixed >>> 32)) * 0xD6E8FEB86659FD93L) >>> 32);
        Segment segment = segments[hash >>> 24];
        int address = find(segment.slots, hash, header, words);
        return address != 0 ? address : insert(segment, hash, header, words);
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

    private int insert(Segment segment, int hash, int header, long[] words) {
        synchronized (segment) {
            int address = find(segment.slots, hash, header, words);
            if (address != 0) {
                return address;
            }
            if (4L * (segment.size + 1) > 3L * segment.slots.length) {
                segment.slots = Slots.grown(segment.slots, budget);
            }
            int length = header >>> TAG_BITS;
            address = arena.allocate(length + 1);
            long[] page = arena.page(address);
            int number = 0;
            if (addresses != null) {
                number = numbers.take();
                addresses.set(number, address);
            }
            page[Arena.offset(address)] = Pair.of(number, header);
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

    /** In a {@link #numbered} table, the record's number. In any other, what {@link #annotate} has set, or 0. */
    public int number(int address) {
        return Pair.first(page(address)[Arena.offset(address)]);
    }

    /** For a table without numbers, which only one thread uses. */
    public void annotate(int address, int value) {
        long[] page = page(address);
        page[Arena.offset(address)] = Pair.of(value, Pair.second(page[Arena.offset(address)]));
    }

    /** Requires a {@link #numbered} table. */
    public int address(int number) {
        return Objects.requireNonNull(addresses).get(number);
    }
}
