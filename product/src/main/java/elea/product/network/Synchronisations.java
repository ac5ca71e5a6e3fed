package elea.product.network;

import elea.frontend.network.ChannelSyncs;
import elea.frontend.network.Edge;
import elea.frontend.network.Network;
import elea.frontend.network.Sender;
import elea.frontend.network.Sync;
import elea.product.analysis.EdgeNumbers;
import elea.product.network.Vector.Member;
import elea.storage.Budget;
import elea.storage.Longs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Sorts the edges of a network by process and event, and its vectors by their leaders, for a {@link StepIndex}. */
final class Synchronisations {
    /** In place of an event. */
    private static final int ALONE = -1;

    /** A network with as many vectors as so many crowds have lists none of them. */
    private static final int MANY_CROWDS = 1_000;

    // What the index takes, roughly.
    private static final int BYTES_PER_LIST = 256;
    private static final int BYTES_PER_MEMBER = 32;

    /** In the order of their first vectors. */
    final List<Group> groups = new ArrayList<>();

    final List<Vector> allWeak = new ArrayList<>();
    final List<Vector> urgent = new ArrayList<>();
    final List<Group> urgentCrowds = new ArrayList<>();

    /** No vector has more participants with guards on clocks. */
    int widest;

    private final Network network;
    private final EdgeNumbers edges;
    private final Budget budget;

    // By process and event.
    private final Map<Long, Longs> edgeNumbers = new HashMap<>();
    private final Map<Long, EdgeLists> edgeLists = new HashMap<>();

    private final IdentityHashMap<List<Sync.Participant>, List<Member>> audiences = new IdentityHashMap<>();

    /** A sender with at least {@code crowdFrom} receivers becomes a {@link Group.Crowd}. */
    Synchronisations(Network network, EdgeNumbers edges, int crowdFrom, Budget budget) {
        this.network = network;
        this.edges = edges;
        this.budget = budget;
        for (int e = 0; e < edges.count(); e++) {
            budget.poll();
            Edge edge = edges.edge(e);
            long key = key(edges.process(e), edge.synchronised() ? edge.event() : ALONE);
            edgeNumbers.computeIfAbsent(key, absent -> new Longs()).add(e);
        }
        if (network.syncs() instanceof ChannelSyncs channels) {
            boolean few = channels.size() < (long) crowdFrom * MANY_CROWDS;
            for (Sender sender : channels.senders()) {
                groups.add(few && sender.partners() < crowdFrom ? listed(sender) : crowd(sender));
            }
        } else {
            groupByLeader(network.syncs());
        }
    }

    /** The edges of a process that move alone. */
    EdgeLists alone(int process) {
        return edgesOf(process, ALONE);
    }

    /** Dense, since the halves of a packed pair would cancel in its hash code. */
    private long key(int process, int event) {
        return (event + 1L) * network.processes().size() + process;
    }

    private EdgeLists edgesOf(int process, int event) {
        return edgeLists.computeIfAbsent(key(process, event), key -> {
            budget.claim(BYTES_PER_LIST);
            int locations = network.processes().get(process).locations().size();
            return new EdgeLists(edgeNumbers.getOrDefault(key, new Longs()), edges, locations);
        });
    }

    private Member member(Sync.Participant participant) {
        return new Member(
                participant.process(), participant.weak(), edgesOf(participant.process(), participant.event()));
    }

    private List<Member> members(List<Sync.Participant> participants) {
        budget.poll();
        budget.claim((long) BYTES_PER_MEMBER * (1 + participants.size()));
        List<Member> members = new ArrayList<>();
        for (Sync.Participant participant : participants) {
            members.add(member(participant));
        }
        return members;
    }

    private static int timed(List<Member> members) {
        int timed = 0;
        for (Member member : members) {
            timed += member.edges().timed ? 1 : 0;
        }
        return timed;
    }

    private Vector vector(Sync sync) {
        List<Member> members = members(sync.participants());
        widest = Math.max(widest, timed(members));
        Vector vector = new Vector(members.toArray(new Member[0]), sync.priority());
        if (sync.urgent()) {
            urgent.add(vector);
        }
        return vector;
    }

    private void groupByLeader(List<Sync> syncs) {
        Map<EdgeLists, List<Vector>> byLeader = new HashMap<>();
        List<Member> leaders = new ArrayList<>();
        for (Sync sync : syncs) {
            Vector vector = vector(sync);
            List<Vector> peers = allWeak;
            for (Member member : vector.members) {
                if (!member.weak()) {
                    peers = byLeader.computeIfAbsent(member.edges(), own -> new ArrayList<>());
                    if (peers.isEmpty()) {
                        leaders.add(member);
                    }
                    break;
                }
            }
            peers.add(vector);
        }
        for (Member leader : leaders) {
            groups.add(new Group.Listed(leader, Objects.requireNonNull(byLeader.get(leader.edges()))));
        }
    }

    private Group listed(Sender sender) {
        List<Vector> vectors = new ArrayList<>();
        for (int i = 0; i < sender.vectors(); i++) {
            vectors.add(vector(sender.vector(i)));
        }
        return new Group.Listed(member(sender.participant()), vectors);
    }

    private Group crowd(Sender sender) {
        budget.poll();
        List<Member> receivers = audiences.get(sender.receivers());
        if (receivers == null) {
            receivers = members(sender.receivers());
            audiences.put(sender.receivers(), receivers);
            widest = Math.max(widest, 1 + (sender.broadcast() ? timed(receivers) : 1));
        }
        Group crowd = new Group.Crowd(sender, member(sender.participant()), receivers);
        if (sender.urgent()) {
            urgentCrowds.add(crowd);
        }
        return crowd;
    }
}
