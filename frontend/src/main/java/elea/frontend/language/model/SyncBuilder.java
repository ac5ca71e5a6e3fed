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
final class SyncBuilder {
    private static final String INTERNAL = "tau";

    /** The processes that use one channel, in the order of the {@code system} line. */
    private record Users(Set<Integer> senders, Set<Integer> receivers) {}

    private final ElaborationState state;
    private final Channels channels;
    private final Map<String, Integer> events = new LinkedHashMap<>();
    private final Map<Integer, Users> users = new TreeMap<>();
    private final List<TimedProcess> processes = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();
    private long size;

    SyncBuilder(ElaborationState state, Channels channels, List<ExpandedProcess> expanded) {
        this.state = state;
        this.channels = channels;
        for (ExpandedProcess process : expanded) {
            edges.clear();
            for (ExpandedProcess.Edge edge : process.edges()) {
                ExpandedProcess.Synchronisation synchronisation = edge.synchronisation();
                if (synchronisation == null) {
                    add(edge, event(INTERNAL), false, edge.guard(), edge.update());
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
        return List.copyOf(events.keySet());
    }

    List<Sync> syncs() {
        List<Sync> syncs = new ArrayList<>();
        users.forEach((number, ends) -> {
            Channels.Channel channel = channels.get(number);
            int priority = channels.priority(number);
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
    private void resolve(
            ExpandedProcess.Edge edge,
            ExpandedProcess.Synchronisation synchronisation,
            Value.Ref ref,
            Condition guard) {
        if (ref.indices().isEmpty()) {
            int number = ref.place(Space.CHANNEL).base();
            Users ends = users.computeIfAbsent(number, k -> new Users(new TreeSet<>(), new TreeSet<>()));
            (synchronisation.sends() ? ends.senders() : ends.receivers()).add(processes.size());
            add(edge, event(channels.get(number), synchronisation.sends()), true, guard, edge.update());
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
            add(edge, event(INTERNAL), false, and(guard, outside), fault);
        }
    }

    private static Condition and(Condition guard, Expr test) {
        return Conditions.all(List.of(guard, Conditions.test(test)));
    }

    private void add(ExpandedProcess.Edge edge, int event, boolean synchronised, Condition guard, Statement update) {
        Limit.EDGES.check(++size, edge.span());
        edges.add(new Edge(edge.source(), edge.target(), event, synchronised, guard, update, edge.span()));
    }

    private int event(Channels.Channel channel, boolean sends) {
        return event(channel.name() + (sends ? "!" : "?"));
    }

    private int event(String name) {
        events.putIfAbsent(name, events.size());
        return Objects.requireNonNull(events.get(name));
    }
}
