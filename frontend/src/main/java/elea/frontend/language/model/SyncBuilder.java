package elea.frontend.language.model;

import elea.frontend.analysis.Interval;
import elea.frontend.analysis.Operands;
import elea.frontend.language.code.Assignments;
import elea.frontend.language.code.ElaborationState;
import elea.frontend.language.symbols.Value;
import elea.frontend.language.types.Space;
import elea.frontend.lowering.Conditions;
import elea.frontend.lowering.Exprs;
import elea.frontend.lowering.Statements;
import elea.frontend.network.ChannelSyncs;
import elea.frontend.network.Condition;
import elea.frontend.network.Edge;
import elea.frontend.network.Expr;
import elea.frontend.network.Operator;
import elea.frontend.network.Sender;
import elea.frontend.network.Statement;
import elea.frontend.network.Sync;
import elea.frontend.network.TimedProcess;
import elea.frontend.source.Limit;
import elea.frontend.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Turns channels into events and synchronisation vectors. An edge whose channel varies becomes one edge for each cell that
 * it may name, partner or not: JSON and saved evidence name edges by their numbers, so these must not change.
 */
final class SyncBuilder {
    private static final String INTERNAL = "tau";

    private final ElaborationState state;
    private final Channels channels;
    private final List<String> events = new ArrayList<>();
    private int internal = -1;

    // By the number of a channel, the processes that use it, in the order of the system line.
    private final List<List<Sync.Participant>> senders;
    private final List<List<Sync.Participant>> receivers;

    private final List<TimedProcess> processes = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();
    private long size;

    SyncBuilder(ElaborationState state, Channels channels, List<ExpandedProcess> expanded) {
        this.state = state;
        this.channels = channels;
        senders = new ArrayList<>(Collections.nCopies(channels.count(), List.of()));
        receivers = new ArrayList<>(senders);
        for (ExpandedProcess process : expanded) {
            edges.clear();
            for (ExpandedProcess.Edge edge : process.edges()) {
                ExpandedProcess.Synchronisation synchronisation = edge.synchronisation();
                if (synchronisation == null) {
                    add(edge, internal(), false, edge.guard(), edge.update());
                } else {
                    for (ExpandedProcess.Case one : synchronisation.cases()) {
                        Condition guard = edge.guard();
                        for (Expr test : one.tests()) {
                            guard = and(guard, test);
                        }
                        resolve(edge, synchronisation, one.channel(), guard);
                    }
                }
            }
            processes.add(new TimedProcess(
                    process.name(), process.locations(), List.copyOf(edges), process.priority(), process.span()));
        }
    }

    List<TimedProcess> processes() {
        return List.copyOf(processes);
    }

    List<String> events() {
        return List.copyOf(events);
    }

    List<Sync> syncs() {
        List<Sender> all = new ArrayList<>();
        long vectors = 0;
        for (int number = 0; number < channels.count(); number++) {
            Channels.Channel channel = channels.get(number);
            List<Sync.Participant> partners = List.copyOf(receivers.get(number));
            int next = 0;
            for (Sync.Participant participant : senders.get(number)) {
                while (next < partners.size() && partners.get(next).process() < participant.process()) {
                    next++;
                }
                boolean receives = next < partners.size() && partners.get(next).process() == participant.process();
                Sender sender = new Sender(
                        participant,
                        partners,
                        receives ? next : partners.size(),
                        channel.broadcast(),
                        channel.urgent(),
                        channels.priority(number),
                        channel.span());
                vectors += sender.vectors();
                Limit.PAIRS.check(vectors, channel.span());
                all.add(sender);
            }
        }
        return new ChannelSyncs(all);
    }

    /** Adds an edge for each cell that a channel's indices may name, under the guard that they do. */
    private void resolve(
            ExpandedProcess.Edge edge,
            ExpandedProcess.Synchronisation synchronisation,
            Value.Ref ref,
            Condition guard) {
        if (ref.indices().isEmpty()) {
            int number = ref.place(Space.CHANNEL).base();
            add(edge, join(number, synchronisation.sends()), true, guard, edge.update());
            return;
        }
        Span span = synchronisation.span();
        Value.Ref.Index index = ref.indices().get(0);
        Value.Ref rest = ref.with(ref.indices().subList(1, ref.indices().size()));
        Interval values = Interval.of(index.value());
        for (long value = Math.max(index.low(), values.min()); value <= Math.min(index.high(), values.max()); value++) {
            state.countTerms(Operands.count(index.value()), span);
            resolve(
                    edge,
                    synchronisation,
                    rest.part(rest.type(), index.stride().times((int) (value - index.low())), span),
                    and(guard, Exprs.binary(Operator.EQUAL, index.value(), Exprs.of((int) value), span)));
        }
        Expr outside = Assignments.outside(index.value(), index.low(), index.high(), span);
        if (!Exprs.is(outside, 0)) {
            // A bad index is an error just where the guard holds, partner or not. The update never runs, but
            // analyses of the network see no new path without its resets.
            Statement fault =
                    Statements.block(List.of(Assignments.indexFault(index.low(), index.high(), span), edge.update()));
            add(edge, internal(), false, and(guard, outside), fault);
        }
    }

    private static Condition and(Condition guard, Expr test) {
        return Conditions.all(List.of(guard, Conditions.test(test)));
    }

    private void add(ExpandedProcess.Edge edge, int event, boolean synchronised, Condition guard, Statement update) {
        Limit.EDGES.check(++size, edge.span());
        edges.add(new Edge(edge.source(), edge.target(), event, synchronised, guard, update, edge.span()));
    }

    /** Notes that the process in hand uses a channel, and returns the event. */
    private int join(int number, boolean sends) {
        Channels.Channel channel = channels.get(number);
        List<List<Sync.Participant>> side = sends ? senders : receivers;
        List<Sync.Participant> users = side.get(number);
        if (users.isEmpty()) {
            users = new ArrayList<>(1);
            side.set(number, users);
            events.add(channel.name().concat(sends ? "!" : "?"));
        } else if (users.get(users.size() - 1).process() == processes.size()) {
            return users.get(0).event();
        }
        int event = users.isEmpty() ? events.size() - 1 : users.get(0).event();
        users.add(new Sync.Participant(processes.size(), event, !sends && channel.broadcast()));
        return event;
    }

    private int internal() {
        if (internal < 0) {
            internal = events.size();
            events.add(INTERNAL);
        }
        return internal;
    }
}
