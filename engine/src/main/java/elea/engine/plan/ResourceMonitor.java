package elea.engine.plan;

import elea.emptiness.Thresholds;
import elea.engine.input.Options;
import elea.engine.limits.Allowance;
import elea.engine.limits.HeapGrowth;
import elea.engine.result.Progress;
import elea.engine.result.Statistics;
import elea.frontend.parsing.DeepStack;
import elea.storage.Budget;
import elea.storage.Undecided;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The limits and the statistics of the searches behind one result. */
public final class ResourceMonitor {
    private static final long NANOS_BETWEEN_REPORTS = 100_000_000;

    /** Tables are accounted before they are allocated, so stopping here spares the user a collector that thrashes. */
    private static final double USABLE_HEAP = 0.85;

    /** Each thread has tables of its own, so an absurd count must not be taken at its word. */
    private static final int MAX_THREADS = 256;

    /** A search for a warning may visit this many states, or a multiple of what the verdict took. */
    private static final long WARNING_VISITS = 1_000_000;

    private static final int WARNING_FACTOR = 4;

    private final String property;
    private final Progress progress;
    private final long maxBytes;
    private final int threads;
    private final long start = System.nanoTime();
    private final List<Budget> counted = new ArrayList<>();
    private final Thresholds thresholds = Thresholds.configured();
    private boolean announced;
    private long nextReport = NANOS_BETWEEN_REPORTS;
    private long maxNanos = Long.MAX_VALUE;
    private String onTimeout = "";
    private Statistics frozen = new Statistics(0, 0, 0, 0, 0);

    public ResourceMonitor(String property, Options options, Progress progress) {
        this.property = property;
        this.progress = progress;
        threads = Math.min(
                MAX_THREADS, options.threads().orElse(Runtime.getRuntime().availableProcessors()));
        maxBytes = options.memoryLimit()
                .orElse((long) (USABLE_HEAP * Runtime.getRuntime().maxMemory()));
        if (options.timeLimit().isPresent()) {
            limitTime(options.timeLimit().get(), "");
        }
    }

    /** Sets a time limit if there is none, and in any case the words that follow when it is reached. */
    void limitTime(Duration limit, String explanation) {
        if (maxNanos == Long.MAX_VALUE && limit.toSeconds() < Long.MAX_VALUE / 2_000_000_000) {
            maxNanos = limit.toNanos();
        }
        onTimeout = explanation;
    }

    Thresholds thresholds() {
        return thresholds;
    }

    /** Reports the plan of the search behind the verdict. Where that takes several, the first stands for all. */
    public void announce(Plan plan) {
        if (!announced) {
            announced = true;
            progress.planned(property, plan.outline());
        }
    }

    /** A budget whose work counts in the statistics. The tables of earlier ones must have been dropped. */
    public Budget budget() {
        return budget(Long.MAX_VALUE);
    }

    public Budget budget(long maxVisited) {
        Budget budget = uncounted(maxVisited);
        counted.add(budget);
        return budget;
    }

    /** Takes over the budget of a search that an earlier property began. */
    void adopt(Budget budget) {
        budget.watchWith(adopted -> watch());
        counted.add(budget);
    }

    public int threads() {
        return threads;
    }

    public boolean hasTimeLimit() {
        return maxNanos != Long.MAX_VALUE;
    }

    /** A budget for a search that runs only for a warning, and so must not cost much more than the verdict did. */
    public Budget forWarning() {
        return uncounted(Math.max(WARNING_VISITS, WARNING_FACTOR * statistics().visited()));
    }

    /** A budget for work that is no search behind the verdict. */
    public Budget uncounted(long maxVisited) {
        return new Budget(maxBytes, threads, budget -> {
            watch();
            if (budget.visited() > maxVisited) {
                throw new Undecided("the search stopped at its limit of " + maxVisited + " visited states");
            }
        });
    }

    /** Does work that takes no budget, such as a translation, under the same limits as the searches. */
    public <T> T supervise(Supplier<T> work) {
        HeapGrowth heap = new HeapGrowth(maxBytes);
        return DeepStack.call(work, worker -> {
            watch();
            if (heap.isExceededBy(worker)) {
                throw new Undecided(heap.reason());
            }
        });
    }

    public void watch() {
        long elapsed = System.nanoTime() - start;
        if (progress.isCancelled()) {
            throw new Undecided("the check was interrupted");
        }
        if (elapsed > maxNanos) {
            throw new Undecided(Allowance.timeIsUp(maxNanos) + onTimeout);
        }
        if (elapsed > nextReport) {
            nextReport = elapsed + NANOS_BETWEEN_REPORTS;
            progress.update(property, statistics());
        }
    }

    /** Stops counting the work of the last budget, since what it does from now on is for a warning or a trace. */
    public void freeze() {
        frozen = statistics();
        counted.clear();
    }

    public Statistics statistics() {
        long stored = frozen.stored();
        long visited = frozen.visited();
        long transitions = frozen.transitions();
        long bytes = frozen.bytes();
        for (Budget budget : counted) {
            stored += budget.stored();
            visited += budget.visited();
            transitions += budget.transitions();
            bytes = Math.max(bytes, budget.bytes());
        }
        return new Statistics(stored, visited, transitions, bytes, (System.nanoTime() - start) / 1e9);
    }
}
