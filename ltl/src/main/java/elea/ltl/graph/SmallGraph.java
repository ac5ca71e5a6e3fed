package elea.ltl.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The control graph of an automaton or a process, on the vertices 0 to {@code size - 1}.
 *
 * <p>Its one search is Tarjan's, from "Depth-First Search and Linear Graph Algorithms" (1972). It follows the edges of a
 * vertex in the order in which they were added. The orders that it gives are part of its contract, which no library offers:
 * they shape the translator's automata, on which saved evidence depends.
 */
public final class SmallGraph {
    private static final int[] NO_EDGES = {};

    private final int[][] targets;
    private final int[] degree;

    public SmallGraph(int size) {
        targets = new int[size][];
        degree = new int[size];
        Arrays.fill(targets, NO_EDGES);
    }

    public void addEdge(int source, int target) {
        if (degree[source] == targets[source].length) {
            targets[source] = Arrays.copyOf(targets[source], 2 * degree[source] + 2);
        }
        targets[source][degree[source]++] = target;
    }

    /**
     * The strongly connected components that some roots reach, in the order in which the search completes them. So each
     * comes after all that it reaches. Each lists its vertices from the last that the search entered to the first.
     */
    public List<List<Integer>> componentsFrom(List<Integer> roots) {
        Search search = new Search();
        for (int root : roots) {
            search.from(root);
        }
        return search.components;
    }

    /** For each vertex, a number below the size that it shares with just its strongly connected component. */
    public int[] components() {
        Search search = new Search();
        for (int root = 0; root < degree.length; root++) {
            search.from(root);
        }
        return search.component;
    }

    /** The vertices that a root reaches, in the order in which the search finishes them. */
    public List<Integer> postorder(int root) {
        Search search = new Search();
        search.from(root);
        return search.finished;
    }

    private final class Search {
        private static final int OPEN = -1;

        final List<List<Integer>> components = new ArrayList<>();
        final List<Integer> finished = new ArrayList<>();
        final int[] component = new int[degree.length];

        // For each vertex: its number in preorder, from 1; the least such number of an open vertex that it is known to
        // reach; how many of its edges are done; and the vertex from which it was entered.
        private final int[] number = new int[degree.length];
        private final int[] lowLink = new int[degree.length];
        private final int[] edgesDone = new int[degree.length];
        private final int[] parent = new int[degree.length];

        private final List<Integer> open = new ArrayList<>();
        private int entered;

        void from(int root) {
            for (int vertex = number[root] == 0 ? enter(root, -1) : -1; vertex >= 0; ) {
                vertex = edgesDone[vertex] < degree[vertex] ? follow(vertex) : leave(vertex);
            }
        }

        private int enter(int vertex, int from) {
            number[vertex] = ++entered;
            lowLink[vertex] = entered;
            parent[vertex] = from;
            component[vertex] = OPEN;
            open.add(vertex);
            return vertex;
        }

        /** An edge to a new vertex is looked at again once the search has come back from there. */
        private int follow(int vertex) {
            int target = targets[vertex][edgesDone[vertex]];
            if (number[target] == 0) {
                return enter(target, vertex);
            } else if (component[target] == OPEN) {
                lowLink[vertex] = Math.min(lowLink[vertex], lowLink[target]);
            }
            edgesDone[vertex]++;
            return vertex;
        }

        private int leave(int vertex) {
            finished.add(vertex);
            if (lowLink[vertex] == number[vertex]) {
                List<Integer> members = new ArrayList<>();
                while (component[vertex] == OPEN) {
                    int member = open.remove(open.size() - 1);
                    component[member] = components.size();
                    members.add(member);
                }
                components.add(members);
            }
            return parent[vertex];
        }
    }
}
