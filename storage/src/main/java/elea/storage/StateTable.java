package elea.storage;

import java.lang.invoke.VarHandle;
import java.util.Arrays;

/**
 * Gives small numbers to records of one width. A record takes its own words and 5 to 9 bytes more, since it has no
 * header, and its number says where it lies. Thread-safe: a lookup takes no lock, and an insertion locks one of many
 * segments.
 *
 * <p>A slot of the hash table is one int: the record's number plus 1, and above it as many bits of its hash as are
 * left. The segments fill evenly, so the length of one tells how many bits the numbers need.
 */
public final class StateTable {
    private static final int SEGMENT_BITS = 8;
    private static final int PAGE_WORDS = 1 << 13;
    private static final int[] NO_SLOTS = new int[1];

    private static final class Segment {
        volatile int[] slots = NO_SLOTS;
        int size;
    }

    private final int width;
    private final int pageBits;
    private final Budget budget;
    private final Numbers numbers;
    private final Segment[] segments = new Segment[1 << SEGMENT_BITS];
    private volatile long[][] pages = new long[8][];

    /** Requires a width of at least one word. */
    public StateTable(int width, Budget budget) {
        assert width > 0;
        this.width = width;
        this.budget = budget;
        pageBits = Integer.SIZE - Integer.numberOfLeadingZeros((PAGE_WORDS - 1) / width);
        numbers = new Numbers(budget);
        for (int i = 0; i < segments.length; i++) {
            segments[i] = new Segment();
        }
    }

    /** The number of the record that an array starts with. Numbers are below 2^30. */
    public int intern(long[] words, Worker worker) {
        long hash = Words.hash(words, 0, width, 0);
        Segment segment = segments[(int) (hash >>> (Long.SIZE - SEGMENT_BITS))];
        int number = find(segment.slots, hash, words);
        return number >= 0 ? number : insert(segment, hash, words, worker);
    }

    /** The array that holds a record, from {@link #start} on. */
    public long[] page(int number) {
        return pages[number >>> pageBits];
    }

    public int start(int number) {
        return (number & ((1 << pageBits) - 1)) * width;
    }

    private static int numberMask(int[] slots) {
        return (int) Math.min(Integer.MAX_VALUE, ((long) slots.length << (SEGMENT_BITS + 1)) - 1);
    }

    private static int home(long hash, int[] slots) {
        return (int) (hash >>> Integer.SIZE) & (slots.length - 1);
    }

    private int find(int[] slots, long hash, long[] words) {
        int numberMask = numberMask(slots);
        for (int i = home(hash, slots); ; i = (i + 1) & (slots.length - 1)) {
            int slot = slots[i];
            VarHandle.acquireFence();
            int number = (slot & numberMask) - 1;
            if (slot == 0 || (((slot ^ (int) hash) & ~numberMask) == 0 && matches(number, words))) {
                return number;
            }
        }
    }

    private boolean matches(int number, long[] words) {
        long[] page = page(number);
        long difference = 0;
        for (int i = 0, start = start(number); i < width; i++) {
            difference |= page[start + i] ^ words[i];
        }
        return difference == 0;
    }

    private int insert(Segment segment, long hash, long[] words, Worker worker) {
        synchronized (segment) {
            int number = find(segment.slots, hash, words);
            if (number >= 0) {
                return number;
            }
            number = numbers.take(worker);
            while (8L * (segment.size + 1) > 7L * segment.slots.length || number >= numberMask(segment.slots)) {
                segment.slots = grown(segment.slots);
            }
            long[][] table = pages;
            if (number >>> pageBits >= table.length || table[number >>> pageBits] == null) {
                addPage(number >>> pageBits);
            }
            System.arraycopy(words, 0, page(number), start(number), width);
            VarHandle.releaseFence();
            place(segment.slots, hash, number);
            segment.size++;
            return number;
        }
    }

    private static void place(int[] slots, long hash, int number) {
        int i = home(hash, slots);
        while (slots[i] != 0) {
            i = (i + 1) & (slots.length - 1);
        }
        slots[i] = ((int) hash & ~numberMask(slots)) | (number + 1);
    }

    private int[] grown(int[] slots) {
        int length = Math.max(8, Growth.doubled(slots.length));
        budget.claim(4L * (length - slots.length));
        int[] larger = new int[length];
        int numberMask = numberMask(slots);
        for (int slot : slots) {
            if (slot != 0) {
                int number = (slot & numberMask) - 1;
                place(larger, Words.hash(page(number), start(number), width, 0), number);
            }
        }
        return larger;
    }

    private synchronized void addPage(int index) {
        long[][] table = index < pages.length ? pages : Arrays.copyOf(pages, 2 * index);
        if (table[index] == null) {
            budget.claim(8L * (width << pageBits));
            table[index] = new long[width << pageBits];
            pages = table;
        }
    }
}
