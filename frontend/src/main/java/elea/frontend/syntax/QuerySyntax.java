package elea.frontend.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A query as it was written. */
public sealed interface QuerySyntax {
    /** {@code A[]}, {@code A<>}, {@code E[]} or {@code E<>}. */
    record Quantified(boolean allPaths, boolean allStates, Term formula) implements QuerySyntax {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.quantified(this);
        }
    }

    record LeadsTo(Term trigger, Term goal) implements QuerySyntax {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.leadsTo(this);
        }
    }

    record Extremum(boolean supremum, @Nullable Term where, List<Term> values) implements QuerySyntax {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.extremum(this);
        }
    }

    record Unsupported(String reason) implements QuerySyntax {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.unsupported(this);
        }
    }

    <R> R accept(Visitor<R> visitor);

    /** A walk with one method for each kind of query, so that a new kind cannot be overlooked. */
    interface Visitor<R> {
        R quantified(Quantified query);

        R leadsTo(LeadsTo query);

        R extremum(Extremum query);

        R unsupported(Unsupported query);
    }
}
