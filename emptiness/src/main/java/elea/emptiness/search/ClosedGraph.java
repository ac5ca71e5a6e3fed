package elea.emptiness.search;

import elea.emptiness.Outcome;
import elea.emptiness.SearchContext;
import elea.emptiness.cycles.LassoTest;
import elea.emptiness.dfs.Components;
import elea.emptiness.dfs.Digraph;
import elea.emptiness.store.Antichains;
import elea.emptiness.store.Covers;
import elea.emptiness.store.Exploration;
import elea.emptiness.store.Nodes;
import elea.emptiness.store.PassedList;
import elea.emptiness.store.Store;
import elea.emptiness.store.Waiting;
import elea.product.graph.StateGraph;
import elea.product.step.Marks;
import elea.storage.Budget;
import elea.storage.Ints;
import elea.storage.LongLists;
import elea.storage.Pair;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A finished graph, for a certificate. Its members cover the initial states and each successor of a member.
 *
 * @param edges lead from members to members, with actions as labels; none is missing that an accepting cycle may pass
 */
public record ClosedGraph(Nodes nodes, BitSet members, Digraph edges) {
    /** The subsumption graph. Its cycles need not be real. */
    public static ClosedGraph covering(StateGraph graph, Function<Nodes, Waiting> order, SearchContext context) {
        Nodes nodes = new Nodes(graph, context);
        SubsumptionGraph store = new SubsumptionGraph(nodes, true);
        return explored(nodes, store, order, store);
    }

    /** Fills an empty store with all reachable states, and keeps no edges. */
    public static ClosedGraph reachable(Nodes nodes, Store store, Function<Nodes, Waiting> order) {
        return explored(nodes, store, order, (node, sink) -> {});
    }

    private static ClosedGraph explored(Nodes nodes, Store store, Function<Nodes, Waiting> order, Digraph edges) {
        new Exploration(nodes, store, order.apply(nodes)).finish();
        BitSet members = new BitSet();
        for (int node = 0; node < nodes.size(); node++) {
            members.set(node, !store.isCovered(node));
        }
        return new ClosedGraph(nodes, members, edges);
    }

    /** The graph that some rounds of {@link IterativeSearch} leave, if they find that no accepting cycle counts. */
    public static Optional<ClosedGraph> refined(
            StateGraph graph, Function<Nodes, Waiting> order, boolean divergent, SearchContext context) {
        IterativeSearch search = new IterativeSearch(
                graph,
                true,
                order,
                new LassoTest(lasso -> false, divergent),
                context.thresholds().refinementRounds(),
                context);
        return search.run() instanceof Outcome.Exhausted ? Optional.of(search.closedGraph()) : Optional.empty();
    }

    /** The part of a graph that some nodes reach. */
    static ClosedGraph reachedFrom(IntStream roots, Nodes nodes, Digraph edges) {
        BitSet members = new BitSet();
        Ints open = new Ints(nodes.budget().scratch());
        Digraph.EdgeSink visit = (node, label) -> {
            if (!members.get(node)) {
                members.set(node);
                open.add(node);
            }
        };
        roots.forEach(root -> visit.edge(root, 0));
        while (!open.isEmpty()) {
            nodes.budget().poll();
            edges.forEachEdge(open.pop(), visit);
        }
        return new ClosedGraph(nodes, members, edges);
    }

    /** A graph in which every cycle is real, since a node is covered only by one whose component is finished. */
    public static ClosedGraph withRealCycles(StateGraph graph, SearchContext context) {
        Budget budget = context.budget();
        Nodes nodes = new Nodes(graph, context);
        Antichains finished = new Antichains(nodes);
        PassedList passed = new PassedList(nodes, finished, PassedList.Lookup.COVER_THEN_EQUAL);
        Covers covers = new Covers(context);
        LongLists log = new LongLists(budget);
        Digraph edges = (node, sink) -> {
            for (int i = 0; i < log.size(node); i++) {
                sink.edge(covers.resolve(Pair.first(log.get(node, i))), Pair.second(log.get(node, i)));
            }
        };
        Digraph expanding = (node, sink) -> {
            int cover = finished.findCover(nodes.state(node), nodes.recall(node));
            if (cover != Nodes.NONE) {
                covers.displace(node, cover, budget);
                return;
            }
            nodes.expand(node, (action, state, zone) -> {
                int target = PassedList.node(passed.admit(node, action, state, zone, budget));
                log.add(node, Pair.of(target, action), budget.worker());
            });
            edges.forEachEdge(node, sink);
        };
        Components.Listener finish = component -> {
            for (int i = 0; i < component.size(); i++) {
                finished.offer(component.member(i));
            }
            return false;
        };
        Components components = new Components(expanding, label -> Marks.NONE, finish, budget);
        graph.forEachInitial((action, state, zone) -> passed.admit(Nodes.NONE, action, state, zone, budget));
        int roots = nodes.size();
        for (int root = 0; root < roots; root++) {
            components.search(root);
        }
        return reachedFrom(IntStream.range(0, roots).map(covers::resolve), nodes, edges);
    }
}
