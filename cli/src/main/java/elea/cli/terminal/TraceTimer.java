package elea.cli.terminal;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Says when to stop printing a trace. The time spent waiting for a slow reader does not count against the limit. */
public final class TraceTimer {
    /** A trace has this long whatever the limit, and all traces together have it after Ctrl-C. */
    private static final long LEAST_NANOS = 1_000_000_000;

    private Optional<Duration> limit = Optional.empty();
    private long start;
    private volatile boolean interrupted;
    private @Nullable Long interruptedAt;

    void limit(Optional<Duration> next) {
        limit = next;
    }

    void interrupt() {
        interrupted = true;
    }

    void discount(long nanos) {
        start += nanos;
    }

    /** Starts the time of one trace. */
    public void start() {
        start = System.nanoTime();
    }

    /** Why the rest of the trace must be left out, if it must. */
    public Optional<String> expired() {
        long now = System.nanoTime();
        if (interrupted && interruptedAt == null) {
            interruptedAt = now;
        }
        if (interruptedAt != null && now - interruptedAt > LEAST_NANOS) {
            return Optional.of("the command was interrupted");
        }
        boolean late = limit.isPresent()
                && now - start > LEAST_NANOS
                && Duration.ofNanos(now - start).compareTo(limit.get()) > 0;
        return late ? Optional.of("the time limit was reached") : Optional.empty();
    }
}
