package elea.product.network;

import elea.frontend.network.Network;
import elea.product.analysis.EdgeNumbers;
import elea.product.code.Compiler;
import elea.storage.Budget;
import elea.storage.Pair;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** For each process and location, the steps that may start there. Immutable. */
final class StepIndex {
    /** The edges that move alone. */
    final EdgeLists[] alone;

    /** The groups in which the process is the leader, and has an edge. */
    final Group[][][] led;

    /** For the locations that lead very many groups. */
    final @Nullable GuardIndex[][] byGuard;

    final Vector[] allWeak;

    /** The urgent vectors, but for those of {@link #urgentCrowds}. */
    final Vector[] urgent;

    final Group[] urgentCrowds;

    /** No vector has more participants with guards on clocks. */
    final int widest;

    /** @param indexFrom see {@link CompiledNetwork#CompiledNetwork} */
    StepIndex(Network network, EdgeNumbers edges, Compiler compiler, int indexFrom, Budget budget) {
        Synchronisations all = new Synchronisations(network, edges, indexFrom, budget);
        Map<Long, List<Group>> byLocation = new HashMap<>();
        for (Group group : all.groups) {
            budget.poll();
            for (int l : group.leader.edges().sources) {
                byLocation
                        .computeIfAbsent(Pair.of(group.leader.process(), l), place -> new ArrayList<>())
                        .add(group);
            }
        }
        alone = new EdgeLists[network.processes().size()];
        led = new Group[alone.length][][];
        byGuard = new GuardIndex[alone.length][];
        for (int p = 0; p < alone.length; p++) {
            alone[p] = all.alone(p);
            led[p] = new Group[network.processes().get(p).locations().size()][];
            byGuard[p] = new GuardIndex[led[p].length];
            for (int l = 0; l < led[p].length; l++) {
                led[p][l] = byLocation.getOrDefault(Pair.of(p, l), List.of()).toArray(new Group[0]);
                // Where an overflow is an error, no guard is known to be free of faults.
                if (led[p][l].length >= indexFrom && network.overflowWraps()) {
                    GuardIndex guards = new GuardIndex(led[p][l], l, edges, compiler, indexFrom);
                    byGuard[p][l] = guards.pays() ? guards : null;
                }
            }
        }
        allWeak = all.allWeak.toArray(new Vector[0]);
        urgent = all.urgent.toArray(new Vector[0]);
        urgentCrowds = all.urgentCrowds.toArray(new Group[0]);
        widest = all.widest;
    }
}
