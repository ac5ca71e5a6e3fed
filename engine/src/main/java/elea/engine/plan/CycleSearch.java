package elea.engine.plan;

import elea.emptiness.IterativeSearch;
import elea.emptiness.LassoTest;
import elea.emptiness.NestedDfs;
import elea.emptiness.SccSearch;
import elea.emptiness.StackSearch;
import elea.emptiness.SubsumptionSearch;
import elea.engine.input.Options;
import elea.product.Product;
import elea.product.TickClock;
import elea.product.analysis.StructuralNonZeno;
import elea.product.graph.Guessing;
import elea.product.graph.Run;
import elea.product.graph.SeededSubgraph;
import elea.product.graph.SimulationGraph;
import elea.product.graph.ZoneGraph;
import elea.product.timing.Concretiser;
import elea.product.timing.Iterability;
import elea.product.timing.TimedRun;
import elea.storage.Budget;
import elea.storage.Undecided;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Chooses and runs the search for an accepting run of one product. */
public final class CycleSearch {
    /** A refinement that needs more rounds is unrolling a loop, and nested DFS does that faster. */
    private static final int REFINEMENT_ROUNDS = 4;

    /** The edges that the full search follows before it gives up, unless there is a time limit. */
    private static final long FULL_DFS_EFFORT = 1_000_000;

    private final Engine engine;
    private final Options options;
    private final Product product;
    private final Budget budget;
    private final boolean divergent;
    private final LassoTest test;

    public CycleSearch(Engine engine) {
        this.engine = engine;
        options = engine.options;
        product = engine.product;
        budget = engine.budget;
        divergent = options.zeno() == Options.Zeno.EXCLUDE;
        Iterability iterability = new Iterability(engine.system, budget);
        test = new LassoTest(lasso -> iterability.repeats(lasso, divergent), divergent);
    }

    public static boolean asksToGuess(Options options) {
        return options.zeno() == Options.Zeno.EXCLUDE && options.nonZeno().equals(Optional.of(Options.NonZeno.GUESS));
    }

    /** Gives an accepting run its delays. */
    public TimedRun time(Run lasso) {
        TimedRun timed = new Concretiser(engine.system, budget).lasso(lasso, !divergent);
        if (timed == null && !engine.isFinite()) {
            throw new Undecided(
                    "a cycle was found that could not be shown to repeat for ever; " + engine.whyInfinite());
        } else if (timed == null) {
            throw new IllegalStateException("an accepting cycle has no concrete run");
        }
        return timed;
    }

    /** Whether there is an accepting run, where that is the likely answer. */
    public boolean confirmsRun() {
        return byDefault(true).isPresent();
    }

    private Optional<Run> byDefault(boolean likely) {
        return new SubsumptionSearch(
                        engine.system,
                        engine.graph,
                        engine.subsumes(),
                        product.relevance(),
                        test,
                        options.seed(),
                        budget)
                .search(engine::waiting, likely, this::refine);
    }

    public Optional<Run> lasso() {
        // The algorithms for reachable states have nothing to say here, and leave the default in force.
        return switch (options.algorithm().orElse(Options.Algorithm.REACH)) {
            case SCC ->
                guesses()
                        ? guessing(engine.graph)
                        : SccSearch.search(nonZeno(), engine.subsumes() && !asksToGuess(options), false, budget);
            case NDFS -> NestedDfs.search(nonZeno(), engine.subsumes(), budget);
            case ITERATIVE -> iterative(nonZeno()).search(Integer.MAX_VALUE);
            case DFS -> onStack(nonZeno(), StackSearch.Mode.SIMPLE, true, Long.MAX_VALUE);
            case FULL_DFS ->
                onStack(
                        engine.graph,
                        StackSearch.Mode.FULL,
                        !needsNonZeno(),
                        options.timeLimit().isPresent() ? Long.MAX_VALUE : FULL_DFS_EFFORT);
            case REACH, RANDOM -> byDefault(false);
        };
    }

    private Optional<Run> refine(List<SeededSubgraph.Seed> seeds, IntPredicate locations) {
        if (guesses()) {
            return guessing(new SeededSubgraph(engine.graph, seeds, locations));
        }
        ZoneGraph focus = new SeededSubgraph(nonZeno(), seeds, locations);
        IterativeSearch iterative = iterative(focus);
        Optional<Run> lasso = iterative.search(REFINEMENT_ROUNDS);
        return iterative.gaveUp() ? NestedDfs.search(focus, engine.subsumes(), budget) : lasso;
    }

    private IterativeSearch iterative(ZoneGraph graph) {
        return new IterativeSearch(graph, engine.subsumes(), engine::waiting, test, budget);
    }

    private Optional<Run> guessing(ZoneGraph graph) {
        return SccSearch.search(
                new Guessing(graph, engine.graph, product.use()::isZeroChecked, budget), false, true, budget);
    }

    private Optional<Run> onStack(ZoneGraph graph, StackSearch.Mode mode, boolean cyclesCount, long effort) {
        StackSearch search = new StackSearch(graph, mode, test.isRun(), cyclesCount, budget);
        Optional<Run> lasso = search.search(effort);
        String advice = "; --algorithm scc or the default decides this question";
        if (lasso.isEmpty() && search.gaveUp()) {
            throw new Undecided(
                    "the full search stopped after " + effort + " edges, its limit without --time-limit" + advice);
        } else if (lasso.isEmpty() && !engine.system.isWeak()) {
            throw new Undecided("this search found no counterexample, but it can miss one when a component of the"
                    + " automaton has both accepting and rejecting cycles" + advice);
        } else if (lasso.isEmpty() && needsNonZeno()) {
            throw new Undecided(
                    "this search found no counterexample, but it can miss one when the model may have Zeno runs"
                            + advice);
        }
        return lasso;
    }

    /** An automaton with clocks could idle in bounded time, whatever the network does. */
    private boolean needsNonZeno() {
        return divergent && (product.property().clocks() > 0 || !StructuralNonZeno.holds(product.use()));
    }

    private boolean guesses() {
        return asksToGuess(options)
                && product.use().isPlain()
                && !product.property().hasZeroChecks()
                && needsNonZeno();
    }

    /**
     * A graph in which every accepting cycle is a run that counts. A short tick would cut each clock's range into as many
     * zones as ticks fit into it, and one that is no multiple of the model's unit would drift
     * against its loops. So the tick is the largest constant.
     */
    private SimulationGraph nonZeno() {
        long period = Math.max(1, product.largestConstant());
        return needsNonZeno() ? engine.graphOf(new TickClock(engine.system, period, budget)) : engine.graph;
    }
}
