package elea.storage;

import java.util.concurrent.atomic.AtomicInteger;

/** Gives out numbers from 0. A thread takes a run of them at a time, so with several threads some stay unused. */
public final class Numbers {
    private static final int RUN = 64;

    private final AtomicInteger reserved = new AtomicInteger();
    private final PerWorker next;

    public Numbers(Budget budget) {
        next = new PerWorker(budget.threads(), 1);
    }

    public int take() {
        int own = next.own();
        if (next.cells[own] % RUN == 0) {
            next.cells[own] = reserved.getAndAdd(RUN);
        }
        return (int) next.cells[own]++;
    }
}
