package elea.engine.plan;

import elea.emptiness.store.AdaptiveStore;
import elea.emptiness.store.CoveringStore;
import elea.emptiness.store.FaultOnRun;
import elea.emptiness.store.Nodes;
import elea.emptiness.store.Store;
import elea.emptiness.store.Waiting;
import elea.engine.input.Options;
import elea.engine.result.RunTimeError;
import elea.engine.trace.Traces;
import elea.ltl.BoundAutomaton;
import elea.product.Idling;
import elea.product.Product;
import elea.product.PropertyAutomaton;
import elea.product.TimedAutomaton;
import elea.product.TimedSystem;
import elea.product.analysis.ClockBounds;
import elea.product.analysis.ClockUse;
import elea.product.analysis.TopologicalRanks;
import elea.product.code.ModelFault;
import elea.product.graph.Abstraction;
import elea.product.graph.AdaptiveBounds;
import elea.product.graph.SimulationGraph;
import elea.product.timing.Concretiser;
import elea.product.timing.TimedRun;
import elea.storage.Budget;
import elea.zones.ActiveClocksBuilder;
import elea.zones.Extrapolation;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** One product with its zone graph, set up as some options ask. */
public final class Engine {
    /** A search without a finite abstraction need not end, so it gets this much time unless the user sets a limit. */
    static final Duration TIME_WITHOUT_ABSTRACTION = Duration.ofSeconds(10);

    public final Options options;
    public final Budget budget;
    public final Product product;

    /** What the graph is built of: the product, unless this engine is {@link #on} a refinement of it. */
    public final TimedSystem system;

    public final SimulationGraph graph;
    private final Abstraction abstraction;

    /** Requires options that {@link Soundness} has passed. */
    public Engine(
            ClockUse use,
            BoundAutomaton automaton,
            Idling idling,
            Set<ClockBounds.Need> ownNeeds,
            Options options,
            ResourceMonitor monitor,
            Budget budget) {
        this.options = options;
        this.budget = budget;
        Set<ClockBounds.Need> needs = new HashSet<>(ownNeeds);
        if (options.bounds().equals(Optional.of(Options.Bounds.GLOBAL))) {
            needs.add(ClockBounds.Need.GLOBAL);
        }
        if (!options.reductions()) {
            needs.add(ClockBounds.Need.TRIVIAL_BOUNDS);
        }
        PropertyAutomaton property = new PropertyAutomaton(
                automaton.automaton(), use.network().clocks().size());
        Product whole = Product.of(use, property, automaton.atoms(), idling, needs, budget);
        product = options.reductions() ? whole.reduced() : whole;
        system = product;
        limitTime(monitor);
        abstraction = abstraction();
        graph = graphOf(product);
    }

    private Engine(Engine base, TimedSystem system) {
        this.system = system;
        options = base.options;
        budget = base.budget;
        product = base.product;
        abstraction = base.abstraction;
        graph = graphOf(system);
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

    /** An engine for the states that the network can reach. */
    public static Engine unwatched(
            ClockUse use, Set<ClockBounds.Need> needs, Options options, ResourceMonitor monitor, Budget budget) {
        BoundAutomaton everything = new BoundAutomaton(PropertyAutomaton.universal(), List.of());
        return new Engine(use, everything, Idling.NEVER, needs, options, monitor, budget);
    }

    private Abstraction abstraction() {
        boolean simulation = !options.subsumption().equals(Optional.of(Options.Subsumption.INCLUSION));
        if (product.use().obstacleToExtrapolation() != null) {
            return new Abstraction(ActiveClocksBuilder.Shape.SQUARE, Extrapolation.NONE, simulation, isFinite());
        }
        boolean exact = usesClosure() || Soundness.isAdaptive(options);
        Options.Extrapolation chosen =
                options.extrapolation().orElse(exact ? Options.Extrapolation.NONE : Options.Extrapolation.LU_PLUS);
        Extrapolation operator =
                switch (chosen) {
                    case NONE -> Extrapolation.NONE;
                    case M, LU -> Extrapolation.LU;
                    case M_PLUS, LU_PLUS -> Extrapolation.LU_PLUS;
                };
        boolean maxima = usesClosure() || chosen == Options.Extrapolation.M || chosen == Options.Extrapolation.M_PLUS;
        return isFinite()
                ? new Abstraction(
                        maxima ? ActiveClocksBuilder.Shape.M : ActiveClocksBuilder.Shape.LU, operator, simulation, true)
                : new Abstraction(ActiveClocksBuilder.Shape.SQUARE, Extrapolation.NONE, simulation, false);
    }

    /** With L and U both at their maximum, a zone's aLU abstraction is its region closure. */
    boolean usesClosure() {
        return options.subsumption().equals(Optional.of(Options.Subsumption.CLOSURE));
    }

    /** Whoever names a part of the search for reachable states, or wants the papers' counts, gets that search alone. */
    public static boolean choosesItsSearch(Options options) {
        return options.reductions()
                && options.algorithm().isEmpty()
                && options.order().isEmpty()
                && options.bounds().isEmpty()
                && options.subsumption().isEmpty()
                && options.extrapolation().isEmpty();
    }

    boolean subsumes() {
        return !options.subsumption().equals(Optional.of(Options.Subsumption.NONE));
    }

    public boolean isFinite() {
        return product.bounds().divergence() == null;
    }

    String whyInfinite() {
        ClockBounds.Divergence divergence =
                Objects.requireNonNull(product.bounds().divergence());
        String guard = "`" + divergence.guard().text() + "` (" + divergence.guard() + ")";
        String cause = divergence.update().equals(divergence.guard())
                ? guard + " gives too many different constraints"
                : "the update `" + divergence.update().text() + "` (" + divergence.update() + ") turns " + guard
                        + " into ever new constraints";
        return "the analysis of the clocks does not converge, because " + cause
                + ", so the zone graph may be infinite; an upper bound on the clocks in that edge's guard would help";
    }

    public SimulationGraph graphOf(TimedAutomaton automaton) {
        return new SimulationGraph(automaton, abstraction, product.largestConstant(), budget);
    }

    public Waiting waiting(Nodes nodes) {
        if (options.order().isEmpty()) {
            return Waiting.breadthFirst(true, budget);
        }
        return switch (options.order().get()) {
            case BFS -> Waiting.breadthFirst(false, budget);
            case DFS -> Waiting.depthFirst(budget);
            case RANDOM -> Waiting.random(options.seed(), budget);
            case TOPOLOGICAL -> {
                TopologicalRanks ranks = new TopologicalRanks(product.use().network());
                yield Waiting.ranked(
                        node -> ranks.rank(p -> product.locationOf(system.origin(nodes.location(node)), p)), budget);
            }
        };
    }

    public Store store(Nodes nodes) {
        if (Soundness.isAdaptive(options) && isFinite()) {
            boolean lazy = options.bounds().get() == Options.Bounds.LAZY;
            return new AdaptiveStore(nodes, new AdaptiveBounds(product, graph, lazy, usesClosure(), budget));
        }
        return subsumes() ? new CoveringStore(nodes) : Store.exact(nodes);
    }

    /** Runs searches on this engine, and gives a run-time error of the model the steps that led to it. */
    public <T> T run(Supplier<T> searches) {
        try {
            return searches.get();
        } catch (FaultOnRun fault) {
            TimedRun steps = new Concretiser(system, budget).finite(fault.run(), List::of);
            throw new RunTimeError(fault.diagnostic(), Traces.finite(system, steps));
        } catch (ModelFault fault) {
            throw new RunTimeError(fault.diagnostic(), null);
        }
    }
}
