package elea.engine.prove;

import elea.certify.Certifier;
import elea.certify.evidence.Certificate;
import elea.emptiness.search.ClosedGraph;
import elea.emptiness.store.AdaptiveStore;
import elea.emptiness.store.Nodes;
import elea.emptiness.store.Store;
import elea.engine.input.Options;
import elea.engine.plan.Engine;
import elea.engine.plan.LazyChoice;
import elea.engine.plan.Planner;
import elea.engine.plan.Question;
import elea.engine.plan.ResourceMonitor;
import elea.engine.plan.StateSpace;
import elea.frontend.network.Condition;
import elea.frontend.network.Network;
import elea.ltl.BoundAutomaton;
import elea.ltl.Specification;
import elea.ltl.Translator;
import elea.product.StateFormula;
import elea.product.analysis.ClockUse;
import elea.product.graph.SeededSubgraph;
import elea.product.graph.ZoneGraph;
import elea.storage.Undecided;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Finds the certificate of a verdict that is already known. It searches again, without reductions of the model,
 * so that the search behind the verdict stays free to take shortcuts that no checker knows.
 */
final class CertificateSearch {
    private final Network network;
    private final Options options;
    private final Optional<Options.Bounds> askedBounds;
    private final ResourceMonitor monitor;

    CertificateSearch(Network network, Options asked, ResourceMonitor monitor) {
        this.network = network;
        this.monitor = monitor;
        askedBounds = asked.bounds();
        Options plain =
                Options.defaults().withZeno(asked.zeno()).withIdle(asked.idle()).withSeed(asked.seed());
        options = asked.order().map(plain::withOrder).orElse(plain);
    }

    /** For a goal that cannot be reached. For any other, the checker would reject what this returns. */
    Certificate unreachable(Condition goal) {
        Question question =
                Question.states(new ClockUse(network, List.of(goal))).forCertificate();
        Function<Planner, Engine> engines =
                chosen -> Engine.withoutAutomaton(chosen, monitor, monitor.uncounted(Long.MAX_VALUE));
        Engine engine = engines.apply(withBounds(question, engines));
        return engine.run(() -> {
            CertificateBuilder builder = new CertificateBuilder(engine);
            Nodes nodes = new Nodes(engine.graph, engine.context);
            Store store = engine.store(nodes);
            ClosedGraph closed = ClosedGraph.reachable(nodes, store, engine::waiting);
            if (engine.product.hasStopwatches()) {
                StateFormula formula = new StateFormula(engine.product, goal, engine.budget);
                if (closed.members().stream()
                        .anyMatch(node -> !formula.within(
                                        nodes.state(node), engine.graph.toDbm(nodes.state(node), nodes.zone(node)))
                                .isEmpty())) {
                    throw coarser();
                }
            }
            if (store instanceof AdaptiveStore adaptive) {
                builder.addAdaptive(nodes, adaptive);
            } else {
                builder.addPlain(closed, (node, state) -> null);
            }
            return builder.build(0, 0);
        });
    }

    /** Where lazy bounds have made the verdict cheap, static ones may need exponentially more nodes. */
    private Planner withBounds(Question question, Function<Planner, Engine> engines) {
        boolean staticBounds = askedBounds.isPresent()
                && askedBounds.get() != Options.Bounds.LAZY
                && askedBounds.get() != Options.Bounds.ON_THE_FLY;
        if (staticBounds || !LazyChoice.suits(question)) {
            return new Planner(question, options);
        }
        Planner asked =
                new Planner(question, askedBounds.map(options::withBounds).orElse(options));
        Optional<StateSpace> better =
                LazyChoice.ifBetter(asked, List.of(), chosen -> StateSpace.of(engines.apply(chosen)), monitor);
        return better.isPresent() ? LazyChoice.lazy(asked) : asked;
    }

    /** For an automaton that accepts no run. The search fails if it meets one. */
    Certificate empty(BoundAutomaton violations) {
        boolean timeBounds = violations.automaton().clocks() > 0;
        Question question = Question.runs(new ClockUse(network, List.of()), options, timeBounds)
                .forCertificate();
        Engine engine =
                new Engine(new Planner(question, options), violations, monitor, monitor.uncounted(Long.MAX_VALUE));
        return engine.run(() -> {
            CertificateBuilder builder = new CertificateBuilder(engine);
            AutomatonRanks outer = new AutomatonRanks(violations.automaton(), engine.budget);
            ClosedGraph closed = ClosedGraph.covering(engine.graph, engine::waiting, engine.context);
            Ranking ranking = new Ranking(closed, isDivergent());
            builder.addPlain(closed, (node, state) -> outer.lift(state, ranking.of(node)));
            long tick = ranking.unexplained().isEmpty()
                    ? 0
                    : refine(engine, closed.nodes(), ranking.unexplained(), outer, builder);
            return builder.build(Certifier.fingerprint(violations.automaton()), tick);
        });
    }

    /**
     * Adds refined nodes for all that some nodes reach within their discrete states, and returns the length of a tick.
     */
    private long refine(Engine engine, Nodes nodes, BitSet left, AutomatonRanks outer, CertificateBuilder builder) {
        List<SeededSubgraph.Seed> seeds = new ArrayList<>();
        BitSet states = new BitSet();
        left.stream().forEach(node -> {
            seeds.add(new SeededSubgraph.Seed(
                    engine.graph, nodes.state(node), nodes.zone(node), () -> nodes.pathTo(node)));
            states.set(nodes.state(node));
        });
        long tick = engine.tick();
        ZoneGraph graph = tick == 0 ? engine.zoneGraph() : engine.ticking(tick);
        SeededSubgraph subgraph = new SeededSubgraph(graph, seeds, states::get);
        Predicate<ClosedGraph> add = closed -> {
            Ranking ranking = new Ranking(closed, isDivergent());
            if (ranking.unexplained().isEmpty()) {
                builder.addRefined(closed, graph, (node, state) -> outer.lift(state, ranking.of(node)));
            }
            return ranking.unexplained().isEmpty();
        };
        if (ClosedGraph.refined(subgraph, engine::waiting, isDivergent(), engine.context.scratch())
                        .filter(add)
                        .isEmpty()
                && !add.test(ClosedGraph.withRealCycles(subgraph, engine.context))) {
            throw engine.product.hasStopwatches()
                    ? coarser()
                    : new IllegalStateException("the search for a certificate has met an accepting cycle");
        }
        return tick;
    }

    /** How far zones exceed the runs of stopwatches depends on the order and the reductions of the search. */
    private static Undecided coarser() {
        return new Undecided("the search for a certificate approximates the stopwatches too coarsely");
    }

    private boolean isDivergent() {
        return options.zeno() == Options.Zeno.EXCLUDE;
    }

    /** The automaton that the checker will make for an instance. */
    BoundAutomaton translate(Specification.Instance instance) {
        return monitor.supervise(() -> instance.violations(Translator.builtIn()));
    }
}
