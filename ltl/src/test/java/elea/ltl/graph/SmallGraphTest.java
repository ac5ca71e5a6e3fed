package elea.ltl.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DirectedPseudograph;
import org.junit.jupiter.api.Test;

class SmallGraphTest {
    @Test
    void componentsAreThoseOfJGraphTAndFollowWhatTheyReach() {
        Random random = new Random(1);
        for (int round = 0; round < 500; round++) {
            int size = 1 + random.nextInt(12);
            List<Integer> vertices = IntStream.range(0, size).boxed().toList();
            SmallGraph graph = new SmallGraph(size);
            Graph<Integer, DefaultEdge> plain = new DirectedPseudograph<>(DefaultEdge.class);
            vertices.forEach(plain::addVertex);
            for (int edges = random.nextInt(2 * size); edges > 0; edges--) {
                int source = random.nextInt(size);
                int target = random.nextInt(size);
                graph.addEdge(source, target);
                plain.addEdge(source, target);
            }
            List<List<Integer>> components = graph.componentsFrom(vertices);
            assertThat(components.stream().map(Set::copyOf))
                    .containsExactlyInAnyOrderElementsOf(
                            new KosarajuStrongConnectivityInspector<>(plain).stronglyConnectedSets());
            int[] number = graph.components();
            assertThat(vertices)
                    .allMatch(vertex -> components.get(number[vertex]).contains(vertex));
            assertThat(plain.edgeSet())
                    .allMatch(edge -> number[plain.getEdgeSource(edge)] >= number[plain.getEdgeTarget(edge)]);
        }
    }

    @Test
    void theOrdersFollowThatOfTheEdges() {
        SmallGraph graph = new SmallGraph(6);
        for (int[] edge : new int[][] {{0, 3}, {0, 1}, {0, 2}, {1, 0}, {2, 1}, {2, 4}, {5, 0}}) {
            graph.addEdge(edge[0], edge[1]);
        }
        assertThat(graph.componentsFrom(List.of(0, 2))).containsExactly(List.of(3), List.of(4), List.of(2, 1, 0));
        assertThat(graph.postorder(0)).containsExactly(3, 1, 4, 2, 0);
    }

    @Test
    void aLongCycleNeedsNoDeepStack() {
        int size = 200_000;
        SmallGraph ring = new SmallGraph(size);
        for (int vertex = 0; vertex < size; vertex++) {
            ring.addEdge(vertex, (vertex + 1) % size);
        }
        assertThat(ring.components()).containsOnly(0);
    }
}
