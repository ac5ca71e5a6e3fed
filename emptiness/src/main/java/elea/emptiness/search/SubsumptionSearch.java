package elea.emptiness.search;

import elea.emptiness.Outcome;
import elea.emptiness.PausableSearch;
import elea.emptiness.Search;
import elea.emptiness.SearchContext;
import elea.emptiness.cycles.LassoTest;
import elea.emptiness.cycles.Loops;
import elea.emptiness.dfs.Subgraph;
import elea.emptiness.store.Exploration;
import elea.emptiness.store.Nodes;
import elea.emptiness.store.Waiting;
import elea.product.graph.ProductGraph;
import elea.product.graph.Run;
import elea.product.graph.SeededSubgraph;
import elea.storage.Ints;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;

/**
 * The default search for an accepting run, as far as it goes without a tick clock. It builds the subsumption graph as a
 * search for reachable states would, and prunes it. If a component is left and no loop of it is a run, a refinement
 * decides.
 */
public final class SubsumptionSearch implements PausableSearch {
    /** Makes the search of the part of the graph that is left. */
    public interface Refinement {
        /** Every accepting run has a suffix that a seed simulates, and that stays within the discrete states. */
        Search of(List<SeededSubgraph.Seed> seeds, IntPredicate states);
    }

    /** Is told of each new node that an accepting cycle may pass, and may guess a run through it. */
    public interface Listener {
        Optional<Run> found(SubsumptionSearch search, int node);
    }

    private final ProductGraph graph;
    private final LassoTest test;
    private final Refinement refinement;
    private final Nodes nodes;
    private final SubsumptionGraph store;
    private final Reachability growth;
    private final Ints promising;

    public SubsumptionSearch(
            ProductGraph graph,
            boolean subsumption,
            Function<Nodes, Waiting> order,
            LassoTest test,
            Listener listener,
            Refinement refinement,
            SearchContext context) {
        this.graph = graph;
        this.test = test;
        this.refinement = refinement;
        nodes = new Nodes(graph, context);
        promising = new Ints(context.budget());
        store = new SubsumptionGraph(nodes, subsumption);
        growth = new Reachability(new Exploration(nodes, store, order.apply(nodes)), node -> {
            if (!graph.mayAccept(nodes.state(node))) {
                return Optional.empty();
            }
            promising.add(node);
            return listener.found(this, node);
        });
    }

    public Nodes nodes() {
        return nodes;
    }

    /** The nodes that an accepting cycle may pass, in the order in which they were found. */
    public Ints promising() {
        return promising;
    }

    public SeededSubgraph.Seed seed(int node) {
        return new SeededSubgraph.Seed(graph, nodes.state(node), nodes.zone(node), () -> nodes.pathTo(node));
    }

    @Override
    public Outcome runUntil(long size) {
        Outcome grown = growth.runUntil(size);
        // That the graph is complete proves nothing yet.
        return grown instanceof Outcome.Exhausted ? decide() : grown;
    }

    @Override
    public long nextPause(long size) {
        return 2 * Math.max(size, nodes.size());
    }

    /** Grows the graph without deciding, and returns what the listener finds. */
    public Optional<Run> growBy(long more) {
        return growth.runUntil(nodes.size() + more).asGuess();
    }

    /** Tests a few loops of the graph so far. */
    public Optional<Run> tryLoops() {
        return test.tryLoops(nodes, components());
    }

    private List<Subgraph> components() {
        return store.hasMarks() ? test.pruning(nodes).prune(store, promising.size(), promising::get) : List.of();
    }

    private Outcome decide() {
        List<Subgraph> left = components();
        if (left.isEmpty()) {
            return new Outcome.Exhausted();
        }
        return Outcome.ofGuess(test.tryLoops(nodes, left)).orElse(() -> refine(left));
    }

    private Outcome refine(List<Subgraph> left) {
        List<SeededSubgraph.Seed> seeds = new ArrayList<>();
        BitSet states = new BitSet();
        for (Subgraph component : left) {
            for (int vertex : new Loops(nodes, component, false).starts()) {
                seeds.add(seed(component.node(vertex)));
            }
            for (int vertex = 0; vertex < component.size(); vertex++) {
                states.set(nodes.state(component.node(vertex)));
            }
        }
        return refinement.of(seeds, states::get).run();
    }
}
