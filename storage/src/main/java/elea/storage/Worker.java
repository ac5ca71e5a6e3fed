package elea.storage;

/**
 * One of the threads of a search. Shared tables keep a place for each, so that threads write to different memory, and
 * whoever adds to such a table says which worker it is.
 */
public final class Worker {
    /** The thread that runs the check. The others exist only during {@link WorkerPool#run}. */
    public static final Worker MAIN = new Worker(0);

    private final int index;

    Worker(int index) {
        this.index = index;
    }

    /** From 0, and below {@link Budget#threads}. Requires that the caller is this worker. */
    public int index() {
        assert isCalling() : "a thread uses the place of worker " + index;
        return index;
    }

    /** For assertions only. */
    public boolean isCalling() {
        return WorkerPool.isCalling(index);
    }
}
