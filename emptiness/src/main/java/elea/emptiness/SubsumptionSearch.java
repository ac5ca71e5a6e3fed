package elea.emptiness;

import elea.emptiness.dfs.Subgraph;
import elea.emptiness.store.Exploration;
import elea.emptiness.store.Nodes;
import elea.emptiness.store.Waiting;
import elea.product.TimedSystem;
import elea.product.graph.Focus;
import elea.product.graph.Run;
import elea.product.graph.SimulationGraph;
import elea.product.graph.ZoneGraph;
import elea.zones.storage.Budget;
import elea.zones.storage.Ints;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntPredicate;

/**
 * The default strategy for liveness, as far as it goes without a tick clock. It builds the subsumption graph as a search
 * for reachable states would, and prunes it. Along the way it spends a small share of its effort on counterexamples:
 * depth-first probes, and exact tests of loops in the graph so far.
 */
public final class SubsumptionSearch {
    private static final int FIRST_LOOK = 64;
    private static final int PROBE_SHARE = 12;
    private static final int PROBES_PER_LOOK = 3;
    private static final int TERMINAL_EFFORT = 2_000;

    /** Searches the part of the graph that is left, and decides. */
    public interface Refinement {
        /** Every accepting run has a suffix that a seed simulates, and that stays within the locations. */
        Optional<Run> search(List<Focus.Seed> seeds, IntPredicate locations);
    }

    private final TimedSystem system;
    private final SimulationGraph graph;
    private final Nodes nodes;
    private final SubsumptionGraph store;
    private final LassoTest test;

    private final Budget budget;
    private final SplittableRandom random;

    /** The nodes that an accepting cycle may pass, in the order in which they were found. */
    private final Ints promising;

    private boolean metTerminal;

    public SubsumptionSearch(
            TimedSystem system, SimulationGraph graph, boolean subsumption, LassoTest test, long seed, Budget budget) {
        this.system = system;
        this.graph = graph;
        this.test = test;
        this.budget = budget;
        nodes = new Nodes(graph, budget);
        store = new SubsumptionGraph(nodes, subsumption);
        random = new SplittableRandom(seed);
        promising = new Ints(budget);
    }

    public Optional<Run> search(Function<Nodes, Waiting> order, Refinement refinement) {
        Exploration exploration = new Exploration(nodes, store, order.apply(nodes));
        exploration.start();
        int seen = 0;
        for (long look = FIRST_LOOK, looks = 0; ; ) {
            Optional<Run> lasso = Optional.empty();
            for (; seen < nodes.size() && lasso.isEmpty(); seen++) {
                lasso = greet(seen);
            }
            if (lasso.isEmpty() && nodes.size() >= look) {
                lasso = look(looks++ % 2 == 0);
                look *= 2;
            }
            if (lasso.isPresent()) {
                return lasso;
            }
            if (!exploration.advance()) {
                return decide(refinement);
            }
        }
    }

    /** An automaton that is sure to accept needs only one divergent continuation, which is seldom hard to find. */
    private Optional<Run> greet(int node) {
        int location = nodes.location(node);
        if (!system.mayAccept(location)) {
            return Optional.empty();
        }
        promising.add(node);
        if (system.idlesToAcceptance(location)) {
            return probe(node, Long.MAX_VALUE);
        }
        if (!metTerminal && system.isTerminal(location)) {
            metTerminal = true;
            return probe(node, TERMINAL_EFFORT + probeEffort());
        }
        return Optional.empty();
    }

    private Optional<Run> look(boolean intoComponents) {
        Optional<Run> lasso = intoComponents ? test.tryLoops(nodes, components()) : Optional.empty();
        for (int i = 0; i < PROBES_PER_LOOK && lasso.isEmpty() && !promising.isEmpty(); i++) {
            // Early nodes have short prefixes, and few busy processes.
            int among = i == 0 ? Math.min(promising.size(), FIRST_LOOK) : promising.size();
            lasso = probe(promising.get(random.nextInt(among)), probeEffort() / PROBES_PER_LOOK);
        }
        return lasso;
    }

    /** Beyond some size, a probe that has failed so far gains little from more room. */
    private long probeEffort() {
        return Math.min(nodes.size() / PROBE_SHARE, 32 * (long) Math.sqrt(nodes.size()));
    }

    private Optional<Run> probe(int node, long effort) {
        ZoneGraph onward = new Focus(graph, List.of(seed(node)), location -> true);
        return new StackSearch(onward, StackSearch.Mode.PROBE, test.isRun(), false, random.nextLong(), budget)
                .search(effort);
    }

    private Focus.Seed seed(int node) {
        return new Focus.Seed(graph, nodes.location(node), nodes.zone(node), () -> nodes.pathTo(node));
    }

    private List<Subgraph> components() {
        return store.hasMarks() ? test.pruning(nodes).prune(store, nodes.size()) : List.of();
    }

    private Optional<Run> decide(Refinement refinement) {
        List<Subgraph> left = components();
        Optional<Run> lasso = test.tryLoops(nodes, left);
        if (left.isEmpty() || lasso.isPresent()) {
            return lasso;
        }
        List<Focus.Seed> seeds = new ArrayList<>();
        BitSet locations = new BitSet();
        for (Subgraph component : left) {
            for (int vertex : new Loops(nodes, component, false).starts()) {
                seeds.add(seed(component.node(vertex)));
            }
            for (int vertex = 0; vertex < component.size(); vertex++) {
                locations.set(nodes.location(component.node(vertex)));
            }
        }
        return refinement.search(seeds, locations::get);
    }
}
