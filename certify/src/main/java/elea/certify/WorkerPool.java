package elea.certify;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Shares independent checks out among the thread that made it and some helpers. */
final class WorkerPool {
    /** As deep as the model's syntax may need. */
    private static final long STACK_BYTES = 64L << 20;

    private static final int POLLS_BETWEEN_LOOKS = 1024;
    private static final int MILLIS_BETWEEN_LOOKS = 20;
    private static final int CHUNK = 256;

    /** Counts the steps that have been checked, for the statistics. */
    final LongAdder steps;

    private final Thread owner = Thread.currentThread();
    private final int threads;
    private final Runnable watch;
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private int polls;

    /** @param watch is called often, by the owner only, and ends the work by throwing */
    WorkerPool(int threads, Runnable watch, LongAdder steps) {
        this.steps = steps;
        this.threads = threads;
        this.watch = watch;
    }

    /** Every loop that can run for long calls this. */
    void poll() {
        if (failure.get() != null) {
            throw new CancellationException();
        } else if (Thread.currentThread().equals(owner) && ++polls % POLLS_BETWEEN_LOOKS == 0) {
            watch.run();
        }
    }

    /** Runs a check for each number below a count. Each thread asks for its own. The first failure is thrown here. */
    void forEach(int count, Supplier<IntConsumer> checks) {
        AtomicInteger taken = new AtomicInteger();
        Runnable work = () -> {
            IntConsumer check = checks.get();
            for (int first; (first = taken.getAndAdd(CHUNK)) < count; ) {
                for (int i = first; i < Math.min(count, first + CHUNK); i++) {
                    poll();
                    check.accept(i);
                }
            }
        };
        List<Thread> helpers = new ArrayList<>();
        try {
            while (helpers.size() < Math.min(threads - 1, count / CHUNK)) {
                Thread helper = new Thread(null, () -> attempt(work), "elea-certify", STACK_BYTES);
                helper.start();
                helpers.add(helper);
            }
        } catch (OutOfMemoryError refused) {
            // The system gives no more threads, and those that there are will do.
        }
        attempt(work);
        helpers.forEach(this::await);
        if (failure.get() instanceof Error error) {
            throw error;
        } else if (failure.get() instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private void attempt(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | Error problem) {
            failure.compareAndSet(null, problem);
        }
    }

    private void await(Thread helper) {
        boolean interrupted = false;
        while (helper.isAlive()) {
            try {
                helper.join(MILLIS_BETWEEN_LOOKS);
            } catch (InterruptedException e) {
                interrupted = true;
            }
            if (helper.isAlive()) {
                attempt(watch);
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
