package elea.emptiness;

import elea.emptiness.dfs.Components;
import elea.emptiness.dfs.Digraph;
import elea.emptiness.dfs.Subgraph;
import elea.product.graph.Run;
import elea.product.graph.ZoneGraph;
import elea.storage.Budget;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The search for an accepting component, which stops at the first accepting cycle. With subsumption, a finished
 * component prunes the nodes that it covers.
 */
public final class SccSearch implements Components.Listener {
    private final StateSpace space;
    private final ZoneGraph graph;
    private final Pruning pruning;
    private final boolean blocking;
    private final Components components;
    private @Nullable Subgraph found;
    private boolean copying;
    private int nextTrySize;

    private SccSearch(ZoneGraph graph, boolean subsumption, boolean blocking, Budget budget) {
        this.graph = graph;
        this.blocking = blocking;
        space = new StateSpace(graph, subsumption, budget);
        pruning = new Pruning(space.nodes, blocking ? Pruning.Runs.DIVERGENT : Pruning.Runs.UNTIMED);
        components = new Components(this::forEachEdge, pruning::marks, this, budget);
    }

    /**
     * An accepting lasso, if there is one.
     *
     * @param blocking whether a cycle counts only if no clock blocks it, as a guessing zone graph needs; otherwise every
     *     accepting cycle must be a run that counts
     */
    public static Optional<Run> search(ZoneGraph graph, boolean subsumption, boolean blocking, Budget budget) {
        SccSearch search = new SccSearch(graph, subsumption, blocking, budget);
        search.space.anyInitial(search.components::search);
        return Optional.ofNullable(search.found).map(search::lasso);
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
        if (component.marks() != graph.allMarks() || space.nodes.size() < nextTrySize) {
            return false;
        }
        nextTrySize = 2 * space.nodes.size();
        return accepts(component);
    }

    @Override
    public boolean completed(Components component) {
        if (component.marks() == graph.allMarks() && accepts(component)) {
            return true;
        }
        for (int i = 0; i < component.size(); i++) {
            space.markHopeless(component.member(i));
        }
        return false;
    }

    private boolean accepts(Components component) {
        copying = true;
        List<Subgraph> left = pruning.prune(List.of(component.copy(node -> node)));
        copying = false;
        found = left.isEmpty() ? null : left.get(0);
        return found != null;
    }

    private Run lasso(Subgraph component) {
        Loops.Loop loop = new Loops(space.nodes, component, blocking).best();
        return space.lasso(loop.start(), loop.run(), components::isEntered);
    }
}
