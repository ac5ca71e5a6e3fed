package elea.storage;

/** Gives small numbers to pairs of ints. Thread-safe. */
public final class PairTable {
    private final StateTable table;

    /** For each thread, the word that it looks up. */
    private final long[][] keys;

    public PairTable(Budget budget) {
        table = new StateTable(1, budget);
        keys = new long[budget.threads()][16];
    }

    public int intern(int first, int second, Worker worker) {
        long[] key = keys[worker.index()];
        key[0] = Pair.of(first, second);
        return table.intern(key, worker);
    }

    public int first(int number) {
        return Pair.first(pair(number));
    }

    public int second(int number) {
        return Pair.second(pair(number));
    }

    private long pair(int number) {
        return table.page(number)[table.start(number)];
    }
}
