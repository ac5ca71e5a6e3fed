package elea.storage;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The time, memory and threads that one check may use, and the count of what it has used. Thread-safe. */
public final class Budget {
    private static final int POLLS_PER_LOOK = 16;

    private static final int STORED = 0;
    private static final int VISITED = 1;
    private static final int TRANSITIONS = 2;
    private static final int POLLS = 3;

    private final long maxBytes;
    private final long limitShown;
    private final int threads;
    private final PerWorker counts;
    private final Budget root;
    private Consumer<Budget> watchdog;
    private long bytes;
    private volatile boolean abandoned;

    /** The watchdog is called often, never on a {@link Worker}. It stops the check by throwing {@link Undecided}. */
    public Budget(long maxBytes, int threads, Consumer<Budget> watchdog) {
        this(maxBytes, threads, watchdog, null);
    }

    private Budget(long maxBytes, int threads, Consumer<Budget> watchdog, @Nullable Budget parent) {
        this.maxBytes = maxBytes;
        this.threads = threads;
        this.watchdog = watchdog;
        limitShown = parent == null ? maxBytes : parent.limitShown;
        root = parent == null ? this : parent.root;
        counts = new PerWorker(threads, POLLS + 1);
    }

    public static Budget unlimited() {
        return new Budget(Long.MAX_VALUE, 1, budget -> {});
    }

    /** A budget for tables that are soon dropped. They must fit into what is left, and do not count afterwards. */
    public Budget scratch() {
        return new Budget(maxBytes - bytes(), threads, child -> watchdog.accept(this), this);
    }

    public int threads() {
        return threads;
    }

    /** Hands the tables on to a check with limits of its own. */
    public void watchWith(Consumer<Budget> newWatchdog) {
        watchdog = newWatchdog;
    }

    /** Whether more than one of so many equal parts of the memory is in use. */
    public boolean exceedsShare(int parts) {
        return bytes() > maxBytes / parts;
    }

    /** Accounts for memory before it is allocated, or after it is dropped if the amount is negative. */
    public synchronized void claim(long amount) {
        if (amount > maxBytes - bytes) {
            throw new Undecided("the memory limit of "
                    + (limitShown < 1 << 20 ? limitShown + " bytes" : (limitShown >> 20) + " MB") + " was reached");
        }
        bytes += amount;
    }

    /** Every loop that can run for long calls this. */
    public void poll() {
        if (counts.cells[counts.own() + POLLS]++ % POLLS_PER_LOOK == 0) {
            look();
        }
    }

    /** As {@link #poll}, for a caller that comes seldom. */
    public void look() {
        if (root.abandoned) {
            throw new Undecided("another thread has ended the search");
        } else if (Worker.seat() == 0) {
            watchdog.accept(this);
        }
    }

    /** While this is set, every thread fails at its next look. */
    public void setAbandoned(boolean value) {
        root.abandoned = value;
    }

    public void countStored(long change) {
        counts.cells[counts.own() + STORED] += change;
    }

    /** Counts the work of a {@link #scratch} budget as this one's. */
    public void absorb(Budget scratch) {
        for (int count = STORED; count <= TRANSITIONS; count++) {
            counts.cells[counts.own() + count] += scratch.counts.sum(count);
        }
    }

    public void countVisit() {
        counts.cells[counts.own() + VISITED]++;
        poll();
    }

    public void countTransition() {
        counts.cells[counts.own() + TRANSITIONS]++;
    }

    public synchronized long bytes() {
        return bytes;
    }

    public long stored() {
        return counts.sum(STORED);
    }

    public long visited() {
        return counts.sum(VISITED);
    }

    public long transitions() {
        return counts.sum(TRANSITIONS);
    }
}
