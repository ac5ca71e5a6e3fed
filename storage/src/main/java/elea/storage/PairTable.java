package elea.storage;

/** Gives small numbers to pairs of ints. Thread-safe. */
public final class PairTable {
    private final RecordTable table;

    /** For each thread, the word that it looks up. */
    private final long[][] keys;

    public PairTable(Budget budget) {
        table = RecordTable.numbered(budget);
        keys = new long[budget.threads()][16];
    }

    public int intern(int first, int second) {
        long[] key = keys[Worker.seat()];
        key[0] = Pair.of(first, second);
        return table.number(table.intern(key, 1));
    }

    public int first(int number) {
        return Pair.first(pair(number));
    }

    public int second(int number) {
        return Pair.second(pair(number));
    }

    private long pair(int number) {
        int address = table.address(number);
        return table.page(address)[RecordTable.start(address)];
    }
}
