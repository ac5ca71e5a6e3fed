package elea.storage;

import java.util.Arrays;

/**
 * Blocks of longs that never move. A block lies in one array, and is named by an address above 0. Threads allocate from
 * pages of their own.
 */
public final class Arena {
    private static final int PAGE_BITS = 13;
    private static final int PAGE = 1 << PAGE_BITS;
    private static final int MAX_PAGES = 1 << (31 - PAGE_BITS);

    private final Budget budget;

    /** For each thread: the next free address, and the end of its page. */
    private final PerWorker cursors;

    private volatile long[][] pages = new long[8][];
    private int lastPage;

    public Arena(Budget budget) {
        this.budget = budget;
        cursors = new PerWorker(budget.threads(), 2);
    }

    /** The address of a new block of zeros. */
    public int allocate(int length, Worker worker) {
        long[] cells = cursors.cells;
        int own = cursors.start(worker);
        if (length >= cells[own + 1] - cells[own]) {
            addPage(length, own);
        }
        int address = (int) cells[own];
        cells[own] += length;
        return address;
    }

    private synchronized void addPage(int length, int own) {
        if (lastPage + 1 == MAX_PAGES) {
            throw new Undecided("a table reached its limit of 16 GB");
        }
        // The first pages are short, so that a small check stays small. Long blocks fill their pages without a gap.
        int usual = lastPage < 3 ? 128 << (2 * lastPage) : PAGE;
        int size = length * Math.max(1, (usual - 1) / Math.max(1, length)) + 1;
        budget.claim(8L * size);
        long[][] table = lastPage + 1 == pages.length ? Arrays.copyOf(pages, 2 * pages.length) : pages;
        table[lastPage + 1] = new long[size];
        pages = table;
        cursors.cells[own] = (long) ++lastPage << PAGE_BITS;
        cursors.cells[own + 1] = cursors.cells[own] + Math.min(size, PAGE);
    }

    /** The address of a new block that holds the size of a list and then its elements. */
    public int store(Longs list, Worker worker) {
        int block = allocate(list.size() + 1, worker);
        long[] page = page(block);
        int at = offset(block);
        page[at] = list.size();
        for (int i = 0; i < list.size(); i++) {
            page[at + 1 + i] = list.get(i);
        }
        return block;
    }

    public long[] page(int address) {
        return pages[address >>> PAGE_BITS];
    }

    /** Where a block starts in its {@link #page}. */
    public static int offset(int address) {
        return address & (PAGE - 1);
    }
}
