package elea.emptiness.search;

import elea.emptiness.SearchContext;
import elea.emptiness.dfs.DepthFirst;
import elea.emptiness.dfs.Digraph;
import elea.emptiness.store.Antichains;
import elea.emptiness.store.Nodes;
import elea.emptiness.store.PassedList;
import elea.product.graph.Run;
import elea.product.graph.StateGraph;
import elea.storage.Budget;
import elea.storage.Ints;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A state graph as a graph of nodes, for the depth-first searches. An edge's label is its action. Nodes that are known
 * to have no accepting run may prune those that they cover, which have none either.
 */
final class StateSpace implements Digraph {
    final Nodes nodes;
    private final @Nullable Antichains hopeless;
    private final PassedList passed;
    private final Ints initial;

    StateSpace(StateGraph graph, boolean subsumption, SearchContext context) {
        nodes = new Nodes(graph, context);
        hopeless = subsumption && graph.hasZones() ? new Antichains(nodes) : null;
        passed = pruningUnless(state -> false);
        initial = new Ints(context.budget());
        graph.forEachInitial((entry, state, zone) ->
                initial.add(PassedList.node(passed.admit(Nodes.NONE, entry, state, zone, context.budget()))));
    }

    /** The list in which hopeless nodes cover others, but for those of some discrete states. */
    PassedList pruningUnless(IntPredicate spared) {
        Antichains covers = hopeless;
        return covers == null
                ? PassedList.exact(nodes)
                : new PassedList(
                        nodes,
                        (state, zone) -> spared.test(state) ? Nodes.NONE : covers.findCover(state, zone),
                        PassedList.Lookup.COVER_THEN_EQUAL);
    }

    /** Tries the initial nodes in turn, until a search from one returns true. */
    boolean anyInitial(IntPredicate search) {
        for (int i = 0; i < initial.size(); i++) {
            if (search.test(initial.get(i))) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void forEachEdge(int node, EdgeSink sink) {
        forEachEdge(node, passed, sink);
    }

    /** The edges to the successors that a list does not cover. */
    void forEachEdge(int node, PassedList list, EdgeSink sink) {
        nodes.expand(node, (action, state, zone) -> {
            long answer = list.admit(node, action, state, zone, nodes.budget());
            if (!PassedList.isCovered(answer)) {
                sink.edge(PassedList.node(answer), action);
            }
        });
    }

    /** As {@link #forEachEdge}, but without pruning, and only to nodes that exist. */
    void forEachKnownEdge(int node, EdgeSink sink) {
        nodes.expand(node, (action, state, zone) -> {
            int target = nodes.find(state, zone.representative());
            if (target != Nodes.NONE) {
                sink.edge(target, action);
            }
        });
    }

    void markHopeless(int node) {
        if (hopeless != null) {
            hopeless.offer(node);
        }
    }

    boolean isCoveredByHopeless(int node) {
        return hopeless != null && hopeless.findCover(nodes.state(node), nodes.recall(node)) != Nodes.NONE;
    }

    /** A lasso with the shortest prefix that passes only some nodes. A depth-first path would be far longer. */
    Run lasso(int loopStart, Run loop, IntPredicate passable) {
        Budget scratch = nodes.budget().scratch();
        Ints queue = new Ints(scratch);
        Ints parents = new Ints(scratch);
        Ints arrivals = new Ints(scratch);
        // A parent is kept plus 2, so that 0 means unseen and 1 means initial.
        for (int i = 0; i < initial.size(); i++) {
            parents.set(initial.get(i), 1);
            arrivals.set(initial.get(i), nodes.arrival(initial.get(i)));
            queue.add(initial.get(i));
        }
        for (int head = 0; head < queue.size() && parents.get(loopStart) == 0; head++) {
            int node = queue.get(head);
            if (passable.test(node)) {
                forEachKnownEdge(node, (target, action) -> {
                    if (parents.get(target) == 0) {
                        parents.set(target, node + 2);
                        arrivals.set(target, action);
                        queue.add(target);
                    }
                });
            }
        }
        return nodes.graph()
                .complete(nodes.pathTo(loopStart, node -> parents.get(node) - 2, arrivals::get)
                        .then(loop));
    }

    /** The loop that runs from a depth of one stack up through any further stacks, and closes with one more action. */
    Run loop(int fromDepth, int closingAction, DepthFirst... stacks) {
        Ints states = new Ints(nodes.budget().scratch());
        Ints actions = new Ints(nodes.budget().scratch());
        for (int s = 0; s < stacks.length; s++) {
            for (int depth = s == 0 ? fromDepth : 1; depth <= stacks[s].depth(); depth++) {
                states.add(nodes.state(stacks[s].node(depth)));
                actions.add(stacks[s].label(depth));
            }
        }
        states.add(states.get(0));
        actions.add(closingAction);
        return new Run(states.toArray(), actions.toArray(), 0);
    }
}
