package elea.storage;

import java.util.concurrent.atomic.AtomicInteger;

/** Gives out numbers from 0. A thread takes a run of them at a time, so with several threads some stay unused. */
final class Numbers {
    private static final int RUN = 64;

    /** Twice a number, plus 1, still fits an int. */
    private static final int LIMIT = 1 << 30;

    private final AtomicInteger reserved = new AtomicInteger();
    private final PerWorker next;

    Numbers(Budget budget) {
        next = new PerWorker(budget.threads(), 1);
    }

    int take(Worker worker) {
        int own = next.start(worker);
        if (next.cells[own] % RUN == 0) {
            int first = reserved.getAndAdd(RUN);
            if (first >= LIMIT) {
                throw new Undecided("a table reached its limit of 2^30 entries");
            }
            next.cells[own] = first;
        }
        return (int) next.cells[own]++;
    }
}
