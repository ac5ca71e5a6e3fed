package elea.ltl.syntax;

import elea.frontend.network.Relation;
import elea.frontend.source.Span;
import elea.ltl.formula.Connective;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A formula as the user wrote it. */
public sealed interface Syntax {
    /** Text for the model to read. */
    record Atom(Span span) implements Syntax {}

    record Apply(
            Connective connective,
            List<Syntax> operands,
            @Nullable Bound bound,
            Span span) implements Syntax {}

    record Quantified(boolean universal, Span variable, Span type, Syntax body) implements Syntax {}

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
