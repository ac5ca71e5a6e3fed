package elea.engine.prove;

import elea.certify.Certifier;
import elea.certify.evidence.Certificate;
import elea.emptiness.ClosedGraph;
import elea.emptiness.store.AdaptiveStore;
import elea.emptiness.store.Nodes;
import elea.emptiness.store.Store;
import elea.engine.input.Options;
import elea.engine.plan.Engine;
import elea.engine.plan.LazyChoice;
import elea.engine.plan.ResourceMonitor;
import elea.engine.plan.Soundness;
import elea.engine.plan.StateSpace;
import elea.frontend.network.Condition;
import elea.frontend.network.Network;
import elea.ltl.BoundAutomaton;
import elea.product.Idling;
import elea.product.Product;
import elea.product.StateFormula;
import elea.product.TickClock;
import elea.product.analysis.ClockBounds;
import elea.product.analysis.ClockUse;
import elea.product.analysis.StructuralNonZeno;
import elea.product.graph.SeededSubgraph;
import elea.product.graph.SimulationGraph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Finds the certificate of a verdict that is already known. It searches again, without reductions of the model,
 * so that the search behind the verdict stays free to take shortcuts that no checker knows.
 */
final class CertificateSearch {
    /** A refinement that needs more rounds is unrolling a loop, and a depth-first search does that faster. */
    private static final int REFINEMENT_ROUNDS = 4;

    private final Network network;
    private final Options options;
    private final Optional<Options.Bounds> askedBounds;
    private final ResourceMonitor monitor;

    CertificateSearch(Network network, Options asked, ResourceMonitor monitor) {
        this.network = network;
        this.monitor = monitor;
        askedBounds = asked.bounds();
        Options plain = Options.defaults()
                .withZeno(asked.zeno())
                .withIdle(asked.idle())
                .withSeed(asked.seed())
                .withReductions(false);
        options = asked.order().map(plain::withOrder).orElse(plain);
    }

    /** Requires a goal that cannot be reached. */
    Certificate unreachable(Condition goal) {
        Set<ClockBounds.Need> needs =
                StateFormula.mentionsDeadlock(goal) ? Set.of(ClockBounds.Need.NEGATIONS) : Set.of();
        ClockUse use = new ClockUse(network, List.of(goal));
        Function<Options, Engine> engines =
                chosen -> Engine.unwatched(use, needs, chosen, monitor, monitor.uncounted(Long.MAX_VALUE));
        Engine engine =
                engines.apply(needs.isEmpty() && use.obstacleToExtrapolation() == null ? withBounds(engines) : options);
        return engine.run(() -> {
            CertificateBuilder builder = new CertificateBuilder(engine);
            Nodes nodes = new Nodes(engine.graph, engine.budget);
            Store store = engine.store(nodes);
            ClosedGraph closed = ClosedGraph.reachable(nodes, store, engine::waiting);
            if (store instanceof AdaptiveStore adaptive) {
                builder.addAdaptive(nodes, adaptive);
            } else {
                builder.addPlain(closed, (node, state) -> null);
            }
            return builder.build(0, 0);
        });
    }

    /** Where lazy bounds have made the verdict cheap, static ones may need exponentially more nodes. */
    private Options withBounds(Function<Options, Engine> engines) {
        Options asked = askedBounds.map(options::withBounds).orElse(options);
        if (askedBounds.isPresent() && !Soundness.isAdaptive(asked)) {
            return options;
        }
        Optional<StateSpace> better = LazyChoice.ifBetter(asked, chosen -> StateSpace.of(engines.apply(chosen)));
        return better.isPresent() ? LazyChoice.lazy(asked) : asked;
    }

    /** Requires an automaton that accepts no run. */
    Certificate empty(BoundAutomaton violations) {
        Idling idling = Idling.valueOf(options.idle().name());
        Engine engine = new Engine(
                new ClockUse(network, List.of()),
                violations,
                idling,
                Set.of(),
                options,
                monitor,
                monitor.uncounted(Long.MAX_VALUE));
        return engine.run(() -> {
            CertificateBuilder builder = new CertificateBuilder(engine);
            AutomatonRanks outer = new AutomatonRanks(violations.automaton(), engine.budget);
            ClosedGraph closed = ClosedGraph.covering(engine.graph, engine::waiting, engine.budget);
            Ranking ranking = new Ranking(closed, isDivergent());
            builder.addPlain(closed, (node, state) -> outer.lift(state, ranking.of(node)));
            long tick = ranking.unexplained().isEmpty()
                    ? 0
                    : refine(engine, closed.nodes(), ranking.unexplained(), outer, builder);
            return builder.build(Certifier.fingerprint(violations.automaton()), tick);
        });
    }

    /** Adds refined nodes for all that some nodes reach within their locations, and returns the length of a tick. */
    private long refine(Engine engine, Nodes nodes, BitSet left, AutomatonRanks outer, CertificateBuilder builder) {
        List<SeededSubgraph.Seed> seeds = new ArrayList<>();
        BitSet locations = new BitSet();
        left.stream().forEach(node -> {
            seeds.add(new SeededSubgraph.Seed(
                    engine.graph, nodes.location(node), nodes.zone(node), () -> nodes.pathTo(node)));
            locations.set(nodes.location(node));
        });
        Product product = engine.product;
        boolean ticks = isDivergent() && (product.property().clocks() > 0 || !StructuralNonZeno.holds(product.use()));
        long tick = ticks ? Math.max(1, product.largestConstant()) : 0;
        SimulationGraph graph = ticks ? engine.graphOf(new TickClock(product, tick, engine.budget)) : engine.graph;
        SeededSubgraph focus = new SeededSubgraph(graph, seeds, locations::get);
        Predicate<ClosedGraph> add = closed -> {
            Ranking ranking = new Ranking(closed, isDivergent());
            if (ranking.unexplained().isEmpty()) {
                builder.addRefined(closed, graph, (node, state) -> outer.lift(state, ranking.of(node)));
            }
            return ranking.unexplained().isEmpty();
        };
        if (ClosedGraph.refined(focus, engine::waiting, isDivergent(), REFINEMENT_ROUNDS, engine.budget.scratch())
                        .filter(add)
                        .isEmpty()
                && !add.test(ClosedGraph.withRealCycles(focus, engine.budget))) {
            throw new IllegalStateException("the search for a certificate has met an accepting cycle");
        }
        return tick;
    }

    private boolean isDivergent() {
        return options.zeno() == Options.Zeno.EXCLUDE;
    }
}
