package elea.frontend.language.model;

import elea.frontend.language.code.Context;
import elea.frontend.language.code.Expressions;
import elea.frontend.language.symbols.Value;
import elea.frontend.language.types.Size;
import elea.frontend.language.types.Space;
import elea.frontend.language.types.Type;
import elea.frontend.lowering.Statements;
import elea.frontend.network.Condition;
import elea.frontend.network.Location;
import elea.frontend.network.Place;
import elea.frontend.network.Statement;
import elea.frontend.network.Variable;
import elea.frontend.source.Span;
import elea.frontend.syntax.Declaration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes {@code before_update} the first update of each step, and {@code after_update} the last. Which receiver of a
 * broadcast comes last depends on the state, so there one more process joins, after all others, to run it.
 */
final class UpdateHooks {
    private final Channels channels;
    private Statement before = Statement.SKIP;
    private Statement after = Statement.SKIP;
    private @Nullable Span afterKeyword;

    UpdateHooks(Channels channels) {
        this.channels = channels;
    }

    /** As in UPPAAL's parser, a later declaration replaces an earlier one. */
    void declare(Context context, Declaration.Hook hook) {
        Statement update = Expressions.effects(context, hook.update());
        if (hook.before()) {
            before = update;
        } else {
            after = update;
            afterKeyword = hook.span();
        }
    }

    List<ExpandedProcess> addTo(List<ExpandedProcess> processes) {
        List<ExpandedProcess> result = new ArrayList<>();
        Set<Variable> broadcasts = new LinkedHashSet<>();
        for (ExpandedProcess process : processes) {
            List<ExpandedProcess.Edge> edges = new ArrayList<>();
            for (ExpandedProcess.Edge edge : process.edges()) {
                ExpandedProcess.Synchronisation whole = edge.synchronisation();
                if (whole == null) {
                    edges.add(hooked(edge, null, true, true));
                    continue;
                }
                for (ExpandedProcess.Case one : whole.cases()) {
                    Place channel = one.channel().place(Space.CHANNEL);
                    boolean broadcast = channels.get(channel.base()).broadcast();
                    if (broadcast && whole.sends()) {
                        broadcasts.add(channel.variable());
                    }
                    edges.add(hooked(
                            edge,
                            new ExpandedProcess.Synchronisation(List.of(one), whole.sends(), whole.span()),
                            whole.sends(),
                            !whole.sends() && !broadcast));
                }
            }
            result.add(new ExpandedProcess(
                    process.name(), process.locations(), edges, process.priority(), process.span()));
        }
        if (afterKeyword != null && !broadcasts.isEmpty()) {
            result.add(lastReceiver(broadcasts, afterKeyword));
        }
        return result;
    }

    private ExpandedProcess.Edge hooked(
            ExpandedProcess.Edge edge,
            ExpandedProcess.@Nullable Synchronisation synchronisation,
            boolean first,
            boolean last) {
        Statement update = Statements.block(
                List.of(first ? before : Statement.SKIP, edge.update(), last ? after : Statement.SKIP));
        return new ExpandedProcess.Edge(
                edge.source(), edge.target(), edge.guard(), synchronisation, update, edge.span());
    }

    /** It has the lowest priority, so it decides no tie between steps. */
    private ExpandedProcess lastReceiver(Set<Variable> variables, Span span) {
        List<ExpandedProcess.Case> cases = new ArrayList<>();
        for (Variable variable : variables) {
            Value.Ref whole = Value.Ref.to(new Type.Channel(false, true), Space.CHANNEL, variable);
            for (int i = 0; i < variable.cells().size(); i++) {
                if (channels.get(variable.first() + i).broadcast()) {
                    cases.add(
                            new ExpandedProcess.Case(List.of(), whole.part(whole.type(), new Size(0, 0, i, 0), span)));
                }
            }
        }
        Location only = new Location("_", true, Location.Urgency.NONE, Condition.TRUE, List.of(), span);
        ExpandedProcess.Edge edge = new ExpandedProcess.Edge(
                0, 0, Condition.TRUE, new ExpandedProcess.Synchronisation(cases, false, span), after, span);
        return new ExpandedProcess(span.text(), List.of(only), List.of(edge), 0, span);
    }
}
