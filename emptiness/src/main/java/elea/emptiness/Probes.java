package elea.emptiness;

import elea.emptiness.store.Nodes;
import elea.product.TimedSystem;
import elea.product.analysis.Relevance;
import elea.product.graph.Run;
import elea.product.graph.SeededSubgraph;
import elea.product.graph.SimulationGraph;
import elea.product.graph.ZoneGraph;
import elea.storage.Budget;
import elea.storage.Ints;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** Short depth-first searches for a counterexample, each with a {@link ProbeOrder} of its own. They never prove anything. */
final class Probes {
    /** The least effort that is worth a start. */
    private static final int UNIT = 48;

    private final TimedSystem system;
    private final SimulationGraph graph;
    private final Relevance relevance;
    private final LassoTest test;
    private final SplittableRandom random;
    private final Budget budget;

    Probes(TimedSystem system, SimulationGraph graph, Relevance relevance, LassoTest test, long seed, Budget budget) {
        this.system = system;
        this.graph = graph;
        this.relevance = relevance;
        this.test = test;
        this.budget = budget;
        random = new SplittableRandom(seed);
    }

    /** One probe from a node of the graph. It visits about {@code effort} nodes. */
    Optional<Run> from(Nodes nodes, int node, long effort) {
        ZoneGraph onward = new SeededSubgraph(graph, List.of(seed(nodes, node)), location -> true);
        Budget scratch = budget.scratch();
        try {
            return StackSearch.probe(onward, new ProbeOrder(system, relevance, random, scratch), test.isRun(), scratch)
                    .search(effort);
        } finally {
            budget.absorb(scratch);
        }
    }

    /**
     * Shares an effort among probes from some nodes. Nobody knows how long a lasso is, so there are about as many probes as
     * each has room in units.
     */
    Optional<Run> fromAny(Nodes nodes, Ints starts, long effort) {
        long count = Math.max(1, (long) Math.sqrt((double) effort / UNIT));
        Optional<Run> lasso = Optional.empty();
        for (int i = 0; i < count && lasso.isEmpty(); i++) {
            // Early nodes have short prefixes, and few busy processes. Node 0 is initial.
            int among = Math.min(starts.size(), 1 << random.nextInt(10));
            lasso = from(nodes, among == 0 ? 0 : starts.get(random.nextInt(among)), effort / count);
        }
        return lasso;
    }

    SeededSubgraph.Seed seed(Nodes nodes, int node) {
        return new SeededSubgraph.Seed(graph, nodes.location(node), nodes.zone(node), () -> nodes.pathTo(node));
    }
}
