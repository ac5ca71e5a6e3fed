package elea.product.analysis;

import elea.frontend.network.Edge;
import elea.frontend.network.Network;
import elea.frontend.network.TimedProcess;
import elea.ltl.graph.SmallGraph;
import elea.storage.Pair;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;

/**
 * Numbers the locations of each process so that every edge leads upward, apart from those that close a cycle. A search
 * that takes low ranks first meets all paths into a location before it goes on from there. See Herbreteau and Tran,
 * "Improving Search Order for Reachability Testing in Timed Automata".
 */
public final class TopologicalRanks {
    private final int[][] ranks;

    public TopologicalRanks(Network network) {
        ranks = network.processes().stream()
                .map(TopologicalRanks::reversePostorder)
                .toArray(int[][]::new);
    }

    /** The rank of a discrete state, given where each process is. */
    public int rank(IntUnaryOperator locationOf) {
        int sum = 0;
        for (int p = 0; p < ranks.length; p++) {
            sum += ranks[p][locationOf.applyAsInt(p)];
        }
        return sum;
    }

    private static int[] reversePostorder(TimedProcess process) {
        int size = process.locations().size();
        Set<Long> edges = new LinkedHashSet<>();
        for (int l = 0; l < size; l++) {
            if (process.locations().get(l).initial()) {
                edges.add(Pair.of(size, l));
            }
        }
        for (Edge edge : process.edges()) {
            edges.add(Pair.of(edge.source(), edge.target()));
        }
        // The branch that is searched last gets the lowest ranks, and that should be the one that is written first.
        List<Long> lastFirst = new ArrayList<>(edges);
        Collections.reverse(lastFirst);
        SmallGraph graph = new SmallGraph(size + 1);
        for (long edge : lastFirst) {
            graph.addEdge(Pair.first(edge), Pair.second(edge));
        }
        int[] rank = new int[size + 1];
        List<Integer> finished = graph.postorder(size);
        for (int i = 0; i < finished.size(); i++) {
            rank[finished.get(i)] = finished.size() - i;
        }
        return rank;
    }
}
