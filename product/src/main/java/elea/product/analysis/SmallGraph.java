package elea.product.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jgrapht.Graph;
import org.jgrapht.GraphType;
import org.jgrapht.alg.connectivity.GabowStrongConnectivityInspector;
import org.jgrapht.event.TraversalListenerAdapter;
import org.jgrapht.event.VertexTraversalEvent;
import org.jgrapht.graph.AbstractBaseGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultGraphType;
import org.jgrapht.graph.GraphSpecificsStrategy;
import org.jgrapht.graph.IntrusiveEdgesSpecifics;
import org.jgrapht.graph.UniformIntrusiveEdgesSpecifics;
import org.jgrapht.graph.specifics.FastLookupDirectedSpecifics;
import org.jgrapht.graph.specifics.Specifics;
import org.jgrapht.traverse.DepthFirstIterator;

/** The control graph of a process or an automaton, on the vertices 0 to {@code size - 1}. */
public final class SmallGraph {
    private final Graph<Integer, DefaultEdge> graph = new Directed();
    private final int size;

    /** The library's own directed graph has serializable lambdas, which no start-up archive holds: they cost 25 ms. */
    private static final class Directed extends AbstractBaseGraph<Integer, DefaultEdge> {
        private static final long serialVersionUID = 1;

        Directed() {
            super(null, DefaultEdge::new, DefaultGraphType.directedSimple(), new Storage());
        }
    }

    private static final class Storage implements GraphSpecificsStrategy<Integer, DefaultEdge> {
        private static final long serialVersionUID = 1;

        @Override
        public Function<GraphType, IntrusiveEdgesSpecifics<Integer, DefaultEdge>> getIntrusiveEdgesSpecificsFactory() {
            return type -> new UniformIntrusiveEdgesSpecifics<>(new LinkedHashMap<>());
        }

        @Override
        public BiFunction<Graph<Integer, DefaultEdge>, GraphType, Specifics<Integer, DefaultEdge>>
                getSpecificsFactory() {
            return (owner, type) -> new FastLookupDirectedSpecifics<>(
                    owner, new LinkedHashMap<>(), new HashMap<>(), getEdgeSetFactory());
        }
    }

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
