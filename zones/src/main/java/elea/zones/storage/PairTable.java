package elea.zones.storage;

/** Numbers pairs of ints from 0. Pairs that are only {@linkplain #append appended} cost no hashing. */
public final class PairTable {
    public static final int ABSENT = -1;

    private final Budget budget;
    private final Ints pairs;

    /** A slot holds a number plus 1 in its low bits, and fills the others with hash bits that spare most comparisons. */
    private int[] slots = new int[64];

    private int indexed;

    public PairTable(Budget budget) {
        this.budget = budget;
        this.pairs = new Ints(budget);
    }

    public int size() {
        return pairs.size() >> 1;
    }

    public int first(int number) {
        return pairs.get(2 * number);
    }

    public int second(int number) {
        return pairs.get(2 * number + 1);
    }

    /** Numbers a pair without looking for an equal one. */
    public int append(int first, int second) {
        pairs.add(first);
        pairs.add(second);
        return size() - 1;
    }

    public int intern(int first, int second) {
        int number = find(first, second);
        return number == ABSENT ? append(first, second) : number;
    }

    /** The lowest number of this pair, or {@link #ABSENT}. */
    public int find(int first, int second) {
        if (indexed < size()) {
            indexTheRest();
        }
        long hash = hash(first, second);
        int mask = slots.length - 1;
        for (int i = (int) (hash >>> 32) & mask; slots[i] != 0; i = (i + 1) & mask) {
            if (((slots[i] ^ (int) hash) & ~mask) == 0) {
                int number = (slots[i] & mask) - 1;
                if (first(number) == first && second(number) == second) {
                    return number;
                }
            }
        }
        return ABSENT;
    }

    private void indexTheRest() {
        int size = size();
        if (size > slots.length - (slots.length >> 2)) {
            if (size >= 1 << 29) {
                throw new Undecided("a table reached its limit of 2^29 entries");
            }
            int length = Integer.highestOneBit(size + size / 2) << 1;
            budget.claim(4L * (length - slots.length));
            slots = new int[length];
            indexed = 0;
        }
        int mask = slots.length - 1;
        for (; indexed < size; indexed++) {
            long hash = hash(first(indexed), second(indexed));
            int i = (int) (hash >>> 32) & mask;
            while (slots[i] != 0) {
                i = (i + 1) & mask;
            }
            slots[i] = ((int) hash & ~mask) | (indexed + 1);
        }
    }

    private static long hash(int first, int second) {
        long mixed = Pair.of(first, second) * 0x9E3779B97F4A7C15L;
        return (mixed ^ mixed >>> 32) * 0xD6E8FEB86659FD93L;
    }
}
