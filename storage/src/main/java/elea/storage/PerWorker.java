package elea.storage;

/** A few longs for each thread of a search, far enough apart that no two threads share a cache line. */
final class PerWorker {
    private static final int GAP = 16;

    final long[] cells;
    private final int stride;

    PerWorker(int threads, int longs) {
        stride = longs + GAP;
        cells = new long[GAP + threads * stride];
    }

    /** Where a worker's cells start. */
    int start(Worker worker) {
        return GAP + worker.index() * stride;
    }

    /** The sum of one cell over all threads. Exact only while they rest. */
    long sum(int cell) {
        long sum = 0;
        for (int at = GAP + cell; at < cells.length; at += stride) {
            sum += cells[at];
        }
        return sum;
    }
}
