package elea.product.analysis;

import elea.frontend.network.Condition;
import elea.frontend.network.Network;
import java.util.BitSet;
import java.util.List;

/** The processes that a property speaks of. A counterexample often needs few others, so a search may try them first. */
public final class Relevance {
    private final BitSet edges = new BitSet();
    private final int[] placeInProcess;
    private final boolean selective;

    public Relevance(Network network, List<Condition> observed) {
        BitSet named = Accesses.of(observed).processes;
        placeInProcess = new int
                [network.processes().stream()
                        .mapToInt(process -> process.edges().size())
                        .sum()];
        for (int p = 0, edge = 0; p < network.processes().size(); p++) {
            for (int i = 0; i < network.processes().get(p).edges().size(); i++, edge++) {
                placeInProcess[edge] = i;
                edges.set(edge, named.get(p));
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

    /** The edge's number within its process, which copies of one template have in common. */
    public int placeInProcess(int edge) {
        return placeInProcess[edge];
    }
}
