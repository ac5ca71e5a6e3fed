package elea.frontend.language;

import elea.frontend.analysis.Interval;
import elea.frontend.analysis.Operands;
import elea.frontend.lowering.Conditions;
import elea.frontend.lowering.Exprs;
import elea.frontend.lowering.Statements;
import elea.frontend.network.Condition;
import elea.frontend.network.Edge;
import elea.frontend.network.Expr;
import elea.frontend.network.Operator;
import elea.frontend.network.Statement;
import elea.frontend.network.Sync;
import elea.frontend.network.TimedProcess;
import elea.frontend.source.Limit;
import elea.frontend.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Turns channels into events and synchronisation vectors. An edge whose channel varies becomes one edge for each. */
final class Wiring {
    private static final String INTERNAL = "tau";

    /** The processes that use one channel, in the order of the {@code system} line. */
    private record Users(Set<Integer> senders, Set<Integer> receivers) {}

    private final Session session;
    private final Map<String, Integer> events = new LinkedHashMap<>();
    private final Map<Integer, Users> users = new TreeMap<>();
    private final List<TimedProcess> processes = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();
    private long size;

    Wiring(Session session, List<ProcessDraft> drafts) {
        this.session = session;
        for (ProcessDraft draft : drafts) {
            edges.clear();
            for (ProcessDraft.Move move : draft.moves()) {
                ProcessDraft.Handshake handshake = move.handshake();
                if (handshake == null) {
                    add(move, event(INTERNAL), false, move.guard(), move.update());
                } else {
                    for (ProcessDraft.Case one : handshake.cases()) {
                        Condition guard = move.guard();
                        for (Expr test : one.tests()) {
                            guard = and(guard, test);
                        }
                        resolve(move, handshake, one.channel(), guard);
                    }
                }
            }
            processes.add(new TimedProcess(
                    draft.name(), draft.locations(), List.copyOf(edges), draft.priority(), draft.span()));
        }
    }

    List<TimedProcess> processes() {
        return List.copyOf(processes);
    }

    List<String> events() {
        return List.copyOf(events.keySet());
    }

    List<Sync> syncs() {
        List<Sync> syncs = new ArrayList<>();
        users.forEach((number, ends) -> {
            Channels.Channel channel = session.channels.get(number);
            int priority = session.channels.priority(number);
            for (int sender : ends.senders()) {
                List<Sync.Participant> everyone = new ArrayList<>();
                everyone.add(new Sync.Participant(sender, event(channel, true), false));
                for (int receiver : ends.receivers()) {
                    if (receiver != sender) {
                        everyone.add(new Sync.Participant(receiver, event(channel, false), channel.broadcast()));
                    }
                }
                size += everyone.size();
                Limit.EDGES.check(size, channel.span());
                if (channel.broadcast()) {
                    syncs.add(new Sync(List.copyOf(everyone), channel.urgent(), priority, channel.span()));
                } else {
                    for (Sync.Participant receiver : everyone.subList(1, everyone.size())) {
                        syncs.add(new Sync(
                                List.of(everyone.get(0), receiver), channel.urgent(), priority, channel.span()));
                    }
                }
            }
        });
        return List.copyOf(syncs);
    }

    /** Adds an edge for each cell that a channel's indices may name, under the guard that they do. */
    private void resolve(ProcessDraft.Move move, ProcessDraft.Handshake handshake, Value.Ref ref, Condition guard) {
        if (ref.steps().isEmpty()) {
            int number = ref.place(Space.CHANNEL).base();
            Users ends = users.computeIfAbsent(number, k -> new Users(new TreeSet<>(), new TreeSet<>()));
            (handshake.sends() ? ends.senders() : ends.receivers()).add(processes.size());
            add(move, event(session.channels.get(number), handshake.sends()), true, guard, move.update());
            return;
        }
        Span span = handshake.span();
        Value.Ref.Step step = ref.steps().get(0);
        Value.Ref rest = ref.with(ref.steps().subList(1, ref.steps().size()));
        Interval values = Interval.of(step.index());
        for (long value = Math.max(step.low(), values.min()); value <= Math.min(step.high(), values.max()); value++) {
            session.spend(Operands.count(step.index()), span);
            resolve(
                    move,
                    handshake,
                    rest.part(rest.type(), step.stride().times((int) (value - step.low())), span),
                    and(guard, Exprs.binary(Operator.EQUAL, step.index(), Exprs.of((int) value), span)));
        }
        Expr outside = Assignments.outside(step.index(), step.low(), step.high(), span);
        if (!Exprs.is(outside, 0)) {
            // A bad index is an error just where the guard holds, partner or not. The update never runs, but
            // analyses of the network see no new path without its resets.
            Statement fault =
                    Statements.block(List.of(Assignments.indexFault(step.low(), step.high(), span), move.update()));
            add(move, event(INTERNAL), false, and(guard, outside), fault);
        }
    }

    private static Condition and(Condition guard, Expr test) {
        return Conditions.all(List.of(guard, Conditions.test(test)));
    }

    private void add(ProcessDraft.Move move, int event, boolean synchronised, Condition guard, Statement update) {
        Limit.EDGES.check(++size, move.span());
        edges.add(new Edge(move.source(), move.target(), event, synchronised, guard, update, move.span()));
    }

    private int event(Channels.Channel channel, boolean sends) {
        return event(channel.name() + (sends ? "!" : "?"));
    }

    private int event(String name) {
        events.putIfAbsent(name, events.size());
        return Objects.requireNonNull(events.get(name));
    }
}
