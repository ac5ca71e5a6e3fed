package elea.ltl.syntax;

import elea.frontend.network.Relation;
import elea.frontend.source.Span;
import elea.ltl.formula.Connective;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A formula as the user wrote it. */
public sealed interface Syntax {
    /** Text for the model to read. */
    record Atom(Span span) implements Syntax {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.atom(this);
        }
    }

    record Apply(
            Connective connective,
            List<Syntax> operands,
            @Nullable Bound bound,
            Span span) implements Syntax {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.apply(this);
        }
    }

    record Quantified(boolean universal, Span variable, Span type, Syntax body) implements Syntax {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.quantified(this);
        }
    }

    /** A walk with one method for each kind of syntax, so that a new kind cannot be overlooked. */
    interface Visitor<R> {
        R atom(Atom atom);

        R apply(Apply apply);

        R quantified(Quantified quantified);
    }

    <R> R accept(Visitor<R> visitor);

    /**
     * A time bound, not yet evaluated.
     *
     * @param span the whole bound, with its brackets
     */
    record Bound(Relation relation, Span constant, Span span) {
        public boolean isParameter() {
            return constant.text().equals("?");
        }
    }
}
