package elea.engine.input;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What counts as a run, and how to search. Immutable; whatever is not set defaults to the best sound choice. */
public final class Options {
    /** Whether runs that take infinitely many steps in bounded time count. */
    public enum Zeno {
        EXCLUDE,
        ALLOW
    }

    /** Where a run may stop stepping and let time pass for ever. */
    public enum Idle {
        ANYWHERE,
        STUCK,
        NEVER
    }

    /** The first five search for cycles, the last two for reachable states. */
    public enum Algorithm {
        SCC,
        NDFS,
        ITERATIVE,
        DFS,
        FULL_DFS,
        REACH,
        RANDOM
    }

    public enum NonZeno {
        SNZ,
        GUESS
    }

    public enum Subsumption {
        NONE,
        INCLUSION,
        CLOSURE,
        ALU,
        G
    }

    public enum Extrapolation {
        NONE,
        M,
        M_PLUS,
        LU,
        LU_PLUS
    }

    public enum Bounds {
        GLOBAL,
        LOCAL,
        ON_THE_FLY,
        LAZY
    }

    public enum Order {
        BFS,
        DFS,
        TOPOLOGICAL,
        RANDOM
    }

    private Zeno zeno = Zeno.EXCLUDE;
    private Idle idle = Idle.ANYWHERE;
    private @Nullable Algorithm algorithm;
    private @Nullable NonZeno nonZeno;
    private @Nullable Subsumption subsumption;
    private @Nullable Extrapolation extrapolation;
    private @Nullable Bounds bounds;
    private @Nullable Order order;
    private long seed;
    private boolean reductions = true;
    private @Nullable Integer threads;
    private @Nullable Duration timeLimit;
    private @Nullable Long memoryLimit;

    private Options() {}

    public static Options defaults() {
        return new Options();
    }

    public Zeno zeno() {
        return zeno;
    }

    public Options withZeno(Zeno value) {
        return with(copy -> copy.zeno = value);
    }

    public Idle idle() {
        return idle;
    }

    public Options withIdle(Idle value) {
        return with(copy -> copy.idle = value);
    }

    public Optional<Algorithm> algorithm() {
        return Optional.ofNullable(algorithm);
    }

    public Options withAlgorithm(Algorithm value) {
        return with(copy -> copy.algorithm = value);
    }

    public Optional<NonZeno> nonZeno() {
        return Optional.ofNullable(nonZeno);
    }

    public Options withNonZeno(NonZeno value) {
        return with(copy -> copy.nonZeno = value);
    }

    public Optional<Subsumption> subsumption() {
        return Optional.ofNullable(subsumption);
    }

    public Options withSubsumption(Subsumption value) {
        return with(copy -> copy.subsumption = value);
    }

    public Optional<Extrapolation> extrapolation() {
        return Optional.ofNullable(extrapolation);
    }

    public Options withExtrapolation(Extrapolation value) {
        return with(copy -> copy.extrapolation = value);
    }

    public Optional<Bounds> bounds() {
        return Optional.ofNullable(bounds);
    }

    public Options withBounds(Bounds value) {
        return with(copy -> copy.bounds = value);
    }

    public Optional<Order> order() {
        return Optional.ofNullable(order);
    }

    public Options withOrder(Order value) {
        return with(copy -> copy.order = value);
    }

    public long seed() {
        return seed;
    }

    /** The same seed gives the same run of a random search. */
    public Options withSeed(long value) {
        return with(copy -> copy.seed = value);
    }

    public boolean reductions() {
        return reductions;
    }

    /** Without reductions of the model, state counts match those of the papers. */
    public Options withReductions(boolean value) {
        return with(copy -> copy.reductions = value);
    }

    public Optional<Integer> threads() {
        return Optional.ofNullable(threads);
    }

    /** The most threads that a search may use; by default one for each core. With one, every run is the same. */
    public Options withThreads(int value) {
        if (value < 1) {
            throw new IllegalArgumentException("a search needs at least one thread");
        }
        return with(copy -> copy.threads = value);
    }

    public Optional<Duration> timeLimit() {
        return Optional.ofNullable(timeLimit);
    }

    /** The time that each property may take. */
    public Options withTimeLimit(Duration value) {
        return with(copy -> copy.timeLimit = value);
    }

    public Optional<Long> memoryLimit() {
        return Optional.ofNullable(memoryLimit);
    }

    /** The bytes that the tables of a search may take. */
    public Options withMemoryLimit(long value) {
        return with(copy -> copy.memoryLimit = value);
    }

    private Options with(Consumer<Options> change) {
        Options copy = new Options();
        copy.zeno = zeno;
        copy.idle = idle;
        copy.algorithm = algorithm;
        copy.nonZeno = nonZeno;
        copy.subsumption = subsumption;
        copy.extrapolation = extrapolation;
        copy.bounds = bounds;
        copy.order = order;
        copy.seed = seed;
        copy.reductions = reductions;
        copy.threads = threads;
        copy.timeLimit = timeLimit;
        copy.memoryLimit = memoryLimit;
        change.accept(copy);
        return copy;
    }
}
