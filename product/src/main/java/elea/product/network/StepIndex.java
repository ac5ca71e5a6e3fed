package elea.product.network;

import elea.frontend.network.ChannelSyncs;
import elea.frontend.network.Edge;
import elea.frontend.network.Network;
import elea.frontend.network.Sender;
import elea.frontend.network.Sync;
import elea.frontend.network.TimedProcess;
import elea.product.analysis.EdgeNumbers;
import elea.product.code.Compiler;
import elea.storage.Budget;
import elea.storage.Longs;
import elea.storage.Pair;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** For each process and location, the steps that may start there. Immutable. */
final class StepIndex {

    /** From so many receivers on, the vectors of a sender are not kept. */
    private static final int CROWD = 100;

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
        /** The leader, if it comes first in each vector. */
        final @Nullable Member first;

        final @Nullable Member gate;
        private final Vector @Nullable [] listed;
        private final @Nullable Crowd crowd;

        private Group(Member leader, List<Vector> members) {
            listed = members.toArray(new Vector[0]);
            crowd = null;
            boolean leads = true;
            for (Vector vector : listed) {
                leads &= vector.members[0].edges == leader.edges;
            }
            first = leads ? leader : null;
            gate = listed.length > 1 ? first : null;
        }

        private Group(Crowd crowd) {
            listed = null;
            this.crowd = crowd;
            first = crowd.leader;
            gate = first;
        }

        Vector[] vectors() {
            return listed != null ? listed : Objects.requireNonNull(crowd).vectors();
        }
    }

    /** A sender with so many receivers that its vectors are made only when it can send. All senders share the receivers. */
    private record Crowd(Sender sender, Member leader, List<Member> receivers) {
        Vector[] vectors() {
            List<Member> partners = new ArrayList<>(receivers);
            if (sender.own() < partners.size()) {
                partners.remove(sender.own());
            }
            if (sender.broadcast()) {
                partners.add(0, leader);
                return new Vector[] {new Vector(partners.toArray(new Member[0]), sender.priority())};
            }
            Vector[] vectors = new Vector[partners.size()];
            for (int i = 0; i < vectors.length; i++) {
                vectors[i] = new Vector(new Member[] {leader, partners.get(i)}, sender.priority());
            }
            return vectors;
        }
    }

    /** The edges that move alone. */
    final EdgeLists[] alone;

    /** The vectors in which the process is the first strong participant, their leader, and has an edge. */
    final Group[][][] led;

    /** For the locations that lead very many groups. */
    final @Nullable GuardIndex[][] byGuard;

    final Group[] urgentCrowds;
    final Vector[] allWeak;
    final Vector[] urgent;

    /** No vector has more participants with guards on clocks. */
    final int widest;

    StepIndex(Network network, EdgeNumbers edges, Compiler compiler, Budget budget) {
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
        Map<Long, Group> crowds = new HashMap<>();
        List<Group> hurriedCrowds = new ArrayList<>();
        Map<List<Sync.Participant>, List<Member>> audiences = new IdentityHashMap<>();
        List<Sync> syncs = network.syncs();
        if (syncs instanceof ChannelSyncs channels) {
            List<Sender> few = new ArrayList<>();
            for (Sender sender : channels.senders()) {
                budget.poll();
                long key = Pair.of(
                        sender.participant().process(), sender.participant().event());
                // Groups keep the order of their vectors, whether those are listed or not.
                byLeader.put(key, new ArrayList<>(1));
                if (sender.partners() < CROWD) {
                    few.add(sender);
                    continue;
                }
                List<Member> receivers = audiences.get(sender.receivers());
                if (receivers == null) {
                    receivers = new ArrayList<>();
                    int timed = 0;
                    for (Sync.Participant one : sender.receivers()) {
                        EdgeLists own = byEvent.computeIfAbsent(Pair.of(one.process(), one.event()), lists);
                        receivers.add(new Member(one.process(), one.weak(), own));
                        timed += own.timed ? 1 : 0;
                    }
                    audiences.put(sender.receivers(), receivers);
                    most = Math.max(most, 1 + (sender.broadcast() ? timed : 1));
                }
                Member leader = new Member(Pair.first(key), false, byEvent.computeIfAbsent(key, lists));
                Group group = new Group(new Crowd(sender, leader, receivers));
                crowds.put(key, group);
                if (sender.urgent()) {
                    hurriedCrowds.add(group);
                }
            }
            syncs = new ChannelSyncs(few);
        }
        urgentCrowds = hurriedCrowds.toArray(new Group[0]);
        for (Sync sync : syncs) {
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
            Group crowd = crowds.get(key);
            Group group = crowd != null ? crowd : new Group(leader, vectors);
            budget.poll();
            for (int l : leader.edges.sources) {
                byLocation
                        .computeIfAbsent(Pair.of(leader.process, l), place -> new ArrayList<>())
                        .add(group);
            }
        });
        led = new Group[alone.length][][];
        byGuard = new GuardIndex[alone.length][];
        for (int p = 0; p < alone.length; p++) {
            led[p] = new Group[processes.get(p).locations().size()][];
            byGuard[p] = new GuardIndex[led[p].length];
            for (int l = 0; l < led[p].length; l++) {
                led[p][l] = byLocation.getOrDefault(Pair.of(p, l), List.of()).toArray(new Group[0]);
                if (led[p][l].length >= GuardIndex.LEAST_GROUPS && network.overflowWraps()) {
                    GuardIndex guards = new GuardIndex(led[p][l], l, edges, compiler, network.overflowWraps());
                    byGuard[p][l] = guards.pays() ? guards : null;
                }
            }
        }
        allWeak = leaderless.toArray(new Vector[0]);
        urgent = hurried.toArray(new Vector[0]);
        widest = most;
    }
}
