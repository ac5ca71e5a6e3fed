package elea.emptiness;

import elea.emptiness.dfs.DepthFirst;
import elea.emptiness.dfs.Digraph;
import elea.product.graph.Degeneralized;
import elea.product.graph.Run;
import elea.product.graph.ZoneGraph;
import elea.storage.Budget;
import java.util.BitSet;
import java.util.Optional;

/**
 * The nested depth-first search of Schwoon and Esparza. With subsumption it takes the two rules that Laarman, Olesen,
 * Dalsgaard, Larsen and van de Pol proved sound, and no other: a red node prunes what it covers, and a node that covers
 * one on the blue stack closes a cycle. Every accepting cycle of the graph must be a run that counts.
 */
public final class NestedDfs {
    private final Degeneralized graph;
    private final StateSpace space;
    private final boolean subsumption;
    private final StackIndex cyan;
    private final BitSet entered = new BitSet();
    private final BitSet red = new BitSet();
    private final DepthFirst blueSearch;
    private final DepthFirst redSearch;
    private int loopDepth;
    private int closingAction;

    private NestedDfs(ZoneGraph generalized, boolean subsumption, Budget budget) {
        this.subsumption = subsumption;
        graph = new Degeneralized(generalized, budget);
        space = new StateSpace(graph, subsumption, budget);
        cyan = new StackIndex(space.nodes);
        blueSearch = new DepthFirst(space, new Blue(), budget);
        redSearch = new DepthFirst(this::forEachRedEdge, new Red(), budget);
    }

    public static Optional<Run> search(ZoneGraph graph, boolean subsumption, Budget budget) {
        NestedDfs search = new NestedDfs(graph, subsumption, budget);
        if (!search.space.anyInitial(root -> search.isWhite(root) && search.blueSearch.search(root))) {
            return Optional.empty();
        }
        Run loop = search.space.loop(search.loopDepth, search.closingAction, search.blueSearch, search.redSearch);
        return Optional.of(search.space.lasso(search.blueSearch.node(search.loopDepth), loop, search.entered::get));
    }

    private final class Blue implements DepthFirst.Visitor {
        @Override
        public void enter(int node) {
            entered.set(node);
            cyan.push(node);
        }

        @Override
        public DepthFirst.Next examine(int source, int action, int target) {
            if ((isAccepting(source) || isAccepting(target)) && closesCycle(action, target)) {
                return DepthFirst.Next.STOP;
            }
            return isWhite(target) ? DepthFirst.Next.DESCEND : DepthFirst.Next.SKIP;
        }

        @Override
        public boolean leave(int node) {
            if (isAccepting(node) && redSearch.search(node)) {
                return true;
            }
            cyan.pop(node);
            return false;
        }
    }

    private final class Red implements DepthFirst.Visitor {
        @Override
        public void enter(int node) {
            red.set(node);
            space.markHopeless(node);
        }

        @Override
        public DepthFirst.Next examine(int source, int action, int target) {
            if (closesCycle(action, target)) {
                return DepthFirst.Next.STOP;
            }
            return red.get(target) || space.isCoveredByHopeless(target)
                    ? DepthFirst.Next.SKIP
                    : DepthFirst.Next.DESCEND;
        }

        @Override
        public boolean leave(int node) {
            return false;
        }
    }

    /** A successor that a red node covers may still close a cycle, so the red search is shown those too. */
    private void forEachRedEdge(int node, Digraph.EdgeSink sink) {
        space.nodes.expand(node, (action, location, zone) -> {
            if (cyan.deepest(location) >= 0 || !space.isCoveredByHopeless(location, zone)) {
                sink.edge(space.nodes.intern(node, action, location, zone), action);
            }
        });
    }

    private boolean isWhite(int node) {
        return !entered.get(node) && !space.isCoveredByHopeless(node);
    }

    private boolean isAccepting(int node) {
        return graph.isAccepting(space.nodes.location(node));
    }

    private boolean closesCycle(int action, int target) {
        closingAction = action;
        loopDepth = cyan.depthOf(target);
        int depth = cyan.deepest(space.nodes.location(target));
        if (subsumption && loopDepth < 0 && depth >= 0) {
            ZoneGraph.Candidate zone = space.nodes.recall(target);
            while (depth >= 0 && !zone.covers(space.nodes.zone(blueSearch.node(depth)))) {
                depth = cyan.previous(depth);
            }
            loopDepth = depth;
        }
        return loopDepth >= 0;
    }
}
