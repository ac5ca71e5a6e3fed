package elea.storage;

/** A thread that helps with a search. The tables keep a place for each, so that threads write to different memory. */
public final class Worker extends Thread {
    private final int seat;

    /** PerWorker count from 1. Seat 0 belongs to the thread that runs the check. */
    public Worker(int seat, Runnable work) {
        super(work, "elea-worker-" + seat);
        this.seat = seat;
        setDaemon(true);
    }

    /** The seat of the calling thread. */
    public static int seat() {
        return Thread.currentThread() instanceof Worker worker ? worker.seat : 0;
    }
}
