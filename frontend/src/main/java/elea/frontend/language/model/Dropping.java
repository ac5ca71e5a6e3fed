package elea.frontend.language.model;

import elea.frontend.language.code.ElaborationState;
import elea.frontend.language.code.Slicer;
import elea.frontend.language.symbols.Value;
import elea.frontend.network.Condition;
import elea.frontend.network.Expr;
import elea.frontend.network.Location;
import elea.frontend.network.Statement;
import java.util.ArrayList;
import java.util.List;

/** Drops from a model all that depends on an unknown value, and refuses it if its steps do. */
final class Dropping {
    private final Slicer slicer;
    private final UnsupportedUses unsupported;

    private Dropping(Slicer slicer, UnsupportedUses unsupported) {
        this.slicer = slicer;
        this.unsupported = unsupported;
    }

    static List<ExpandedProcess> from(
            List<ExpandedProcess> processes, ElaborationState state, UnsupportedUses unsupported) {
        Dropping dropping = new Dropping(new Slicer(state), unsupported);
        List<ExpandedProcess> known = new ArrayList<>();
        int dropped = -1;
        // An update may read a variable that a later one makes unknown.
        while (dropped < state.reals.dropped.size()) {
            dropped = state.reals.dropped.size();
            known.clear();
            for (ExpandedProcess process : processes) {
                known.add(dropping.process(process));
            }
        }
        return known;
    }

    private ExpandedProcess process(ExpandedProcess process) {
        List<Location> locations = new ArrayList<>();
        for (Location location : process.locations()) {
            locations.add(new Location(
                    location.name(),
                    location.initial(),
                    location.urgency(),
                    condition(location.invariant()),
                    location.labels(),
                    location.span()));
        }
        List<ExpandedProcess.Edge> edges = new ArrayList<>();
        for (ExpandedProcess.Edge edge : process.edges()) {
            edges.add(new ExpandedProcess.Edge(
                    edge.source(),
                    edge.target(),
                    condition(edge.guard()),
                    edge.synchronisation() == null ? null : synchronisation(edge.synchronisation()),
                    unsupported.attempt(() -> slicer.update(edge.update()), Statement.SKIP),
                    edge.span()));
        }
        return new ExpandedProcess(process.name(), List.copyOf(locations), edges, process.priority(), process.span());
    }

    private Condition condition(Condition condition) {
        return unsupported.attempt(() -> slicer.condition(condition), Condition.TRUE);
    }

    private ExpandedProcess.Synchronisation synchronisation(ExpandedProcess.Synchronisation synchronisation) {
        List<ExpandedProcess.Case> cases = new ArrayList<>();
        for (ExpandedProcess.Case one : synchronisation.cases()) {
            List<Value.Ref.Index> indices = new ArrayList<>();
            for (Value.Ref.Index index : one.channel().indices()) {
                indices.add(new Value.Ref.Index(needed(index.value()), index.low(), index.high(), index.stride()));
            }
            cases.add(new ExpandedProcess.Case(
                    one.tests().stream().map(this::needed).toList(),
                    one.channel().with(indices)));
        }
        return new ExpandedProcess.Synchronisation(cases, synchronisation.sends(), synchronisation.span());
    }

    private Expr needed(Expr expr) {
        return unsupported.attempt(() -> slicer.needed(expr), Expr.FALSE);
    }
}
