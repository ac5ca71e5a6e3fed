package elea.product.analysis;

import elea.frontend.network.Condition;
import elea.frontend.network.Edge;
import elea.frontend.network.Network;
import elea.frontend.network.TimedProcess;
import elea.storage.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Finds the integers whose values no longer matter after an edge. States that differ only in those are bisimilar, so a
 * search may return them to their initial values. It looks at the integers that one process alone reads, and no
 * property.
 */
public final class DeadVariables {
    private DeadVariables() {}

    /** For each {@linkplain EdgeNumbers edge}, the cells that may have had a value before it and are dead after it. */
    public static int[][] afterEachEdge(
            Network network, IntFunction<Footprint> footprints, List<Condition> observed, Budget budget) {
        Budget scratch = budget.scratch();
        EdgeNumbers numbers = new EdgeNumbers(network);
        BitSet shared = Accesses.of(observed).read;
        BitSet read = (BitSet) shared.clone();
        List<List<Footprint>> byProcess = new ArrayList<>();
        List<BitSet[]> live = new ArrayList<>();
        for (int p = 0; p < network.processes().size(); p++) {
            TimedProcess process = network.processes().get(p);
            List<Footprint> edges = new ArrayList<>();
            for (int i = 0; i < process.edges().size(); i++) {
                scratch.poll();
                Footprint footprint = footprints.apply(numbers.of(p, i));
                scratch.claim(bytes(footprint.read()) + bytes(footprint.written()) + bytes(footprint.overwritten()));
                edges.add(footprint);
            }
            BitSet[] cells = live(process, edges, scratch);
            BitSet own = new BitSet();
            Arrays.stream(cells).forEach(own::or);
            BitSet twice = (BitSet) own.clone();
            twice.and(read);
            shared.or(twice);
            read.or(own);
            byProcess.add(edges);
            live.add(cells);
        }
        int[][] dead = new int[numbers.count()][];
        for (int p = 0; p < live.size(); p++) {
            BitSet foreign = (BitSet) read.clone();
            Arrays.stream(live.get(p)).forEach(foreign::andNot);
            foreign.or(shared);
            for (int i = 0; i < byProcess.get(p).size(); i++) {
                budget.poll();
                Edge edge = network.processes().get(p).edges().get(i);
                BitSet cells = (BitSet) live.get(p)[edge.source()].clone();
                cells.or(byProcess.get(p).get(i).written());
                cells.andNot(live.get(p)[edge.target()]);
                cells.andNot(foreign);
                dead[numbers.of(p, i)] = cells.stream().toArray();
                budget.claim((long) Integer.BYTES * cells.cardinality());
            }
        }
        return dead;
    }

    /** For each location, the cells that the process may read before it overwrites them. */
    private static BitSet[] live(TimedProcess process, List<Footprint> accesses, Budget budget) {
        BitSet[] live = new BitSet[process.locations().size()];
        List<List<Integer>> entering = new ArrayList<>();
        Deque<Integer> grown = new ArrayDeque<>();
        for (int l = 0; l < live.length; l++) {
            live[l] = Accesses.of(List.of(process.locations().get(l).invariant())).read;
            entering.add(new ArrayList<>());
            grown.add(l);
        }
        for (int i = 0; i < accesses.size(); i++) {
            live[process.edges().get(i).source()].or(accesses.get(i).read());
            entering.get(process.edges().get(i).target()).add(i);
        }
        while (!grown.isEmpty()) {
            int target = grown.remove();
            for (int i : entering.get(target)) {
                int source = process.edges().get(i).source();
                budget.poll();
                BitSet more = (BitSet) live[target].clone();
                more.andNot(accesses.get(i).overwritten());
                more.andNot(live[source]);
                if (!more.isEmpty()) {
                    budget.claim(Math.max(0, more.length() - live[source].length()) / Byte.SIZE);
                    live[source].or(more);
                    grown.add(source);
                }
            }
        }
        return live;
    }

    private static long bytes(BitSet set) {
        return set.size() / Byte.SIZE;
    }
}
