package elea.emptiness.dfs;

import elea.storage.Budget;
import elea.storage.Ints;

/**
 * The iterative search under every depth-first algorithm, after Lammich and Neumann, "A Framework for Verifying
 * Depth-First Search Algorithms". It keeps the stack; the visitor keeps the colours.
 */
public final class DepthFirst {
    public enum Next {
        DESCEND,
        SKIP,
        STOP
    }

    public interface Visitor {
        /** The node is on top of the stack, and its edges have not been asked for. */
        void enter(int node);

        Next examine(int source, int label, int target);

        /**
         * The node is still on top of the stack.
         *
         * @return whether to stop
         */
        boolean leave(int node);
    }

    private static final int NODE = 0;
    private static final int LABEL = 1;
    private static final int FIRST_EDGE = 2;
    private static final int NEXT_EDGE = 3;
    private static final int FRAME = 4;

    private final Digraph graph;
    private final Visitor visitor;
    private final Budget budget;
    private final Ints frames;
    private final Ints edges;
    private final Digraph.EdgeSink collect;

    public DepthFirst(Digraph graph, Visitor visitor, Budget budget) {
        this.graph = graph;
        this.visitor = visitor;
        this.budget = budget;
        frames = new Ints(budget);
        edges = new Ints(budget);
        collect = (target, label) -> {
            edges.add(target);
            edges.add(label);
        };
    }

    /** Whether the visitor stopped the search. The stack then stays as it was. */
    public boolean search(int root) {
        push(root, 0);
        while (!frames.isEmpty()) {
            int top = frames.size() - FRAME;
            int node = frames.get(top + NODE);
            int edge = frames.get(top + NEXT_EDGE);
            if (edge == edges.size()) {
                if (visitor.leave(node)) {
                    return true;
                }
                edges.truncate(frames.get(top + FIRST_EDGE));
                frames.truncate(top);
                continue;
            }
            frames.set(top + NEXT_EDGE, edge + 2);
            Next next = visitor.examine(node, edges.get(edge + 1), edges.get(edge));
            if (next == Next.STOP) {
                return true;
            } else if (next == Next.DESCEND) {
                push(edges.get(edge), edges.get(edge + 1));
            }
        }
        return false;
    }

    private void push(int node, int label) {
        budget.poll();
        frames.add(node);
        frames.add(label);
        frames.add(edges.size());
        frames.add(edges.size());
        visitor.enter(node);
        graph.forEachEdge(node, collect);
    }

    /** The depth of the top of the stack. The root's is 0. */
    public int depth() {
        return frames.size() / FRAME - 1;
    }

    public int node(int depth) {
        return frames.get(depth * FRAME + NODE);
    }

    /** The label of the edge into the node at a depth above 0. */
    public int label(int depth) {
        return frames.get(depth * FRAME + LABEL);
    }
}
