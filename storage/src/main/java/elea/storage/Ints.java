package elea.storage;

import java.lang.invoke.VarHandle;
import java.util.Arrays;

/**
 * A list of ints that also serves as a stack, and as a sparse array in which every unset element is 0. Several threads
 * may use the array, at different indices or under their own locks; the list belongs to one.
 */
public final class Ints {
    private static final int PAGE_BITS = 14;
    private static final int PAGE = 1 << PAGE_BITS;
    private static final int[] NO_PAGE = {};

    private final Budget budget;
    private final int leastPage;
    private volatile int[][] pages = {NO_PAGE};
    private int size;

    /** For one thread. The first page starts small and grows, so that a small check stays small. */
    public Ints(Budget budget) {
        this(budget, 64);
    }

    private Ints(Budget budget, int leastPage) {
        this.budget = budget;
        this.leastPage = leastPage;
    }

    /** For all threads of a search. No page is ever replaced, since that could lose another thread's write. */
    public static Ints shared(Budget budget) {
        return new Ints(budget, budget.threads() > 1 ? PAGE : 64);
    }

    public int get(int index) {
        assert index >= 0;
        int[][] table = pages;
        int number = index >>> PAGE_BITS;
        int offset = index & (PAGE - 1);
        if (number >= table.length) {
            return 0;
        }
        int[] page = table[number];
        return offset < page.length ? page[offset] : 0;
    }

    /** Leaves the size as it is. */
    public void set(int index, int value) {
        page(index)[index & (PAGE - 1)] = value;
    }

    /** Sets consecutive elements, from an index that is a multiple of 4. */
    public void set(int index, int first, int second, int third, int fourth) {
        assert index % 4 == 0;
        int[] page = page(index + 3);
        int offset = index & (PAGE - 1);
        page[offset] = first;
        page[offset + 1] = second;
        page[offset + 2] = third;
        page[offset + 3] = fourth;
    }

    /** Sets an element so that a thread which {@linkplain #acquire acquires} it sees all that this one wrote before. */
    public void publish(int index, int value) {
        int[] page = page(index);
        VarHandle.releaseFence();
        page[index & (PAGE - 1)] = value;
    }

    public int acquire(int index) {
        int value = get(index);
        VarHandle.acquireFence();
        return value;
    }

    private int[] page(int index) {
        int[][] table = pages;
        int number = index >>> PAGE_BITS;
        return number < table.length && (index & (PAGE - 1)) < table[number].length ? table[number] : grow(index);
    }

    private synchronized int[] grow(int index) {
        if (index < 0) {
            throw new Undecided("a table reached its limit of 2^31 entries");
        }
        int number = index >>> PAGE_BITS;
        int[][] table = pages;
        if (number >= table.length) {
            table = Arrays.copyOf(table, 2 * number);
            Arrays.fill(table, pages.length, table.length, NO_PAGE);
        }
        if ((index & (PAGE - 1)) >= table[number].length) {
            int length = number > 0 ? PAGE : Math.min(PAGE, Math.max(leastPage, 4 * index));
            budget.claim(4L * (length - table[number].length));
            table[number] = Arrays.copyOf(table[number], length);
        }
        pages = table;
        return table[number];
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
