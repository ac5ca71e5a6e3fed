package elea.zones.storage;

import java.util.Arrays;

/** A list of ints that also serves as a stack, and as a sparse array in which every unset element is 0. */
public final class Ints {
    private static final int PAGE_BITS = 14;
    private static final int PAGE = 1 << PAGE_BITS;
    private static final int[] NO_PAGE = {};

    private final Budget budget;
    private int[][] pages = {NO_PAGE};
    private int size;

    public Ints(Budget budget) {
        this.budget = budget;
    }

    public int get(int index) {
        int number = index >>> PAGE_BITS;
        int offset = index & (PAGE - 1);
        if (number >= pages.length) {
            return 0;
        }
        int[] page = pages[number];
        return offset < page.length ? page[offset] : 0;
    }

    /** Leaves the size as it is. */
    public void set(int index, int value) {
        int number = index >>> PAGE_BITS;
        int offset = index & (PAGE - 1);
        if (number >= pages.length || offset >= pages[number].length) {
            grow(index);
        }
        pages[number][offset] = value;
    }

    private void grow(int index) {
        if (index < 0) {
            throw new Undecided("a table reached its limit of 2^31 entries");
        }
        int number = index >>> PAGE_BITS;
        if (number >= pages.length) {
            int old = pages.length;
            pages = Arrays.copyOf(pages, 2 * number);
            Arrays.fill(pages, old, pages.length, NO_PAGE);
        }
        // The first page starts small, so that a small check stays small.
        int length = number > 0 ? PAGE : Math.min(PAGE, Math.max(64, 4 * index));
        budget.claim(4L * (length - pages[number].length));
        pages[number] = Arrays.copyOf(pages[number], length);
    }

    public void add(int value) {
        set(size, value);
        size++;
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int last() {
        return get(size - 1);
    }

    public int pop() {
        return get(--size);
    }

    public void truncate(int newSize) {
        size = newSize;
    }

    public int[] toArray() {
        int[] array = new int[size];
        for (int i = 0; i < size; i++) {
            array[i] = get(i);
        }
        return array;
    }
}
