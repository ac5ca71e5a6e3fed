package elea.product.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.GabowStrongConnectivityInspector;
import org.jgrapht.event.TraversalListenerAdapter;
import org.jgrapht.event.VertexTraversalEvent;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.traverse.DepthFirstIterator;

/** The control graph of a process or an automaton, on the vertices 0 to {@code size - 1}. */
public final class SmallGraph {
    private final Graph<Integer, DefaultEdge> graph = new DefaultDirectedGraph<>(null, DefaultEdge::new, false);
    private final int size;

    public SmallGraph(int size) {
        this.size = size;
    }

    public void addEdge(int source, int target) {
        if (source != target) {
            graph.addVertex(source);
            graph.addVertex(target);
            graph.addEdge(source, target);
        }
    }

    /** The vertices that an edge's source reaches, in the order in which a depth-first search finishes them. */
    List<Integer> postorder(int root) {
        List<Integer> finished = new ArrayList<>();
        DepthFirstIterator<Integer, DefaultEdge> search = new DepthFirstIterator<>(graph, root);
        search.addTraversalListener(new TraversalListenerAdapter<>() {
            @Override
            public void vertexFinished(VertexTraversalEvent<Integer> event) {
                finished.add(event.getVertex());
            }
        });
        search.forEachRemaining(vertex -> {});
        return finished;
    }

    /** For each vertex, a vertex that stands for its strongly connected component. */
    public int[] components() {
        int[] component = new int[size];
        Arrays.setAll(component, vertex -> vertex);
        if (graph.edgeSet().size() > 1) {
            for (Set<Integer> members : new GabowStrongConnectivityInspector<>(graph).stronglyConnectedSets()) {
                int first = Collections.min(members);
                for (int member : members) {
                    component[member] = first;
                }
            }
        }
        return component;
    }
}
