package elea.storage;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One worker's access to the time, memory and threads that a check may use, and to the count of what it has used. Other
 * workers reach the same limits and counts through {@link #of}.
 */
public final class Budget {
    private static final int POLLS_PER_LOOK = 16;
    private static final int STORED = 0;
    private static final int VISITED = 1;
    private static final int TRANSITIONS = 2;
    private static final int POLLS = 3;

    /** What all workers share. */
    private static final class Account {
        final long maxBytes;
        final int threads;
        final PerWorker counts;
        final Account root;
        Consumer<Budget> watchdog;
        long bytes;
        volatile boolean abandoned;

        Account(long maxBytes, int threads, Consumer<Budget> watchdog, @Nullable Account parent) {
            this.maxBytes = maxBytes;
            this.threads = threads;
            this.watchdog = watchdog;
            root = parent == null ? this : parent.root;
            counts = new PerWorker(threads, POLLS + 1);
        }
    }

    private final Account account;
    private final Worker worker;
    private final PerWorker counts;

    /** The watchdog is called often, by {@link Worker#MAIN} only. It stops the check by throwing {@link Undecided}. */
    public Budget(long maxBytes, int threads, Consumer<Budget> watchdog) {
        this(new Account(maxBytes, threads, watchdog, null), Worker.MAIN);
    }

    private Budget(Account account, Worker worker) {
        this.account = account;
        this.worker = worker;
        counts = account.counts;
    }

    public static Budget unlimited() {
        return new Budget(Long.MAX_VALUE, 1, budget -> {});
    }

    /** The same budget, for another worker. */
    public Budget of(Worker other) {
        return new Budget(account, other);
    }

    public Worker worker() {
        return worker;
    }

    /** A budget for tables that are soon dropped. They must fit into what is left, and do not count afterwards. */
    public Budget scratch() {
        long left = account.maxBytes - bytes();
        return new Budget(new Account(left, account.threads, child -> account.watchdog.accept(this), account), worker);
    }

    public int threads() {
        return account.threads;
    }

    /** Hands the tables on to a check with limits of its own. */
    public void watchWith(Consumer<Budget> watchdog) {
        account.watchdog = watchdog;
    }

    /** Whether more than one of so many equal parts of the memory is in use. */
    public boolean exceedsShare(int parts) {
        return bytes() > account.maxBytes / parts;
    }

    /** Accounts for memory before it is allocated, or after it is dropped if the amount is negative. Thread-safe. */
    public void claim(long amount) {
        synchronized (account) {
            if (amount > account.maxBytes - account.bytes) {
                long limit = account.root.maxBytes;
                throw new Undecided("the memory limit of "
                        + (limit < 1 << 20 ? limit + " bytes" : (limit >> 20) + " MB") + " was reached");
            }
            account.bytes += amount;
        }
    }

    /** Every loop that can run for long calls this. */
    public void poll() {
        if (counts.cells[counts.start(worker) + POLLS]++ % POLLS_PER_LOOK == 0) {
            look();
        }
    }

    /** As {@link #poll}, for a caller that comes seldom. */
    public void look() {
        if (account.root.abandoned) {
            throw new Undecided("another thread has ended the search");
        } else if (worker == Worker.MAIN) {
            account.watchdog.accept(this);
        }
    }

    /** While this is set, every worker fails at its next look. */
    void setAbandoned(boolean value) {
        account.root.abandoned = value;
    }

    public void countStored(long change) {
        counts.cells[counts.start(worker) + STORED] += change;
    }

    /** Counts the work of a {@link #scratch} budget as this one's. */
    public void absorb(Budget scratch) {
        for (int count = STORED; count <= TRANSITIONS; count++) {
            counts.cells[counts.start(worker) + count] += scratch.counts.sum(count);
        }
    }

    public void countVisit() {
        counts.cells[counts.start(worker) + VISITED]++;
        poll();
    }

    public void countTransition() {
        counts.cells[counts.start(worker) + TRANSITIONS]++;
    }

    public long bytes() {
        synchronized (account) {
            return account.bytes;
        }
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
