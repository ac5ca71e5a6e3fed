package elea.product.network;

import elea.frontend.network.Edge;
import elea.frontend.network.Network;
import elea.frontend.network.Sync;
import elea.frontend.network.TimedProcess;
import elea.product.analysis.EdgeNumbers;
import elea.storage.Budget;
import elea.storage.Longs;
import elea.storage.Pair;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** For each process and location, the steps that may start there. Immutable. */
final class StepIndex {

    /** In place of an event. */
    private static final int ALONE = Integer.MIN_VALUE;

    // What the index takes, roughly.
    private static final int BYTES_PER_LIST = 256;
    private static final int BYTES_PER_MEMBER = 32;

    /** A participant of a vector, with its edges for the event from each location. */
    static final class Member {
        final int process;
        final boolean weak;
        final EdgeLists edges;

        private Member(int process, boolean weak, EdgeLists edges) {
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
    final EdgeLists[] alone;

    /** The vectors in which the process is the first strong participant, their leader, and has an edge. */
    final Group[][][] led;

    final Vector[] allWeak;
    final Vector[] urgent;

    /** The most participants with guards on clocks that a vector has. */
    final int widest;

    StepIndex(Network network, EdgeNumbers edges, Budget budget) {
        List<TimedProcess> processes = network.processes();
        Map<Long, Longs> collected = new HashMap<>();
        for (int e = 0; e < edges.count(); e++) {
            budget.poll();
            Edge edge = edges.edge(e);
            collected
                    .computeIfAbsent(
                            Pair.of(edges.process(e), edge.synchronised() ? edge.event() : ALONE), key -> new Longs())
                    .add(e);
        }
        Map<Long, EdgeLists> byEvent = new HashMap<>();
        Function<Long, EdgeLists> lists = key -> {
            budget.claim(BYTES_PER_LIST);
            int locations = processes.get(Pair.first(key)).locations().size();
            return new EdgeLists(collected.getOrDefault(key, new Longs()), edges, locations);
        };
        alone = new EdgeLists[processes.size()];
        for (int p = 0; p < alone.length; p++) {
            alone[p] = lists.apply(Pair.of(p, ALONE));
        }
        int most = 0;
        Map<Long, List<Vector>> byLeader = new LinkedHashMap<>();
        List<Vector> leaderless = new ArrayList<>();
        List<Vector> hurried = new ArrayList<>();
        for (Sync sync : network.syncs()) {
            budget.poll();
            budget.claim((long) BYTES_PER_MEMBER * (1 + sync.participants().size()));
            Member[] members = new Member[sync.participants().size()];
            int timed = 0;
            for (int i = 0; i < members.length; i++) {
                Sync.Participant participant = sync.participants().get(i);
                int p = participant.process();
                members[i] = new Member(
                        p, participant.weak(), byEvent.computeIfAbsent(Pair.of(p, participant.event()), lists));
                timed += members[i].edges.timed ? 1 : 0;
            }
            most = Math.max(most, timed);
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
            budget.poll();
            for (int l : leader.edges.sources) {
                byLocation
                        .computeIfAbsent(Pair.of(leader.process, l), place -> new ArrayList<>())
                        .add(group);
            }
        });
        led = new Group[alone.length][][];
        for (int p = 0; p < alone.length; p++) {
            led[p] = new Group[processes.get(p).locations().size()][];
            for (int l = 0; l < led[p].length; l++) {
                led[p][l] = byLocation.getOrDefault(Pair.of(p, l), List.of()).toArray(new Group[0]);
            }
        }
        allWeak = leaderless.toArray(new Vector[0]);
        urgent = hurried.toArray(new Vector[0]);
        widest = most;
    }
}
