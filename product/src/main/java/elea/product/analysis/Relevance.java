package elea.product.analysis;

import elea.frontend.network.Condition;
import elea.frontend.network.Network;
import elea.frontend.network.TimedProcess;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The processes that a property speaks of. A counterexample often needs few others, so a search may try them first. */
public final class Relevance {
    private final BitSet edges = new BitSet();
    private final EdgeNumbers numbers;
    private final int[] copiesNeeded;
    private final boolean selective;

    public Relevance(Network network, List<Condition> observed) {
        BitSet named = Accesses.of(observed).processes;
        numbers = new EdgeNumbers(network);
        copiesNeeded = new int[numbers.count()];
        Map<List<Integer>, Integer> copies = new HashMap<>();
        for (int p = 0; p < network.processes().size(); p++) {
            TimedProcess process = network.processes().get(p);
            List<Integer> shape =
                    List.of(process.locations().size(), process.edges().size());
            int copy = named.get(p) ? 0 : copies.merge(shape, 1, Integer::sum);
            for (int i = 0; i < process.edges().size(); i++) {
                int edge = numbers.of(p, i);
                edges.set(edge, named.get(p));
                copiesNeeded[edge] = process.edges().get(i).source()
                                == process.edges().get(i).target()
                        ? 0
                        : copy;
            }
        }
        selective =
                !named.isEmpty() && named.cardinality() < network.processes().size();
    }

    /** Whether some processes are named, and some are not. */
    public boolean isSelective() {
        return selective;
    }

    public boolean isNamed(int edge) {
        return edges.get(edge);
    }

    /**
     * How many copies of its process a smaller instance of the network needs to have this edge, the named ones aside.
     * Processes of one size count as copies. A self-loop needs none, since bystanders take those in a broadcast.
     */
    public int copiesNeeded(int edge) {
        return copiesNeeded[edge];
    }

    /** The edge's number within its process, which copies of one template have in common. */
    public int placeInProcess(int edge) {
        return numbers.indexInProcess(edge);
    }
}
