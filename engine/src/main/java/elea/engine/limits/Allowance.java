package elea.engine.limits;

import elea.engine.input.Options;
import elea.engine.result.Progress;
import elea.frontend.parsing.DeepStack;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The limits of one phase before or after the searches. A phase has the time limit and the memory limit to itself, so that
 * a search that has used them up can still be reported.
 */
public final class Allowance implements Consumer<Thread> {
    /** A JVM that has just started needs this for small input. Output also has it after a cancellation. */
    private static final long LEAST_NANOS = 1_500_000_000;

    private final Options options;
    private final Progress progress;
    private final long nanosAfterCancel;
    private long start;
    private @Nullable HeapGrowth heap;
    private @Nullable Long cancelledAt;

    private Allowance(Options options, Progress progress, long nanosAfterCancel) {
        this.options = options;
        this.progress = progress;
        this.nanosAfterCancel = nanosAfterCancel;
        renew();
    }

    /** For reading, which a cancellation ends at once. */
    public static Allowance forInput(Options options, Progress progress) {
        return new Allowance(options, progress, 0);
    }

    /** For writing what is decided, which goes on for a moment after a cancellation. */
    public static Allowance forOutput(Options options, Progress progress) {
        return new Allowance(options, progress, LEAST_NANOS);
    }

    /** Starts the limits afresh for the next part of the work. A cancellation stays in force. */
    public void renew() {
        start = System.nanoTime();
        heap = options.memoryLimit().isPresent()
                ? new HeapGrowth(options.memoryLimit().orElseThrow())
                : null;
    }

    /** Throws {@link LimitReached} if the time is up, or the work is cancelled. */
    public void check() {
        long now = System.nanoTime();
        if (cancelledAt == null && progress.isCancelled()) {
            cancelledAt = now;
        }
        if (cancelledAt != null && now - cancelledAt >= nanosAfterCancel) {
            throw new LimitReached("the check was interrupted");
        }
        Duration limit = options.timeLimit().orElse(null);
        if (limit != null
                && now - start > LEAST_NANOS
                && Duration.ofNanos(now - start).compareTo(limit) > 0) {
            throw new LimitReached(timeIsUp(limit.toNanos()));
        }
    }

    /** The reason to give when a time limit is reached. */
    public static String timeIsUp(long nanos) {
        return "the time limit of "
                + BigDecimal.valueOf(nanos, 9).stripTrailingZeros().toPlainString() + " s was reached";
    }

    /**
     * Does work that knows nothing of limits, as {@link DeepStack#call(Supplier, Consumer)} does.
     *
     * @throws LimitReached if it passes one
     */
    public <T> T call(Supplier<T> work) {
        return DeepStack.call(work, this);
    }

    @Override
    public void accept(Thread worker) {
        check();
        if (heap != null && heap.isExceededBy(worker)) {
            throw new LimitReached(heap.reason());
        }
    }
}
