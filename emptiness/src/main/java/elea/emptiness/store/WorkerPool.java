package elea.emptiness.store;

import elea.storage.Budget;
import elea.storage.Worker;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Runs one piece of work on several threads at once. No thread outlives the call, so a failure can leave none behind. */
final class WorkerPool {
    private static final int MILLIS_BETWEEN_LOOKS = 20;

    private final Budget budget;
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    private WorkerPool(Budget budget) {
        this.budget = budget;
    }

    /** Gives each thread its seat; the caller has seat 0. The first failure stops the others, and is thrown here. */
    static void run(int threads, Budget budget, IntConsumer work) {
        WorkerPool pool = new WorkerPool(budget);
        Worker[] workers = new Worker[threads - 1];
        pool.attempt(() -> {
            for (int i = 0; i < workers.length; i++) {
                int seat = i + 1;
                workers[i] = new Worker(seat, () -> pool.attempt(() -> work.accept(seat)));
                workers[i].start();
            }
            work.accept(0);
        });
        for (Worker worker : workers) {
            pool.await(worker);
        }
        budget.setAbandoned(false);
        Throwable failure = pool.failure.get();
        if (failure instanceof Error error) {
            throw error;
        } else if (failure != null) {
            throw (RuntimeException) failure;
        }
    }

    private void attempt(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | Error problem) {
            fail(problem);
        }
    }

    private void fail(Throwable problem) {
        failure.compareAndSet(null, problem);
        budget.setAbandoned(true);
    }

    /** Keeps an eye on the limits while it waits, and allocates nothing, since the heap may be full. */
    private void await(@Nullable Worker worker) {
        boolean interrupted = false;
        while (worker != null && worker.isAlive()) {
            try {
                worker.join(MILLIS_BETWEEN_LOOKS);
                if (failure.get() == null) {
                    budget.look();
                }
            } catch (InterruptedException interruption) {
                interrupted = true;
            } catch (RuntimeException | Error problem) {
                fail(problem);
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
