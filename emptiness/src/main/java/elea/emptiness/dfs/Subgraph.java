package elea.emptiness.dfs;

import elea.storage.Pair;
import java.util.Arrays;

/** A strongly connected graph in arrays. Its vertices count from 0, and each stands for a node of some larger graph. */
public final class Subgraph {
    /** Chooses among the edges of a subgraph. */
    public interface EdgeTest {
        boolean test(int source, int label, int target);
    }

    private final int[] nodes;
    private final int[] firstEdge;

    /** Pairs of a target and a label. */
    private final long[] edges;

    Subgraph(int[] nodes, int[] firstEdge, long[] edges) {
        this.nodes = nodes;
        this.firstEdge = firstEdge;
        this.edges = edges;
    }

    public int size() {
        return nodes.length;
    }

    public int node(int vertex) {
        return nodes[vertex];
    }

    /** The edges of a vertex are numbered from here to the first of the next vertex. */
    public int firstEdge(int vertex) {
        return firstEdge[vertex];
    }

    public int target(int edge) {
        return Pair.first(edges[edge]);
    }

    public int label(int edge) {
        return Pair.second(edges[edge]);
    }

    /** The graph on the vertices that has only some of the edges. */
    public Digraph keeping(EdgeTest kept) {
        return (vertex, sink) -> {
            for (int edge = firstEdge[vertex]; edge < firstEdge[vertex + 1]; edge++) {
                if (kept.test(vertex, label(edge), target(edge))) {
                    sink.edge(target(edge), label(edge));
                }
            }
        };
    }

    /** The edges of a shortest path that ends with an edge that passes a test. There must be such an edge. */
    public int[] pathThrough(int from, EdgeTest wanted) {
        int[] via = new int[nodes.length];
        int[] previous = new int[nodes.length];
        int[] queue = new int[nodes.length];
        Arrays.fill(previous, -1);
        previous[from] = from;
        queue[0] = from;
        for (int head = 0, tail = 1; head < tail; head++) {
            int vertex = queue[head];
            for (int edge = firstEdge[vertex]; edge < firstEdge[vertex + 1]; edge++) {
                int target = target(edge);
                if (wanted.test(vertex, label(edge), target)) {
                    // The queue is done with, and a shortest path fits into it.
                    int start = queue.length - 1;
                    queue[start] = edge;
                    for (int v = vertex; v != from; v = previous[v]) {
                        queue[--start] = via[v];
                    }
                    return Arrays.copyOfRange(queue, start, queue.length);
                } else if (previous[target] < 0) {
                    previous[target] = vertex;
                    via[target] = edge;
                    queue[tail++] = target;
                }
            }
        }
        throw new IllegalStateException("a component lacks an edge that it was chosen for");
    }
}
