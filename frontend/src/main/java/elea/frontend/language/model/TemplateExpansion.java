package elea.frontend.language.model;

import elea.frontend.language.code.Context;
import elea.frontend.language.code.Expressions;
import elea.frontend.language.code.Rates;
import elea.frontend.language.code.TypeResolver;
import elea.frontend.language.symbols.Scope;
import elea.frontend.language.types.Type;
import elea.frontend.lowering.Conditions;
import elea.frontend.lowering.Statements;
import elea.frontend.network.Condition;
import elea.frontend.network.Location;
import elea.frontend.network.Statement;
import elea.frontend.source.InputException;
import elea.frontend.source.Limit;
import elea.frontend.source.Span;
import elea.frontend.source.Suggestions;
import elea.frontend.syntax.Automaton;
import elea.frontend.syntax.Feature;
import elea.frontend.syntax.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lowers the locations and transitions of a template, for one process. */
final class TemplateExpansion {
    private final Context context;
    private final Span template;
    private final Automaton automaton;
    private final Channels channels;
    private final UnsupportedUses unsupported;
    private final int earlierEdges;
    private final Map<String, Automaton.Node> nodes = new HashMap<>();
    private final Map<String, Integer> locationIndices = new HashMap<>();
    private final Map<String, List<Automaton.Transition>> branches = new HashMap<>();
    private final Set<String> passedBranchPoints = new HashSet<>();
    private final List<ExpandedProcess.Edge> edges = new ArrayList<>();

    /** @param earlierEdges how many edges the processes before this one have, which count towards the limit */
    TemplateExpansion(
            Context context,
            Span template,
            Automaton automaton,
            Channels channels,
            UnsupportedUses unsupported,
            int earlierEdges) {
        this.context = context;
        this.template = template;
        this.automaton = automaton;
        this.channels = channels;
        this.unsupported = unsupported;
        this.earlierEdges = earlierEdges;
    }

    ExpandedProcess build(String name, int priority, Span span) {
        List<Location> locations = locations();
        List<Automaton.Transition> fromLocations = new ArrayList<>();
        for (Automaton.Transition transition : automaton.transitions()) {
            if (node(transition.source()).branchPoint()) {
                branches.computeIfAbsent(transition.source().text(), k -> new ArrayList<>())
                        .add(transition);
            } else {
                fromLocations.add(transition);
            }
        }
        for (Automaton.Transition transition : fromLocations) {
            int source = index(transition.source());
            ExpandedProcess.Edge start =
                    new ExpandedProcess.Edge(source, source, Condition.TRUE, null, Statement.SKIP, transition.span());
            unsupported.attempt(() -> select(context, transition, 0, start));
        }
        return new ExpandedProcess(name, locations, edges, priority, span);
    }

    private List<Location> locations() {
        List<Location> locations = new ArrayList<>();
        for (Automaton.Node node : automaton.nodes()) {
            context.state().countTerms(1, node.key().span());
            Automaton.Node earlier = nodes.putIfAbsent(node.key().text(), node);
            if (earlier != null) {
                throw Scope.declaredTwice(node.key().span(), earlier.key().span());
            }
            if (!node.branchPoint()) {
                locationIndices.put(node.key().text(), locations.size());
                locations.add(new Location(
                        node.name().text(),
                        node.key().text().equals(automaton.initial().text()),
                        node.urgency(),
                        convex(context, node.invariant(), "an invariant"),
                        List.of(),
                        node.name().span()));
            }
        }
        if (node(automaton.initial()).branchPoint()) {
            throw new InputException(automaton.initial().span(), "a process cannot start at a branch point", null);
        }
        return List.copyOf(locations);
    }

    private Automaton.Node node(Automaton.Key key) {
        Automaton.Node node = nodes.get(key.text());
        if (node == null) {
            throw new InputException(
                    key.span(),
                    "template " + template.quoted() + " has no location `" + key.text() + "`",
                    Suggestions.didYouMean(key.text(), nodes.keySet()));
        }
        return node;
    }

    private int index(Automaton.Key location) {
        return Objects.requireNonNull(locationIndices.get(location.text()));
    }

    /** Takes a transition after the part of an edge so far, for each value of its selections from a position on. */
    private void select(Context bound, Automaton.Transition transition, int position, ExpandedProcess.Edge before) {
        if (position == transition.selections().size()) {
            take(bound, transition, before);
            return;
        }
        Term.Binder binder = transition.selections().get(position);
        Limit.NESTING.check(position, binder.name());
        Type.Range range = TypeResolver.domain(bound, binder);
        context.state().countTerms(range.count(), binder.name());
        for (int i = 0; i < range.count(); i++) {
            select(bound.bind(binder.name(), range, range.min() + i), transition, position + 1, before);
        }
    }

