package elea.frontend.language.model;

import elea.frontend.language.symbols.Value;
import elea.frontend.network.Condition;
import elea.frontend.network.Expr;
import elea.frontend.network.Location;
import elea.frontend.network.Statement;
import elea.frontend.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A process whose edges still name their channels by expressions. */
record ExpandedProcess(String name, List<Location> locations, List<Edge> edges, int priority, Span span) {
    /** An edge for one choice of its selections, and one way through its branch points. */
    record Edge(
            int source,
            int target,
            Condition guard,
            @Nullable Synchronisation synchronisation,
            Statement update,
            Span span) {}

    record Synchronisation(List<Case> cases, boolean sends, Span span) {}

    /** A channel that a synchronisation names where all these tests hold. Its indices may still vary. */
    record Case(List<Expr> tests, Value.Ref channel) {}
}
