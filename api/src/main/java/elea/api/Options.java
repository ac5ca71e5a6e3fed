package elea.api;

import java.time.Duration;
import java.util.Optional;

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

    private final elea.engine.input.Options inner;

    private Options(elea.engine.input.Options inner) {
        this.inner = inner;
    }

    public static Options defaults() {
        return new Options(elea.engine.input.Options.defaults());
    }

    public Zeno zeno() {
        return Zeno.valueOf(inner.zeno().name());
    }

    public Options withZeno(Zeno value) {
        return new Options(inner.withZeno(elea.engine.input.Options.Zeno.valueOf(value.name())));
    }

    public Idle idle() {
        return Idle.valueOf(inner.idle().name());
    }

    public Options withIdle(Idle value) {
        return new Options(inner.withIdle(elea.engine.input.Options.Idle.valueOf(value.name())));
    }

    public Optional<Algorithm> algorithm() {
        return inner.algorithm().map(value -> Algorithm.valueOf(value.name()));
    }

    public Options withAlgorithm(Algorithm value) {
        return new Options(inner.withAlgorithm(elea.engine.input.Options.Algorithm.valueOf(value.name())));
    }

    public Optional<NonZeno> nonZeno() {
        return inner.nonZeno().map(value -> NonZeno.valueOf(value.name()));
    }

    public Options withNonZeno(NonZeno value) {
        return new Options(inner.withNonZeno(elea.engine.input.Options.NonZeno.valueOf(value.name())));
    }

    public Optional<Subsumption> subsumption() {
        return inner.subsumption().map(value -> Subsumption.valueOf(value.name()));
    }

    public Options withSubsumption(Subsumption value) {
        return new Options(inner.withSubsumption(elea.engine.input.Options.Subsumption.valueOf(value.name())));
    }

    public Optional<Extrapolation> extrapolation() {
        return inner.extrapolation().map(value -> Extrapolation.valueOf(value.name()));
    }

    public Options withExtrapolation(Extrapolation value) {
        return new Options(inner.withExtrapolation(elea.engine.input.Options.Extrapolation.valueOf(value.name())));
    }

    public Optional<Bounds> bounds() {
        return inner.bounds().map(value -> Bounds.valueOf(value.name()));
    }

    public Options withBounds(Bounds value) {
        return new Options(inner.withBounds(elea.engine.input.Options.Bounds.valueOf(value.name())));
    }

    public Optional<Order> order() {
        return inner.order().map(value -> Order.valueOf(value.name()));
    }

    public Options withOrder(Order value) {
        return new Options(inner.withOrder(elea.engine.input.Options.Order.valueOf(value.name())));
    }

    public long seed() {
        return inner.seed();
    }

    /** The same seed gives the same run of a random search. */
    public Options withSeed(long value) {
        return new Options(inner.withSeed(value));
    }

    public boolean reductions() {
        return inner.reductions();
    }

    /** Without reductions of the model, state counts match those of the papers. */
    public Options withReductions(boolean value) {
        return new Options(inner.withReductions(value));
    }

    public Optional<Integer> threads() {
        return inner.threads();
    }

    /** The most threads that a search may use; by default one for each core. With one, every run is the same. */
    public Options withThreads(int value) {
        return new Options(inner.withThreads(value));
    }

    public Optional<Duration> timeLimit() {
        return inner.timeLimit();
    }

    /** The time that each property may take. */
    public Options withTimeLimit(Duration value) {
        return new Options(inner.withTimeLimit(value));
    }

    public Optional<Long> memoryLimit() {
        return inner.memoryLimit();
    }

    /** The bytes that the tables of a search may take. */
    public Options withMemoryLimit(long value) {
        return new Options(inner.withMemoryLimit(value));
    }

    elea.engine.input.Options inner() {
        return inner;
    }
}
