package elea.engine.lint;

import elea.frontend.network.Edge;
import elea.frontend.network.Network;
import elea.frontend.network.Sync;
import elea.storage.Pair;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Which edges have others to synchronise with, whatever their guards and locations. */
final class Partners {
    private final Set<Long> possible = new HashSet<>();
    private final Set<Long> heard = new HashSet<>();
    private final Network network;

    Partners(Network network) {
        this.network = network;
        Set<Long> offered = new HashSet<>();
        for (int p = 0; p < network.processes().size(); p++) {
            for (Edge edge : network.processes().get(p).edges()) {
                offered.add(Pair.of(p, edge.event()));
            }
        }
        for (Sync sync : network.syncs()) {
            List<Long> present = sync.participants().stream()
                    .map(Partners::key)
                    .filter(offered::contains)
                    .toList();
            if (sync.participants().stream().allMatch(one -> one.weak() || offered.contains(key(one)))) {
                possible.addAll(present);
                heard.addAll(present.size() > 1 ? present : List.of());
            }
        }
    }

    private static long key(Sync.Participant participant) {
        return Pair.of(participant.process(), participant.event());
    }

    /** Whether the edge can never move, for lack of a partner. */
    boolean isBlocked(int process, Edge edge) {
        return edge.synchronised() && !possible.contains(Pair.of(process, edge.event()));
    }

    /** Whether the edge sends a broadcast that no other process has an edge to receive. */
    boolean isUnheard(int process, Edge edge) {
        return edge.synchronised()
                && network.events().get(edge.event()).endsWith("!")
                && !heard.contains(Pair.of(process, edge.event()));
    }
}
