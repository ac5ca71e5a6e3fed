package elea.zones.storage;

import java.util.function.Consumer;

/** The time and memory that one check may use, and the count of what it has used. */
public final class Budget {
    private static final int POLLS_PER_LOOK = 16;

    private final long maxBytes;
    private final long limitShown;
    private Consumer<Budget> watchdog;
    private long bytes;
    private long stored;
    private long visited;
    private long transitions;
    private int polls;

    /** @param watchdog called often; it stops the check by throwing {@link Undecided} */
    public Budget(long maxBytes, Consumer<Budget> watchdog) {
        this(maxBytes, maxBytes, watchdog);
    }

    private Budget(long maxBytes, long limitShown, Consumer<Budget> watchdog) {
        this.maxBytes = maxBytes;
        this.limitShown = limitShown;
        this.watchdog = watchdog;
    }

    public static Budget unlimited() {
        return new Budget(Long.MAX_VALUE, budget -> {});
    }

    /** A budget for tables that are soon dropped. They must fit into what is left, and do not count afterwards. */
    public Budget scratch() {
        return new Budget(maxBytes - bytes, limitShown, child -> poll());
    }

    /** Hands the tables on to a check with limits of its own. */
    public void watchWith(Consumer<Budget> newWatchdog) {
        watchdog = newWatchdog;
    }

    /** Whether more than one of so many equal parts of the memory is in use. */
    public boolean exceedsShare(int parts) {
        return bytes > maxBytes / parts;
    }

    /** Accounts for memory before it is allocated, or after it is dropped if the amount is negative. */
    public void claim(long amount) {
        if (amount > maxBytes - bytes) {
            throw new Undecided("the memory limit of "
                    + (limitShown < 1 << 20 ? limitShown + " bytes" : (limitShown >> 20) + " MB") + " was reached");
        }
        bytes += amount;
    }

    /** Every loop that can run for long calls this. */
    public void poll() {
        if (polls++ % POLLS_PER_LOOK == 0) {
            watchdog.accept(this);
        }
    }

    public void countStored(long change) {
        stored += change;
    }

    public void countVisit() {
        visited++;
        poll();
    }

    public void countTransition() {
        transitions++;
    }

    public long bytes() {
        return bytes;
    }

    public long stored() {
        return stored;
    }

    public long visited() {
        return visited;
    }

    public long transitions() {
        return transitions;
    }
}
