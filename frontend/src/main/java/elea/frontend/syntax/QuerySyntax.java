package elea.frontend.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A query as it was written. */
public sealed interface QuerySyntax {
    /** {@code A[]}, {@code A<>}, {@code E[]} or {@code E<>}. */
    record Quantified(boolean allPaths, boolean allStates, Term formula) implements QuerySyntax {}

    record LeadsTo(Term trigger, Term goal) implements QuerySyntax {}

    record Extremum(boolean supremum, @Nullable Term where, List<Term> values) implements QuerySyntax {}

    record Unsupported(String reason) implements QuerySyntax {}
}
