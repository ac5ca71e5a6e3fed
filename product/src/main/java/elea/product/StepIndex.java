package elea.product;

import elea.frontend.network.Edge;
import elea.frontend.network.Network;
import elea.frontend.network.Sync;
import elea.frontend.network.TimedProcess;
import elea.zones.storage.Pair;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** For each process and location, the steps that may start there. Edges are numbered through all processes. Immutable. */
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

    /** The edges that move alone. */
    final int[][][] alone;

    /** The vectors that the process leads, and for which it has an edge. */
    final Vector[][][] led;

    final Vector[] allWeak;
    final Vector[] urgent;

    StepIndex(Network network) {
        List<TimedProcess> processes = network.processes();
        alone = new int[processes.size()][][];
        Map<Long, int[][]> byEvent = new HashMap<>();
        for (int p = 0, id = 0; p < alone.length; p++) {
            int locations = processes.get(p).locations().size();
            alone[p] = noEdges(locations);
            for (Edge edge : processes.get(p).edges()) {
                int[][] lists = edge.synchronised()
                        ? byEvent.computeIfAbsent(Pair.of(p, edge.event()), key -> noEdges(locations))
                        : alone[p];
                lists[edge.source()] = Arrays.copyOf(lists[edge.source()], lists[edge.source()].length + 1);
                lists[edge.source()][lists[edge.source()].length - 1] = id++;
            }
        }
        Map<Long, List<Vector>> byLeader = new HashMap<>();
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
            Member leader = leader(members);
            if (sync.urgent()) {
                hurried.add(vector);
            }
            if (leader == null) {
                leaderless.add(vector);
            }
            for (int l = 0; leader != null && l < leader.edges.length; l++) {
                if (leader.edges[l].length > 0) {
                    byLeader.computeIfAbsent(Pair.of(leader.process, l), key -> new ArrayList<>())
                            .add(vector);
                }
            }
        }
        Vector[] none = {};
        led = new Vector[alone.length][][];
        for (int p = 0; p < alone.length; p++) {
            led[p] = new Vector[alone[p].length][];
            for (int l = 0; l < led[p].length; l++) {
                led[p][l] = byLeader.getOrDefault(Pair.of(p, l), List.of()).toArray(none);
            }
        }
        allWeak = leaderless.toArray(none);
        urgent = hurried.toArray(none);
    }

    private static int[][] noEdges(int locations) {
        int[][] lists = new int[locations][];
        Arrays.fill(lists, NO_EDGES);
        return lists;
    }

    /** The strong participant that has an edge in the least share of its locations, and so rules the vector out most. */
    private static @Nullable Member leader(Member[] members) {
        Member leader = null;
        double least = 2;
        for (Member member : members) {
            int ready = 0;
            for (int l = 0; l < member.edges.length && !member.weak; l++) {
                ready += member.edges[l].length > 0 ? 1 : 0;
            }
            if (!member.weak && (double) ready / member.edges.length < least) {
                leader = member;
                least = (double) ready / member.edges.length;
            }
        }
        return leader;
    }
}
