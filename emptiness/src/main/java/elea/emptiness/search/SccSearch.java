package elea.emptiness.search;

import elea.emptiness.Outcome;
import elea.emptiness.Search;
import elea.emptiness.SearchContext;
import elea.emptiness.cycles.Decomposition;
import elea.emptiness.cycles.Loops;
import elea.emptiness.cycles.Pruning;
import elea.emptiness.dfs.Components;
import elea.emptiness.dfs.Digraph;
import elea.emptiness.dfs.Subgraph;
import elea.product.graph.Run;
import elea.product.graph.StateGraph;
import elea.product.step.Acceptance;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The search for an accepting component, which stops at the first accepting cycle. With subsumption, a finished
 * component prunes the nodes that it covers.
 */
public final class SccSearch implements Search, Components.Listener {
    private final StateSpace space;
    private final Acceptance acceptance;
    private final Pruning pruning;
    private final boolean blocking;
    private final Components components;
    private @Nullable Subgraph found;
    private boolean copying;
    private int nextTrySize;

    /**
     * @param blocking whether a cycle counts only if no clock blocks it, as a guessing zone graph needs; otherwise
     *     every accepting cycle must be a run that counts
     */
    public SccSearch(StateGraph graph, boolean subsumption, boolean blocking, SearchContext context) {
        this.blocking = blocking;
        acceptance = graph.acceptance();
        space = new StateSpace(graph, subsumption, context);
        pruning = new Pruning(space.nodes, blocking ? Decomposition.Time.DIVERGES : Decomposition.Time.IGNORED);
        components = new Components(this::forEachEdge, pruning.decomposition()::marks, this, context.budget());
    }

    @Override
    public Outcome run() {
        space.anyInitial(components::search);
        return found == null ? new Outcome.Exhausted() : new Outcome.Found(lasso(found));
    }

    private void forEachEdge(int node, Digraph.EdgeSink sink) {
        // A node of a component that is being copied has been expanded before, and must show the same edges.
        if (copying) {
            space.forEachKnownEdge(node, sink);
        } else if (!space.isCoveredByHopeless(node)) {
            space.forEachEdge(node, sink);
        }
    }

    @Override
    public boolean merged(Components component) {
        // Blocked cycles are looked into only when the graph has doubled, which keeps the search linear.
        if (!acceptance.accepts(component.marks()) || space.nodes.size() < nextTrySize) {
            return false;
        }
        nextTrySize = 2 * space.nodes.size();
        return accepts(component);
    }

    @Override
    public boolean completed(Components component) {
        if (acceptance.accepts(component.marks()) && accepts(component)) {
            return true;
        }
        for (int i = 0; i < component.size(); i++) {
            space.markHopeless(component.member(i));
        }
        return false;
    }

    private boolean accepts(Components component) {
        copying = true;
        List<Subgraph> left = pruning.prune(component.copy(node -> node));
        copying = false;
        found = left.isEmpty() ? null : left.get(0);
        return found != null;
    }

    private Run lasso(Subgraph component) {
        Loops.Loop loop = new Loops(space.nodes, component, blocking).best();
        return space.lasso(loop.start(), loop.run(), components::isEntered);
    }
}
