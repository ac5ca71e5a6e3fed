package elea.api;

import java.time.Duration;
import java.util.Optional;

public final class Options {
    private Options() {}
    public Optional<Options.Algorithm> algorithm() { throw null; }
    public Optional<Options.Bounds> bounds() { throw null; }
    public static Options defaults() { throw null; }
    public Optional<Options.Extrapolation> extrapolation() { throw null; }
    public Options.Idle idle() { throw null; }
    public Optional<Long> memoryLimit() { throw null; }
    public Optional<Options.NonZeno> nonZeno() { throw null; }
    public Optional<Options.Order> order() { throw null; }
    public boolean reductions() { throw null; }
    public long seed() { throw null; }
    public Optional<Options.Subsumption> subsumption() { throw null; }
    public Optional<Integer> threads() { throw null; }
    public Optional<Duration> timeLimit() { throw null; }
    public Options withAlgorithm(Options.Algorithm a) { throw null; }
    public Options withBounds(Options.Bounds a) { throw null; }
    public Options withExtrapolation(Options.Extrapolation a) { throw null; }
    public Options withIdle(Options.Idle a) { throw null; }
    public Options withMemoryLimit(long a) { throw null; }
    public Options withNonZeno(Options.NonZeno a) { throw null; }
    public Options withOrder(Options.Order a) { throw null; }
    public Options withReductions(boolean a) { throw null; }
    public Options withSeed(long a) { throw null; }
    public Options withSubsumption(Options.Subsumption a) { throw null; }
    public Options withThreads(int a) { throw null; }
    public Options withTimeLimit(Duration a) { throw null; }
    public Options withZeno(Options.Zeno a) { throw null; }
    public Options.Zeno zeno() { throw null; }
    public enum Algorithm {
        SCC, NDFS, ITERATIVE, DFS, FULL_DFS, REACH, RANDOM;
    }
    public enum Bounds {
        GLOBAL, LOCAL, ON_THE_FLY, LAZY;
    }
    public enum Extrapolation {
        NONE, M, M_PLUS, LU, LU_PLUS;
    }
    public enum Idle {
        ANYWHERE, STUCK, NEVER;
    }
    public enum NonZeno {
        SNZ, GUESS;
    }
    public enum Order {
        BFS, DFS, TOPOLOGICAL, RANDOM;
    }
    public enum Subsumption {
        NONE, INCLUSION, CLOSURE, ALU, G;
    }
    public enum Zeno {
        EXCLUDE, ALLOW;
    }
}
