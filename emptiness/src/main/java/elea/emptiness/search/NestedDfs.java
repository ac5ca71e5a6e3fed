package elea.emptiness.search;

import elea.emptiness.Outcome;
import elea.emptiness.Search;
import elea.emptiness.SearchContext;
import elea.emptiness.dfs.DepthFirst;
import elea.emptiness.store.PassedList;
import elea.product.graph.Degeneralized;
import elea.product.graph.Run;
import elea.product.graph.StateGraph;
import java.util.BitSet;

/**
 * The nested depth-first search of Schwoon and Esparza. With subsumption it takes the two rules that Laarman, Olesen,
 * Dalsgaard, Larsen and van de Pol proved sound, and no other: a red node prunes what it covers, and a node that covers
 * one on the blue stack closes a cycle. Every accepting cycle of the graph must be a run that counts.
 */
public final class NestedDfs implements Search {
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

    public NestedDfs(StateGraph generalized, boolean subsumption, SearchContext context) {
        this.subsumption = subsumption;
        graph = new Degeneralized(generalized, context.budget());
        space = new StateSpace(graph, subsumption, context);
        cyan = new StackIndex(space.nodes);
        blueSearch = new DepthFirst(space, new Blue(), context.budget());
        // A successor that a red node covers may still close a cycle, so the red search is shown those too.
        PassedList passed = space.pruningUnless(state -> cyan.deepest(state) >= 0);
        redSearch = new DepthFirst((node, sink) -> space.forEachEdge(node, passed, sink), new Red(), context.budget());
    }

    @Override
    public Outcome run() {
        if (!space.anyInitial(root -> isWhite(root) && blueSearch.search(root))) {
            return new Outcome.Exhausted();
        }
        Run loop = space.loop(loopDepth, closingAction, blueSearch, redSearch);
        return new Outcome.Found(space.lasso(blueSearch.node(loopDepth), loop, entered::get));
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

    private boolean isWhite(int node) {
        return !entered.get(node) && !space.isCoveredByHopeless(node);
    }

    private boolean isAccepting(int node) {
        return graph.isAccepting(space.nodes.state(node));
    }

    private boolean closesCycle(int action, int target) {
        closingAction = action;
        loopDepth = cyan.depthOf(target);
        int depth = cyan.deepest(space.nodes.state(target));
        if (subsumption && loopDepth < 0 && depth >= 0) {
            StateGraph.Candidate zone = space.nodes.recall(target);
            while (depth >= 0 && !zone.covers(space.nodes.zone(blueSearch.node(depth)))) {
                depth = cyan.previous(depth);
            }
            loopDepth = depth;
        }
        return loopDepth >= 0;
    }
}
