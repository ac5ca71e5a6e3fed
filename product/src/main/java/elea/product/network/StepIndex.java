package elea.product.network;

import elea.frontend.network.Edge;
import elea.frontend.network.Network;
import elea.frontend.network.Sync;
import elea.frontend.network.TimedProcess;
import elea.product.analysis.EdgeNumbers;
import elea.storage.Pair;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** For each process and location, the steps that may start there. Immutable. */
final class StepIndex {

    private static final int[] NO_EDGES = {};

    /** A participant of a vector, with its edges for the event from each location. */
    static final class Member {
        final int process;
        final boolean weak;
        final int[][] edges;

        private Member(int process, boolean weak, int[][] edges) {
            this.process = process;
            this.weak = weak;
            this.edges = edges;
        }
    }

    /** A synchronisation vector. */
    static final class Vector {
        final Member[] members;
        final int priority;

        private Vector(Member[] members, int priority) {
            this.members = members;
            this.priority = priority;
        }
    }

    /** The vectors with one leader. If it comes first in each, its guards can rule them all out at once. */
    static final class Group {
        final @Nullable Member gate;
        final Vector[] vectors;

        private Group(Member leader, List<Vector> members) {
            vectors = members.toArray(new Vector[0]);
            gate = vectors.length > 1 && members.stream().allMatch(vector -> vector.members[0].edges == leader.edges)
                    ? leader
                    : null;
        }
    }

    /** The edges that move alone. */
    final int[][][] alone;

    /** The vectors in which the process is the first strong participant, their leader, and has an edge. */
    final Group[][][] led;

    final Vector[] allWeak;
    final Vector[] urgent;

    StepIndex(Network network, EdgeNumbers edges) {
        List<TimedProcess> processes = network.processes();
        alone = new int[processes.size()][][];
        for (int p = 0; p < alone.length; p++) {
            alone[p] = noEdges(processes.get(p).locations().size());
        }
        Map<Long, int[][]> byEvent = new HashMap<>();
        for (int e = 0; e < edges.count(); e++) {
            Edge edge = edges.edge(e);
            int p = edges.process(e);
            int[][] lists = edge.synchronised()
                    ? byEvent.computeIfAbsent(Pair.of(p, edge.event()), key -> noEdges(alone[p].length))
                    : alone[p];
            lists[edge.source()] = Arrays.copyOf(lists[edge.source()], lists[edge.source()].length + 1);
            lists[edge.source()][lists[edge.source()].length - 1] = e;
        }
        Map<Long, List<Vector>> byLeader = new LinkedHashMap<>();
        List<Vector> leaderless = new ArrayList<>();
        List<Vector> hurried = new ArrayList<>();
        for (Sync sync : network.syncs()) {
            Member[] members = new Member[sync.participants().size()];
            for (int i = 0; i < members.length; i++) {
                Sync.Participant participant = sync.participants().get(i);
                int p = participant.process();
                members[i] = new Member(
                        p,
                        participant.weak(),
                        byEvent.computeIfAbsent(Pair.of(p, participant.event()), key -> noEdges(alone[p].length)));
            }
            Vector vector = new Vector(members, sync.priority());
            if (sync.urgent()) {
                hurried.add(vector);
            }
            Optional<Sync.Participant> leader = sync.participants().stream()
                    .filter(participant -> !participant.weak())
                    .findFirst();
            if (leader.isPresent()) {
                byLeader.computeIfAbsent(
                                Pair.of(leader.get().process(), leader.get().event()), key -> new ArrayList<>())
                        .add(vector);
            } else {
                leaderless.add(vector);
            }
        }
        Map<Long, List<Group>> byLocation = new HashMap<>();
        byLeader.forEach((key, vectors) -> {
            Member leader = new Member(Pair.first(key), false, Objects.requireNonNull(byEvent.get(key)));
            Group group = new Group(leader, vectors);
            for (int l = 0; l < leader.edges.length; l++) {
                if (leader.edges[l].length > 0) {
                    byLocation
                            .computeIfAbsent(Pair.of(leader.process, l), place -> new ArrayList<>())
                            .add(group);
                }
            }
        });
        led = new Group[alone.length][][];
        for (int p = 0; p < alone.length; p++) {
            led[p] = new Group[alone[p].length][];
            for (int l = 0; l < led[p].length; l++) {
                led[p][l] = byLocation.getOrDefault(Pair.of(p, l), List.of()).toArray(new Group[0]);
            }
        }
        allWeak = leaderless.toArray(new Vector[0]);
        urgent = hurried.toArray(new Vector[0]);
    }

    private static int[][] noEdges(int locations) {
        int[][] lists = new int[locations][];
        Arrays.fill(lists, NO_EDGES);
        return lists;
    }
}
