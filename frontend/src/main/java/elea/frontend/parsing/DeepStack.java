package elea.frontend.parsing;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs work that recurses as deeply as its input nests, whatever stack the caller has left. The work has a thread of its
 * own, so the caller is free to watch it and to stop it.
 */
public final class DeepStack {
    /** Address space only: a page is used once a call reaches it. */
    private static final long BYTES = 256L << 20;

    private static final long MILLIS_BETWEEN_LOOKS = 20;

    private static final class Runner extends Thread {
        volatile boolean stopped;

        Runner(Runnable task) {
            super(null, task, "elea-deep-stack", BYTES);
            setDaemon(true);
        }
    }

    private DeepStack() {}

    /** An interrupt reaches the work, and stays set for the caller. */
    public static <T> T call(Supplier<T> work) {
        return Thread.currentThread() instanceof Runner ? work.get() : call(work, null);
    }

    /**
     * As {@link #call(Supplier)}, under a watch. Work that was stopped runs on until its next {@link #checkpoint}, so it
     * must change nothing that the caller goes on to use.
     *
     * @param watch is shown the work's thread often, on the caller's thread, and stops the work by throwing
     */
    public static <T> T call(Supplier<T> work, @Nullable Consumer<Thread> watch) {
        FutureTask<T> task = new FutureTask<>(work::get);
        Runner runner = new Runner(task);
        runner.start();
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return task.get(MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException stillRunning) {
                    checkpoint();
                    if (watch != null) {
                        watch.accept(runner);
                    }
                } catch (InterruptedException e) {
                    interrupted = true;
                    runner.interrupt();
                } catch (ExecutionException e) {
                    if (e.getCause() instanceof Error error) {
                        throw error;
                    }
                    throw (RuntimeException) Objects.requireNonNull(e.getCause());
                }
            }
        } finally {
            runner.stopped = true;
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Ends work that nobody waits for any more. Whatever counts work towards a limit on the input calls this. */
    public static void checkpoint() {
        if (Thread.currentThread() instanceof Runner runner && runner.stopped) {
            throw new CancellationException();
        }
    }
}
