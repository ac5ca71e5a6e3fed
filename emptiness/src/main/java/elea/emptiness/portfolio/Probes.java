package elea.emptiness.portfolio;

import elea.emptiness.SearchContext;
import elea.emptiness.search.StackSearch;
import elea.emptiness.search.SubsumptionSearch;
import elea.product.TimedSystem;
import elea.product.analysis.Relevance;
import elea.product.graph.ProductGraph;
import elea.product.graph.Run;
import elea.product.graph.SeededSubgraph;
import elea.product.graph.StateGraph;
import elea.storage.Ints;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;

/** Short depth-first searches for a counterexample, each with a {@link ProbeOrder} of its own. They prove nothing. */
public final class Probes {
    private final TimedSystem system;
    private final ProductGraph graph;
    private final Relevance relevance;
    private final Predicate<Run> isRun;
    private final SplittableRandom random;
    private final SearchContext context;

    /** @param isRun the iterability test, on lassos of the product */
    public Probes(
            TimedSystem system,
            ProductGraph graph,
            Relevance relevance,
            Predicate<Run> isRun,
            long seed,
            SearchContext context) {
        this.system = system;
        this.graph = graph;
        this.relevance = relevance;
        this.isRun = isRun;
        this.context = context;
        random = new SplittableRandom(seed);
    }

    /** One probe, which visits about {@code effort} nodes. */
    Optional<Run> from(SeededSubgraph.Seed seed, long effort) {
        StateGraph onward = new SeededSubgraph(graph, List.of(seed), state -> true);
        SearchContext scratch = context.scratch();
        ProbeOrder order = new ProbeOrder(system, relevance, random, scratch.budget());
        try {
            return StackSearch.probe(onward, nodes -> new BestEdges(nodes, order), isRun, effort, scratch)
                    .run()
                    .asGuess();
        } finally {
            context.budget().absorb(scratch.budget());
        }
    }

    /**
     * Shares an effort among probes from some nodes. Nobody knows how long a lasso is, so there are about as many
     * probes as each has room in units.
     */
    Optional<Run> fromAny(SubsumptionSearch search, Ints starts, long effort) {
        long count = Math.max(
                1, (long) Math.sqrt((double) effort / context.thresholds().probeUnit()));
        Optional<Run> lasso = Optional.empty();
        for (int i = 0; i < count && lasso.isEmpty(); i++) {
            // Early nodes have short prefixes, and few busy processes. Node 0 is initial.
            int among = Math.min(starts.size(), 1 << random.nextInt(10));
            lasso = from(search.seed(among == 0 ? 0 : starts.get(random.nextInt(among))), effort / count);
        }
        return lasso;
    }
}
