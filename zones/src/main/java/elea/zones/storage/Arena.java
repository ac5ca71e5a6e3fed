package elea.zones.storage;

import java.util.Arrays;

/** Blocks of longs that never move. A block lies in one array, and is named by an address above 0. */
public final class Arena {
    private static final int PAGE_BITS = 13;
    private static final int PAGE = 1 << PAGE_BITS;
    private static final int MAX_PAGES = 1 << (31 - PAGE_BITS);

    private final Budget budget;
    private long[][] pages = new long[8][];
    private int lastPage;
    private int used;
    private int capacity;

    public Arena(Budget budget) {
        this.budget = budget;
    }

    /** The address of a new block of zeros. */
    public int allocate(int length) {
        if (length >= capacity - used) {
            addPage(length);
        }
        int address = lastPage << PAGE_BITS | used;
        used += length;
        return address;
    }

    private void addPage(int length) {
        if (lastPage + 1 == MAX_PAGES) {
            throw new Undecided("a table reached its limit of 16 GB");
        }
        // The first pages are short, so that a small check stays small. Long blocks fill their pages without a gap.
        int usual = lastPage < 3 ? 128 << (2 * lastPage) : PAGE;
        int size = length * Math.max(1, usual / Math.max(1, length)) + 1;
        budget.claim(8L * size);
        if (++lastPage == pages.length) {
            pages = Arrays.copyOf(pages, 2 * lastPage);
        }
        pages[lastPage] = new long[size];
        used = 0;
        capacity = Math.min(size, PAGE);
    }

    public long[] page(int address) {
        return pages[address >>> PAGE_BITS];
    }

    /** Where a block starts in its {@link #page}. */
    public static int offset(int address) {
        return address & (PAGE - 1);
    }
}
