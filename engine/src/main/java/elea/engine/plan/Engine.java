package elea.engine.plan;

import elea.emptiness.SearchContext;
import elea.emptiness.store.AdaptiveStore;
import elea.emptiness.store.FaultOnRun;
import elea.emptiness.store.Nodes;
import elea.emptiness.store.Store;
import elea.emptiness.store.Waiting;
import elea.engine.input.Options;
import elea.engine.result.RunTimeError;
import elea.engine.trace.Traces;
import elea.frontend.network.Network;
import elea.frontend.source.Diagnostic;
import elea.ltl.BoundAutomaton;
import elea.product.Product;
import elea.product.PropertyAutomaton;
import elea.product.TickClock;
import elea.product.TimedAutomaton;
import elea.product.TimedSystem;
import elea.product.analysis.ClockBounds;
import elea.product.analysis.StructuralNonZeno;
import elea.product.analysis.TopologicalRanks;
import elea.product.code.ModelFault;
import elea.product.graph.AdaptiveBounds;
import elea.product.graph.DiscreteGraph;
import elea.product.graph.Lifter;
import elea.product.graph.ProductGraph;
import elea.product.graph.Run;
import elea.product.graph.ZoneGraph;
import elea.product.timing.Concretiser;
import elea.product.timing.TimedRun;
import elea.storage.Budget;
import elea.storage.Undecided;
import elea.zones.Constraint;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** One product with its state graph, built as a {@link Plan} says. */
public final class Engine {
    /** A search without a finite abstraction need not end, so it gets this much time unless the user sets a limit. */
    static final Duration TIME_WITHOUT_ABSTRACTION = Duration.ofSeconds(10);

    public final Plan plan;
    public final Budget budget;
    public final SearchContext context;
    public final Product product;

    /** What the graph is built of: the product, unless this engine is {@link #on} a refinement of it. */
    public final TimedSystem system;

    public final ProductGraph graph;

    public Engine(Planner planner, BoundAutomaton automaton, ResourceMonitor monitor, Budget budget) {
        this.budget = budget;
        context = new SearchContext(budget, monitor.thresholds());
        Question question = planner.question();
        PropertyAutomaton property = new PropertyAutomaton(
                automaton.automaton(), question.use().network().clocks().size());
        plan = planner.plan(property, automaton.atoms(), monitor.thresholds(), budget);
        product = Product.of(
                plan.model(),
                plan.reductions(),
                plan.clockBounds(),
                property,
                automaton.atoms(),
                question.idling(),
                monitor.thresholds().wideFrom(),
                budget);
        system = product;
        limitTime(monitor);
        graph = graphOf(product);
    }

    private Engine(Engine base, TimedSystem system) {
        this.system = system;
        plan = base.plan;
        budget = base.budget;
        context = base.context;
        product = base.product;
        graph = graphOf(system);
    }

    /** An engine for the model alone. */
    public static Engine withoutAutomaton(Planner planner, ResourceMonitor monitor, Budget budget) {
        return new Engine(planner, new BoundAutomaton(PropertyAutomaton.universal(), List.of()), monitor, budget);
    }

    public Engine on(TimedSystem refinement) {
        return new Engine(this, refinement);
    }

    /** Puts this engine under the limits of another property. */
    public void resume(ResourceMonitor monitor) {
        monitor.adopt(budget);
        limitTime(monitor);
    }

    private void limitTime(ResourceMonitor monitor) {
        if (!isFinite()) {
            monitor.limitTime(TIME_WITHOUT_ABSTRACTION, "; " + whyInfinite());
        }
    }

    public Network network() {
        return plan.model().source();
    }

    public boolean isFinite() {
        return plan.clockBounds().divergence() == null;
    }

    String whyInfinite() {
        ClockBounds.Divergence divergence =
                Objects.requireNonNull(plan.clockBounds().divergence());
        String guard = "`" + divergence.guard().text() + "` (" + divergence.guard() + ")";
        if (divergence.update().equals(plan.question().use().stopwatch())) {
            return guard + " compares a stopwatch with another clock, so the zone graph may be infinite";
        }
        String cause = divergence.update().equals(divergence.guard())
                ? guard + " gives too many different constraints"
                : "the update `" + divergence.update().text() + "` (" + divergence.update() + ") turns " + guard
                        + " into ever new constraints";
        return "the analysis of the clocks does not converge, because " + cause
                + ", so the zone graph may be infinite; an upper bound on the clocks in that edge's guard would help";
    }

