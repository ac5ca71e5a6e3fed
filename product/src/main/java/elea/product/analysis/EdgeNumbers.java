package elea.product.analysis;

import elea.frontend.network.Edge;
import elea.frontend.network.Network;
import elea.frontend.network.TimedProcess;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Numbers the edges of all processes from 0, process after process. Every table of edges uses these numbers. */
public final class EdgeNumbers {
    private final List<Edge> edges = new ArrayList<>();
    private final int[] first;
    private final int[] process;

    public EdgeNumbers(Network network) {
        List<TimedProcess> processes = network.processes();
        first = new int[processes.size() + 1];
        for (int p = 0; p < processes.size(); p++) {
            edges.addAll(processes.get(p).edges());
            first[p + 1] = edges.size();
        }
        process = new int[edges.size()];
        for (int p = 0; p < processes.size(); p++) {
            Arrays.fill(process, first[p], first[p + 1], p);
        }
    }

    public int count() {
        return process.length;
    }

    /** The number of a process's edge. */
    public int of(int owner, int index) {
        return first[owner] + index;
    }

    public Edge edge(int number) {
        return edges.get(number);
    }

    public int process(int number) {
        return process[number];
    }

    /** An edge's place among those of its process. */
    public int indexInProcess(int number) {
        return number - first[process[number]];
    }
}
