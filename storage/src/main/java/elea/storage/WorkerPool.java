package elea.storage;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs one piece of work on several threads at once. No thread outlives the call, so a failure can leave none behind.
 */
public final class WorkerPool {
    private static final int MILLIS_BETWEEN_LOOKS = 20;

    private final Budget budget;
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    private static final class WorkerThread extends Thread {
        final int index;

        WorkerThread(int index, Runnable work) {
            super(work, "elea-worker-" + index);
            this.index = index;
            setDaemon(true);
        }
    }

    private WorkerPool(Budget budget) {
        this.budget = budget;
    }

    /** For assertions: whether the calling thread is the worker with an index. */
    static boolean isCalling(int index) {
        return index == (Thread.currentThread() instanceof WorkerThread thread ? thread.index : 0);
    }

    /**
     * Tells each thread which worker it is; the caller is {@link Worker#MAIN}. The first failure stops the others, and
     * is thrown here. Requires no more threads than the budget has.
     */
    public static void run(int threads, Budget budget, Consumer<Worker> work) {
        assert threads <= budget.threads();
        WorkerPool pool = new WorkerPool(budget);
        Thread[] workers = new Thread[threads - 1];
        pool.attempt(() -> {
            for (int i = 0; i < workers.length; i++) {
                Worker worker = new Worker(i + 1);
                workers[i] = new WorkerThread(i + 1, () -> pool.attempt(() -> work.accept(worker)));
                workers[i].start();
            }
            work.accept(Worker.MAIN);
        });
        for (Thread worker : workers) {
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
    private void await(@Nullable Thread worker) {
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
