package elea.emptiness.dfs;

import static org.assertj.core.api.Assertions.assertThat;

import elea.product.step.Marks;
import elea.storage.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DirectedPseudograph;
import org.junit.jupiter.api.Test;

class ComponentsTest {
    private static final int ALL_MARKS = 3;

    /** The two bits of a label stand for the sets 0 and 100, which lie in different words. */
    private static Marks spread(int label) {
        return Marks.ofBits(label & 1).union((label & 2) == 0 ? Marks.NONE : Marks.range(100, 101));
    }

    @Test
    void acceptingComponentsAreThoseOfJGraphT() {
        int accepting = 0;
        for (int seed = 0; seed < 500; seed++) {
            Random random = new Random(seed);
            int size = 1 + random.nextInt(25);
            // Each edge is a source, a target, and a label that is also its marks.
            List<int[]> edges = Stream.generate(
                            () -> new int[] {random.nextInt(size), random.nextInt(size), random.nextInt(3)})
                    .limit(random.nextInt(2 * size + 1))
                    .toList();
            Graph<Integer, DefaultEdge> reference = new DirectedPseudograph<>(DefaultEdge.class);
            IntStream.range(0, size).forEach(reference::addVertex);
            edges.forEach(edge -> reference.addEdge(edge[0], edge[1]));
            List<Set<Integer>> expected = new KosarajuStrongConnectivityInspector<>(reference)
                    .stronglyConnectedSets().stream()
                            .filter(members -> edges.stream()
                                            .filter(edge -> members.contains(edge[0]) && members.contains(edge[1]))
                                            .mapToInt(edge -> edge[2])
                                            .reduce(0, (a, b) -> a | b)
                                    == ALL_MARKS)
                            .toList();

            Digraph graph = (node, sink) ->
                    edges.stream().filter(edge -> edge[0] == node).forEach(edge -> sink.edge(edge[1], edge[2]));
            List<Set<Integer>> found = new ArrayList<>();
            Components.Listener collect = component -> {
                if (component.marks().equals(spread(ALL_MARKS))) {
                    Subgraph copy = component.copy(node -> node);
                    found.add(
                            IntStream.range(0, copy.size()).mapToObj(copy::node).collect(Collectors.toSet()));
                }
                return false;
            };
            IntStream.range(0, size)
                    .forEach(new Components(graph, ComponentsTest::spread, collect, Budget.unlimited())::search);

            assertThat(found).as("seed %d", seed).containsExactlyInAnyOrderElementsOf(expected);
            accepting += found.size();
        }
        assertThat(accepting).isGreaterThan(100);
    }

    @Test
    void aPathOfTenMillionNodesOverflowsNothing() {
        int length = 10_000_000;
        Digraph ring = (node, sink) -> sink.edge((node + 1) % length, 0);
        List<Integer> sizes = new ArrayList<>();
        new Components(ring, label -> Marks.NONE, component -> !sizes.add(component.size()), Budget.unlimited())
                .search(0);
        assertThat(sizes).containsExactly(length);
    }
}
