package elea.emptiness.dfs;

import elea.product.step.Marks;
import elea.storage.Budget;
import elea.storage.Ints;
import elea.storage.Longs;
import elea.storage.Pair;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/**
 * Gabow's path-based search for strongly connected components, which also gathers the acceptance marks on each one's
 * edges. See Lammich, "Verified Efficient Implementation of Gabow's Strongly Connected Component Algorithm", §3.3.
 *
 * <p>The methods that describe a component speak of the newest one, during a call to the listener.
 */
public final class Components implements DepthFirst.Visitor {
    private static final int FINISHED = -1;

    /** Each method returns whether to stop. */
    public interface Listener {
        /** An edge has closed a cycle in the newest component. */
        default boolean merged(Components component) {
            return false;
        }

        /** The newest component is maximal, and all that it can reach have been reported. */
        boolean completed(Components component);
    }

    private final Digraph graph;
    private final IntFunction<Marks> marksOf;
    private final Listener listener;
    private final Budget budget;
    private final DepthFirst search;

    /** For each node: 0 before it is entered, then its place among the live nodes plus 1. */
    private final Ints index;

    private final Ints live;

    /** For each component on the path: its first place, and the label into it. */
    private final Ints roots;

    /** For each of them, the marks inside it. */
    private final List<Marks> seen = new ArrayList<>();

    public Components(Digraph graph, IntFunction<Marks> marksOf, Listener listener, Budget budget) {
        this.graph = graph;
        this.marksOf = marksOf;
        this.listener = listener;
        this.budget = budget;
        search = new DepthFirst(graph, this, budget);
        index = new Ints(budget);
        live = new Ints(budget);
        roots = new Ints(budget);
    }

    /** Searches from a node, unless it has been entered. Returns whether the listener stopped the search. */
    public boolean search(int root) {
        return !isEntered(root) && search.search(root);
    }

    public boolean isEntered(int node) {
        return index.get(node) != 0;
    }

    @Override
    public void enter(int node) {
        roots.add(live.size());
        roots.add(search.label(search.depth()));
        seen.add(Marks.NONE);
        live.add(node);
        index.set(node, live.size());
    }

    @Override
    public DepthFirst.Next examine(int source, int label, int target) {
        int place = index.get(target) - 1;
        if (place < 0) {
            return place == -1 ? DepthFirst.Next.DESCEND : DepthFirst.Next.SKIP;
        }
        Marks marks = marks().union(marksOf.apply(label));
        while (start() > place) {
            marks = marks.union(marksOf.apply(roots.last()));
            popRoot();
            marks = marks().union(marks);
        }
        seen.set(seen.size() - 1, marks);
        return listener.merged(this) ? DepthFirst.Next.STOP : DepthFirst.Next.SKIP;
    }

    @Override
    public boolean leave(int node) {
        if (index.get(node) - 1 != start()) {
            return false;
        }
        if (listener.completed(this)) {
            return true;
        }
        while (live.size() > start()) {
            index.set(live.pop(), FINISHED);
        }
        popRoot();
        return false;
    }

    private void popRoot() {
        roots.truncate(roots.size() - 2);
        seen.remove(seen.size() - 1);
    }

    private int start() {
        return roots.get(roots.size() - 2);
    }

    /** The marks on the edges that the search has followed within the component. */
    public Marks marks() {
        return seen.get(seen.size() - 1);
    }

    public int size() {
        return live.size() - start();
    }

    public int member(int number) {
        return live.get(start() + number);
    }

    /**
     * A copy of the component, with all edges between its nodes.
     *
     * @param names what the copy is to call each node of the searched graph
     */
    public Subgraph copy(IntUnaryOperator names) {
        int first = start();
        int[] nodes = new int[size()];
        int[] firstEdge = new int[nodes.length + 1];
        Longs edges = new Longs();
        Digraph.EdgeSink inside = (target, label) -> {
            if (index.get(target) > first) {
                edges.add(Pair.of(index.get(target) - 1 - first, label));
            }
        };
        for (int i = 0; i < nodes.length; i++) {
            budget.poll();
            nodes[i] = names.applyAsInt(member(i));
            graph.forEachEdge(member(i), inside);
            firstEdge[i + 1] = edges.size();
        }
        return new Subgraph(nodes, firstEdge, edges.array());
    }
}
