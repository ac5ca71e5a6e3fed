package elea.product.analysis;

import elea.frontend.network.Edge;
import elea.frontend.network.Sync;
import elea.ltl.graph.SmallGraph;
import elea.storage.Budget;
import elea.storage.Pair;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The structural test of Tripakis, Yovine and Bouajjani (Definition 2.6), extended to shared clocks, to assignments of
 * any value and to synchronisation. It strikes out edges that no Zeno run can take infinitely often, until none is left
 * or no rule applies.
 */
public final class StructuralNonZeno {
    private final ClockUse use;
    private final Budget budget;

    /** For each clock, the most that any edge can set it to. */
    private final Map<Integer, Long> highestReset = new HashMap<>();

    /** A round that has struck out an edge ends after so many clocks, since the next may have far fewer edges. */
    private int clocksPerRound = 1;

    private StructuralNonZeno(ClockUse use, Budget budget) {
        this.budget = budget;
        this.use = use;
        for (ClockUse.Move move : use.moves) {
            for (ClockUse.Assignment update : move.updates()) {
                for (int x : update.xs()) {
                    highestReset.merge(
                            x,
                            update.isCopy() ? Long.MAX_VALUE : update.offsets().max(),
                            Math::max);
                }
            }
        }
    }

    /** If true, time diverges on every run with infinitely many steps. */
    public static boolean holds(ClockUse use, Budget budget) {
        StructuralNonZeno test = new StructuralNonZeno(use, budget);
        List<ClockUse.Move> left = use.moves;
        for (int size = -1; size != left.size(); ) {
            size = left.size();
            test.clocksPerRound = Math.min(1 << 20, 2 * test.clocksPerRound);
            Map<Integer, List<ClockUse.Move>> byProcess = new TreeMap<>();
            for (ClockUse.Move move : test.withPartners(left)) {
                byProcess
                        .computeIfAbsent(move.process(), p -> new ArrayList<>())
                        .add(move);
            }
            left = new ArrayList<>();
            for (List<ClockUse.Move> moves : byProcess.values()) {
                left.addAll(test.onFreeCycles(moves));
            }
        }
        return left.isEmpty();
    }

    private List<ClockUse.Move> withPartners(List<ClockUse.Move> moves) {
        Set<Long> offered = new HashSet<>();
        for (ClockUse.Move move : moves) {
            offered.add(Pair.of(move.process(), move.edge().event()));
        }
        Set<Long> matched = new HashSet<>();
        for (Sync sync : use.network().syncs()) {
            if (sync.participants().stream()
                    .allMatch(p -> p.weak() || offered.contains(Pair.of(p.process(), p.event())))) {
                sync.participants().forEach(p -> matched.add(Pair.of(p.process(), p.event())));
            }
        }
        return moves.stream()
                .filter(move -> !move.edge().synchronised()
                        || matched.contains(Pair.of(move.process(), move.edge().event())))
                .toList();
    }

    /** Keeps the edges of one process that lie on a cycle which, for each clock that they lift, avoids its resets. */
    private List<ClockUse.Move> onFreeCycles(List<ClockUse.Move> moves) {
        Map<Integer, List<Integer>> lifting = new TreeMap<>();
        for (int i = 0; i < moves.size(); i++) {
            for (int clock : liftedClocks(moves.get(i))) {
                lifting.computeIfAbsent(clock, x -> new ArrayList<>()).add(i);
            }
        }
        BitSet struck = new BitSet();
        int tried = 0;
        for (Map.Entry<Integer, List<Integer>> entry : lifting.entrySet()) {
            budget.look();
            int[] component = components(moves, entry.getKey());
            for (int i : entry.getValue()) {
                Edge edge = moves.get(i).edge();
                if (resets(moves.get(i), entry.getKey()) || component[edge.source()] != component[edge.target()]) {
                    struck.set(i);
                }
            }
            if (++tried >= clocksPerRound && !struck.isEmpty()) {
                break;
            }
        }
        List<ClockUse.Move> kept = new ArrayList<>();
        for (int i = struck.nextClearBit(0); i < moves.size(); i = struck.nextClearBit(i + 1)) {
            kept.add(moves.get(i));
        }
        return kept;
    }

    /** The clocks that an edge needs at least 1 above any value that they are set to; and 0, which nothing resets. */
    private List<Integer> liftedClocks(ClockUse.Move move) {
        List<Integer> clocks = new ArrayList<>(List.of(0));
        for (ClockUse.Comparison comparison : move.guard()) {
            int clock = comparison.xs()[0];
            if (comparison.certain()
                    && !comparison.isDiagonal()
                    && !comparison.relation().isUpperBound()
                    && comparison.constants().min() > highestReset.getOrDefault(clock, 0L)) {
                clocks.add(clock);
            }
        }
        return clocks;
    }

    private int[] components(List<ClockUse.Move> moves, int withoutResetsOf) {
        SmallGraph graph =
                new SmallGraph(use.invariants.get(moves.get(0).process()).size());
        for (ClockUse.Move move : moves) {
            if (!resets(move, withoutResetsOf)) {
                graph.addEdge(move.edge().source(), move.edge().target());
            }
        }
        return graph.components();
    }

    private static boolean resets(ClockUse.Move move, int clock) {
        return move.updates().stream().anyMatch(update -> update.certain() && update.mayAssign(clock));
    }
}
