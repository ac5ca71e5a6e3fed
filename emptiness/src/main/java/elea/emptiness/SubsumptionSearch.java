package elea.emptiness;

import elea.emptiness.dfs.Subgraph;
import elea.emptiness.store.Exploration;
import elea.emptiness.store.FewProcessesFirst;
import elea.emptiness.store.Nodes;
import elea.emptiness.store.Waiting;
import elea.product.TimedSystem;
import elea.product.analysis.Relevance;
import elea.product.graph.Run;
import elea.product.graph.SeededSubgraph;
import elea.product.graph.SimulationGraph;
import elea.storage.Budget;
import elea.storage.Ints;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;

/**
 * The default strategy for liveness, as far as it goes without a tick clock. It builds the subsumption graph as a search
 * for reachable states would, and prunes it. Along the way it spends a shrinking share of its effort on counterexamples:
 * on probes, on exact tests of loops in the graph so far, and on a second graph that favours the named processes.
 */
public final class SubsumptionSearch {
    private static final int FIRST_LOOK = 64;

    /** Beyond this size, a look into the components must wait longer, since it reads the whole graph. */
    private static final int SMALL_GRAPH = 1 << 14;

    private static final int TERMINAL_EFFORT = 1_000;

    /** Searches the part of the graph that is left, and decides. */
    public interface Refinement {
        /** Every accepting run has a suffix that a seed simulates, and that stays within the locations. */
        Optional<Run> search(List<SeededSubgraph.Seed> seeds, IntPredicate locations);
    }

    private final TimedSystem system;
    private final SimulationGraph graph;
    private final boolean subsumption;
    private final Relevance relevance;
    private final LassoTest test;
    private final Probes probes;
    private final Budget budget;

    public SubsumptionSearch(
            TimedSystem system,
            SimulationGraph graph,
            boolean subsumption,
            Relevance relevance,
            LassoTest test,
            long seed,
            Budget budget) {
        this.system = system;
        this.graph = graph;
        this.subsumption = subsumption;
        this.relevance = relevance;
        this.test = test;
        this.budget = budget;
        probes = new Probes(system, graph, relevance, test, seed, budget);
    }

    /** An accepting lasso, if there is one. If one is {@code likely}, the probes get a head start. */
    public Optional<Run> search(Function<Nodes, Waiting> order, boolean likely, Refinement refinement) {
        Growth main = new Growth(order);
        Growth scout = null;
        Optional<Run> lasso = main.growTo(likely ? 1 : FIRST_LOOK);
        for (long size = FIRST_LOOK, nextLook = FIRST_LOOK; lasso.isEmpty() && !main.complete; ) {
            long effort = SideEffort.at(likely ? 32 * size : size);
            if (size >= nextLook) {
                nextLook = size * (size < SMALL_GRAPH ? 4 : 16);
                lasso = test.tryLoops(main.nodes, main.components());
            }
            lasso = lasso.or(() -> probes.fromAny(main.nodes, main.promising, effort));
            if (lasso.isEmpty() && SideEffort.scouts(size, relevance)) {
                scout = scout == null ? new Growth(nodes -> new FewProcessesFirst(nodes, relevance)) : scout;
                lasso = scout.growAndLook(effort);
            }
            size = 2 * Math.max(size, main.nodes.size());
            lasso = lasso.isPresent() ? lasso : main.growTo(size);
        }
        return lasso.isPresent() ? lasso : decide(main, refinement);
    }

    private Optional<Run> decide(Growth main, Refinement refinement) {
        Nodes nodes = main.nodes;
        List<Subgraph> left = main.components();
        Optional<Run> lasso = test.tryLoops(nodes, left);
        if (left.isEmpty() || lasso.isPresent()) {
            return lasso;
        }
        List<SeededSubgraph.Seed> seeds = new ArrayList<>();
        BitSet locations = new BitSet();
        for (Subgraph component : left) {
            for (int vertex : new Loops(nodes, component, false).starts()) {
                seeds.add(probes.seed(nodes, component.node(vertex)));
            }
            for (int vertex = 0; vertex < component.size(); vertex++) {
                locations.set(nodes.location(component.node(vertex)));
            }
        }
        return refinement.search(seeds, locations::get);
    }

    /** A subsumption graph that is being built. */
    private final class Growth {
        final Nodes nodes = new Nodes(graph, budget);

        /** The nodes that an accepting cycle may pass, in the order in which they were found. */
        final Ints promising = new Ints(budget);

        boolean complete;

        private final SubsumptionGraph store = new SubsumptionGraph(nodes, subsumption);
        private final Exploration exploration;
        private int greeted;
        private boolean metTerminal;

        Growth(Function<Nodes, Waiting> order) {
            exploration = new Exploration(nodes, store, order.apply(nodes));
            exploration.start();
        }

        Optional<Run> growTo(long size) {
            while (true) {
                for (int known = nodes.size(); greeted < known; ) {
                    Optional<Run> lasso = greet(greeted++);
                    if (lasso.isPresent()) {
                        return lasso;
                    }
                }
                if (complete || greeted >= size) {
                    return Optional.empty();
                }
                complete = !exploration.advance();
            }
        }

        Optional<Run> growAndLook(long more) {
            return growTo(nodes.size() + more).or(() -> test.tryLoops(nodes, components()));
        }

        /** An automaton that is sure to accept needs only one divergent continuation, which is seldom hard to find. */
        private Optional<Run> greet(int node) {
            int location = nodes.location(node);
            if (!system.mayAccept(location)) {
                return Optional.empty();
            }
            promising.add(node);
            if (system.idlesToAcceptance(location)) {
                return probes.from(nodes, node, Long.MAX_VALUE);
            }
            if (!metTerminal && system.isTerminal(location)) {
                metTerminal = true;
                Ints start = new Ints(budget);
                start.add(node);
                return probes.fromAny(nodes, start, TERMINAL_EFFORT + SideEffort.at(nodes.size()));
            }
            return Optional.empty();
        }

        List<Subgraph> components() {
            return store.hasMarks() ? test.pruning(nodes).prune(store, promising) : List.of();
        }
    }
}
