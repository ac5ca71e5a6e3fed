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

/** Shares independent checks out among threads, with stacks as deep as the model's syntax may need. */
final class Crew {
    private static final long STACK_BYTES = 256L << 20;
    private static final int MILLIS_BETWEEN_LOOKS = 20;
    private static final int CHUNK = 256;

    /** Counts the steps that have been checked, for the statistics. */
    final LongAdder steps;

    private final int threads;
    private final Runnable watch;
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    /** @param watch is called often, by the caller's thread only, and ends the work by throwing */
    Crew(int threads, Runnable watch, LongAdder steps) {
        this.steps = steps;
        this.threads = threads;
        this.watch = watch;
    }

    /** Every loop that can run for long calls this. */
    void poll() {
        if (failure.get() != null) {
            throw new CancellationException();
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
        List<Thread> workers = new ArrayList<>();
        attempt(() -> {
            while (workers.size() < Math.min(threads, 1 + count / CHUNK)) {
                workers.add(new Thread(null, () -> attempt(work), "elea-certify", STACK_BYTES));
                workers.get(workers.size() - 1).start();
            }
        });
        workers.forEach(this::await);
        if (failure.get() instanceof Error error) {
            throw error;
        } else if (failure.get() instanceof RuntimeException exception) {
            throw exception;
        }
    }

    void run(Runnable check) {
        forEach(1, () -> only -> check.run());
    }

    private void attempt(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | Error problem) {
            failure.compareAndSet(null, problem);
        }
    }

    private void await(Thread worker) {
        boolean interrupted = false;
        while (worker.isAlive()) {
            try {
                worker.join(MILLIS_BETWEEN_LOOKS);
            } catch (InterruptedException e) {
                interrupted = true;
            }
            if (worker.isAlive()) {
                attempt(watch);
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