    private void take(Context bound, Automaton.Transition transition, ExpandedProcess.Edge before) {
        context.state().countTerms(1, transition.span());
        Condition guard = Conditions.all(List.of(before.guard(), convex(bound, transition.guard(), "a guard")));
        Rates.refuse(guard, "stand in a guard");
        ExpandedProcess.Synchronisation synchronisation =
                synchronisation(bound, transition.synchronisation(), before.synchronisation());
        if (synchronisation != null
                && Conditions.firstTimed(guard) instanceof Condition.ClockComparison comparison
                && channels.mayBeUrgent(synchronisation)) {
            unsupported.add(Feature.URGENT_CLOCK_GUARD, comparison.span());
        }
        List<Statement> updates = new ArrayList<>(List.of(before.update()));
        for (Term term : transition.update()) {
            updates.add(unsupported.attempt(() -> Expressions.effects(bound, List.of(term)), Statement.SKIP));
        }
        Automaton.Key target = transition.target();
        boolean branching = node(target).branchPoint();
        ExpandedProcess.Edge edge = new ExpandedProcess.Edge(
                before.source(),
                branching ? before.source() : index(target),
                guard,
                synchronisation,
                Statements.block(updates),
                before.span());
        if (branching) {
            branch(target, edge);
        } else if (!Conditions.is(guard, false)) {
            Limit.EDGES.check(earlierEdges + edges.size() + 1L, transition.span());
            edges.add(edge);
        }
    }

    private void branch(Automaton.Key point, ExpandedProcess.Edge before) {
        if (!passedBranchPoints.add(point.text())) {
            throw new InputException(
                    point.span(), "the edges between branch points form a cycle", "put a location on it");
        }
        try {
            Limit.NESTING.check(passedBranchPoints.size(), point.span());
            for (Automaton.Transition transition : branches.getOrDefault(point.text(), List.of())) {
                select(context, transition, 0, before);
            }
        } finally {
            passedBranchPoints.remove(point.text());
        }
    }

    private static ExpandedProcess.@Nullable Synchronisation synchronisation(
            Context bound,
            Automaton.@Nullable Synchronisation written,
            ExpandedProcess.@Nullable Synchronisation earlier) {
        if (written == null) {
            return earlier;
        }
        Span span = written.channel().span();
        if (earlier != null) {
            throw new InputException(
                    span,
                    "a step synchronises once, but this one does both before and after its branch point",
                    "the first synchronisation is at " + earlier.span());
        }
        Context reading = bound.readOnly("a synchronisation");
        List<ExpandedProcess.Case> cases = new ArrayList<>();
        Expressions.value(reading, written.channel()).accept(new ChannelCases(reading, span, List.of(), cases));
        return new ExpandedProcess.Synchronisation(cases, written.sends(), span);
    }

    /** A guard or an invariant: the conjunction of some terms, which for any values of the integers is one zone. */
    private Condition convex(Context bound, List<Term> terms, String place) {
        List<Condition> parts = new ArrayList<>();
        for (Term term : terms) {
            // Each conjunct by itself, so that a feature that is out of scope does not hide the next one.
            for (Term conjunct :
                    term instanceof Term.Junction junction && junction.all() ? junction.parts() : List.of(term)) {
                Condition part = unsupported.attempt(
                        () -> Expressions.condition(bound.readOnly(place), conjunct), Condition.TRUE);
                refuseDisjunction(part, place);
                parts.add(part);
            }
        }
        return Conditions.all(parts);
    }

    private static void refuseDisjunction(Condition condition, String place) {
        boolean timed = false;
        for (Condition part : Conditions.parts(condition)) {
            Condition first = condition instanceof Condition.Any ? Conditions.firstTimed(part) : null;
            if (first != null) {
                if (timed) {
                    Rates.refuse(condition, "stand in a disjunction with another rate or a clock constraint");
                }
                if (timed && first instanceof Condition.ClockComparison comparison) {
                    throw new InputException(
                            comparison.span(),
                            "the clock " + comparison.clock().span().quoted()
                                    + " stands in a disjunction of clock constraints, which " + place + " cannot hold",
                            "use one edge or location for each case; `x != 1` is `x < 1 || x > 1`");
                }
                timed = true;
            }
            refuseDisjunction(part, place);
        }
    }
}
