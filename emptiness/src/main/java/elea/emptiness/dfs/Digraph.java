package elea.emptiness.dfs;

/** A graph on small ints, with an int label on each edge. */
public interface Digraph {
    void forEachEdge(int node, EdgeSink sink);

    interface EdgeSink {
        void edge(int target, int label);
    }
}
