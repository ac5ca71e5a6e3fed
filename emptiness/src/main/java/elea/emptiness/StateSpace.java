package elea.emptiness;

import elea.emptiness.dfs.DepthFirst;
import elea.emptiness.dfs.Digraph;
import elea.emptiness.store.Antichains;
import elea.emptiness.store.Nodes;
import elea.product.graph.Run;
import elea.product.graph.ZoneGraph;
import elea.storage.Budget;
import elea.storage.Ints;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A zone graph as a graph of nodes, for the depth-first searches. An edge's label is its action. Nodes that are known to
 * have no accepting run may prune those that they cover, which have none either.
 */
final class StateSpace implements Digraph {
    final Nodes nodes;
    private final @Nullable Antichains hopeless;
    private final Ints initial;

    StateSpace(ZoneGraph graph, boolean subsumption, Budget budget) {
        nodes = new Nodes(graph, budget);
        hopeless = subsumption ? new Antichains(nodes) : null;
        initial = new Ints(budget);
        graph.forEachInitial((entry, location, zone) -> initial.add(nodes.intern(Nodes.NONE, entry, location, zone)));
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
        nodes.expand(node, (action, location, zone) -> {
            if (!isCoveredByHopeless(location, zone)) {
                sink.edge(nodes.intern(node, action, location, zone), action);
            }
        });
    }

    /** As {@link #forEachEdge}, but without pruning, and only to nodes that exist. */
    void forEachKnownEdge(int node, EdgeSink sink) {
        nodes.expand(node, (action, location, zone) -> {
            int target = nodes.find(location, zone.representative());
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
        return hopeless != null && isCoveredByHopeless(nodes.location(node), nodes.recall(node));
    }

    boolean isCoveredByHopeless(int location, ZoneGraph.Candidate zone) {
        return hopeless != null && hopeless.findCover(location, zone) != Nodes.NONE;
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
        Ints locations = new Ints(nodes.budget().scratch());
        Ints actions = new Ints(nodes.budget().scratch());
        for (int s = 0; s < stacks.length; s++) {
            for (int depth = s == 0 ? fromDepth : 1; depth <= stacks[s].depth(); depth++) {
                locations.add(nodes.location(stacks[s].node(depth)));
                actions.add(stacks[s].label(depth));
            }
        }
        locations.add(locations.get(0));
        actions.add(closingAction);
        return new Run(locations.toArray(), actions.toArray(), 0);
    }
}