    private ProductGraph graphOf(TimedAutomaton automaton) {
        return plan.zones() || automaton.clocks() > 0 ? zoneGraphOf(automaton) : new DiscreteGraph(automaton, budget);
    }

    private ZoneGraph zoneGraphOf(TimedAutomaton automaton) {
        return new ZoneGraph(automaton, plan.abstraction(), largestConstant(), budget);
    }

    /** Requires a plan with zones. */
    public ZoneGraph zoneGraph() {
        assert plan.zones();
        return (ZoneGraph) graph;
    }

    private long largestConstant() {
        return Math.max(
                plan.question().use().largestConstant(), product.property().largestConstant());
    }

    /**
     * Whether a cycle may have only Zeno runs that do not count. An automaton with clocks could idle in bounded time.
     */
    boolean mustExcludeZenoRuns() {
        return plan.isDivergent()
                && (product.property().clocks() > 0
                        || !StructuralNonZeno.holds(plan.question().use(), budget));
    }

    /**
     * The period of the tick clock; 0 if none is needed. A short tick would cut each clock's range into as many zones
     * as ticks fit into it, and one that is no multiple of the model's unit would drift against its loops. So the tick
     * is the largest constant.
     */
    public long tick() {
        return mustExcludeZenoRuns() ? Math.max(1, largestConstant()) : 0;
    }

    /** The graph with a tick clock of some period above 0, in which every accepting cycle is a run that counts. */
    public ZoneGraph ticking(long tick) {
        return zoneGraphOf(new TickClock(system, tick, budget));
    }

    public Waiting waiting(Nodes nodes) {
        Options options = plan.options();
        if (plan.search() == SearchKind.RANDOM) {
            return Waiting.deepRandom(options.seed(), budget);
        } else if (options.order().isEmpty()) {
            return Waiting.breadthFirst(true, budget);
        }
        return switch (options.order().get()) {
            case BFS -> Waiting.breadthFirst(false, budget);
            case DFS -> Waiting.depthFirst(budget);
            case RANDOM -> Waiting.random(options.seed(), budget);
            case TOPOLOGICAL -> {
                TopologicalRanks ranks = new TopologicalRanks(network());
                yield Waiting.ranked(
                        node -> ranks.rank(p -> product.location(system.origin(nodes.state(node)), p)), budget);
            }
        };
    }

    /** The store for a search for reachable states. */
    public Store store(Nodes nodes) {
        if (plan.adaptiveBounds() == null) {
            return Store.withoutEdges(nodes, plan.subsumes());
        }
        boolean lazy = plan.adaptiveBounds() == Options.Bounds.LAZY;
        boolean closure = plan.subsumption() == Options.Subsumption.CLOSURE;
        return new AdaptiveStore(nodes, new AdaptiveBounds(product, zoneGraph(), lazy, closure, budget));
    }

    /** A run that a search has found, as a run of the model as written. */
    Run lift(Run found) {
        return Lifter.lift(system, found, budget);
    }

    /** Whether some real run follows a path. */
    public boolean isReal(Run path) {
        return new Concretiser(system, budget).finite(lift(path), List::of) != null;
    }

    private RuntimeException error(FaultOnRun found) {
        Diagnostic diagnostic = found.fault().diagnostic();
        // Without stopwatches the guard is known to be met, and the trace ends as the faulty step begins to wait.
        long[] guard = system.hasStopwatches()
                ? Arrays.stream(found.fault().guard())
                        .filter(test -> Math.max(Constraint.x(test), Constraint.y(test)) <= system.clocks())
                        .toArray()
                : new long[0];
        TimedRun steps = new Concretiser(system, budget)
                .finite(lift(found.run()), zone -> zone.constrain(guard) ? List.of(zone) : List.of());
        return steps != null
                ? new RunTimeError(diagnostic, Traces.finite(system, steps))
                : new Undecided(
                        "the approximation of the stopwatches meets a run-time error on a path that is no real run: "
                                + diagnostic.message() + " (" + diagnostic.span() + ")");
    }

    /** Runs searches on this engine, and gives a run-time error of the model the steps that led to it. */
    public <T> T run(Supplier<T> searches) {
        try {
            return searches.get();
        } catch (FaultOnRun fault) {
            throw error(fault);
        } catch (ModelFault fault) {
            throw new RunTimeError(fault.diagnostic(), null);
        }
    }
}
