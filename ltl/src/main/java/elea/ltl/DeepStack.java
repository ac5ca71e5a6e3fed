package elea.ltl;

import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Runs work that recurses over a formula or an automaton, whatever stack the caller has left. */
final class DeepStack {
    /** Address space only: a page is used once a call reaches it. */
    private static final long BYTES = 256L << 20;

    private DeepStack() {}

    /** An interrupt reaches the work, and stays set for the caller. */
    static <T> T call(Supplier<T> work) {
        FutureTask<T> task = new FutureTask<>(work::get);
        Thread thread = new Thread(null, task, "elea-ltl", BYTES);
        try {
            thread.start();
        } catch (OutOfMemoryError noAddressSpace) {
            return work.get();
        }
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return task.get();
                } catch (InterruptedException e) {
                    interrupted = true;
                    thread.interrupt();
                } catch (ExecutionException e) {
                    if (e.getCause() instanceof Error error) {
                        throw error;
                    }
                    throw (RuntimeException) Objects.requireNonNull(e.getCause());
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
