package elea.engine.plan;

import elea.emptiness.Outcome;
import elea.emptiness.Search;
import elea.emptiness.SearchContext;
import elea.emptiness.cycles.LassoTest;
import elea.emptiness.portfolio.CyclePortfolio;
import elea.emptiness.portfolio.Probes;
import elea.emptiness.search.IterativeSearch;
import elea.emptiness.search.NestedDfs;
import elea.emptiness.search.SccSearch;
import elea.emptiness.search.StackSearch;
import elea.emptiness.search.SubsumptionSearch;
import elea.emptiness.search.UnfoldingSearch;
import elea.product.analysis.Relevance;
import elea.product.graph.Guessing;
import elea.product.graph.ProductGraph;
import elea.product.graph.Run;
import elea.product.graph.SeededSubgraph;
import elea.product.graph.StateGraph;
import elea.product.timing.Concretiser;
import elea.product.timing.Iterability;
import elea.product.timing.TimedRun;
import elea.storage.Undecided;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** Builds and runs the search for an accepting run that a plan names. */
public final class CycleSearch {
    /** The edges that the full search follows before it gives up, unless there is a time limit. */
    private static final long FULL_DFS_EFFORT = 1_000_000;

    private final Engine engine;
    private final Plan plan;
    private final SearchContext context;
    private final boolean divergent;
    private final LassoTest test;

    public CycleSearch(Engine engine) {
        this(engine, lasso -> true);
    }

    /** @param isComplete with stopwatches, what else a lasso must pass to be real */
    public CycleSearch(Engine engine, Predicate<Run> isComplete) {
        this.engine = engine;
        plan = engine.plan;
        context = engine.context;
        divergent = plan.isDivergent();
        Iterability iterability = new Iterability(engine.system, engine.budget);
        test = new LassoTest(
                lasso -> iterability.repeats(lasso, divergent)
                        && (!engine.system.hasStopwatches() || isComplete.test(lasso)),
                divergent);
    }

    /** Gives an accepting run its delays. */
    public TimedRun time(Run lasso) {
        TimedRun timed = new Concretiser(engine.system, engine.budget).lasso(lasso, !divergent);
        if (timed == null && !engine.isFinite()) {
            throw new Undecided(
                    "a cycle was found that could not be shown to repeat for ever; " + engine.whyInfinite());
        } else if (timed == null && engine.system.hasStopwatches()) {
            throw new Undecided("a cycle was found that is too long to be given delays that repeat");
        } else if (timed == null) {
            throw new IllegalStateException("an accepting cycle has no concrete run");
        }
        return timed;
    }

    /** Whether there is an accepting run, where that is the likely answer. */
    public boolean confirmsRun() {
        return real(portfolio(true)).isPresent();
    }

    /**
     * An accepting lasso, or nothing if it is proved that there is none.
     *
     * @throws Undecided if the search gives up
     */
    public Optional<Run> lasso() {
        return real(search()).map(engine::lift);
    }

    /** With stopwatches, only the absence of a cycle can be taken from the graph. */
    private Optional<Run> real(Search search) {
        Optional<Run> lasso = search.run().decide();
        if (lasso.isEmpty() || !engine.system.hasStopwatches() || test.isRun().test(lasso.get())) {
            return lasso;
        }
        Optional<Run> other = UnfoldingSearch.forLasso(engine.graph, engine::isReal, test.isRun(), context)
                .run()
                .asGuess();
        if (other.isEmpty()) {
            throw new Undecided(
                    "the approximation of the stopwatches has a cycle that would decide the property, but no"
                            + " real run was found that repeats it with the same delays");
        }
        return other;
    }

    private Search search() {
        return switch (plan.search()) {
            case PORTFOLIO -> portfolio(false);
            case SCC -> guesses() ? guessing(engine.graph) : new SccSearch(nonZeno(), plan.subsumes(), false, context);
            case NDFS -> new NestedDfs(nonZeno(), plan.subsumes(), context);
            case ITERATIVE -> iterative(nonZeno(), Integer.MAX_VALUE);
            case DFS -> onStack(nonZeno(), StackSearch.Mode.SIMPLE, true, Long.MAX_VALUE);
            case FULL_DFS ->
                onStack(
                        engine.graph,
                        StackSearch.Mode.FULL,
                        !engine.mustExcludeZenoRuns(),
                        plan.options().timeLimit().isPresent() ? Long.MAX_VALUE : FULL_DFS_EFFORT);
            case REACH, RANDOM -> throw new IllegalStateException("a search for states was planned for runs");
        };
    }

    private Search portfolio(boolean likely) {
        Relevance relevance = new Relevance(engine.network(), plan.observed());
        Probes probes = new Probes(
                engine.system,
                engine.graph,
                relevance,
                test.isRun(),
                plan.options().seed(),
                context);
        CyclePortfolio.Searches searches = (order, listener) ->
                new SubsumptionSearch(engine.graph, plan.subsumes(), order, test, listener, this::refinement, context);
        return new CyclePortfolio(engine.system, searches, engine::waiting, probes, relevance, likely);
    }

    private Search refinement(List<SeededSubgraph.Seed> seeds, IntPredicate states) {
        if (guesses()) {
            return guessing(new SeededSubgraph(engine.graph, seeds, states));
        }
        boolean subsumes = plan.subsumes() && SearchKind.NDFS.takesSubsumption(false, engine.system.hasStopwatches());
        StateGraph left = new SeededSubgraph(nonZeno(), seeds, states);
        return () -> iterative(left, context.thresholds().refinementRounds())
                .run()
                .orElse(() -> new NestedDfs(left, subsumes, context).run());
    }

    private Search iterative(StateGraph graph, int rounds) {
        return new IterativeSearch(graph, plan.subsumes(), engine::waiting, test, rounds, context);
    }

    private boolean guesses() {
        return plan.guesses() && engine.mustExcludeZenoRuns();
    }

    private Search guessing(StateGraph graph) {
        IntPredicate zeroChecked = plan.question().use()::isZeroChecked;
        return new SccSearch(new Guessing(graph, engine.zoneGraph(), zeroChecked, engine.budget), false, true, context);
    }

    private Search onStack(StateGraph graph, StackSearch.Mode mode, boolean cyclesCount, long effort) {
        var premises = new StackSearch.Premises(cyclesCount, engine.system.isWeak(), engine.mustExcludeZenoRuns());
        return () -> {
            Outcome outcome = new StackSearch(graph, mode, test.isRun(), premises, effort, context).run();
            return outcome instanceof Outcome.GaveUp gaveUp
                    ? new Outcome.GaveUp(gaveUp.reason() + "; --algorithm scc or the default decides this question")
                    : outcome;
        };
    }

    /** A graph in which every accepting cycle is a run that counts. */
    private ProductGraph nonZeno() {
        long tick = engine.tick();
        return tick == 0 ? engine.graph : engine.ticking(tick);
    }
}
