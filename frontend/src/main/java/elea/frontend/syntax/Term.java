package elea.frontend.syntax;

import elea.frontend.network.Operator;
import elea.frontend.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression as it was written. */
public sealed interface Term {
    Span span();

    record Literal(int value, Span span) implements Term {}

    record Name(String text, Span span) implements Term {}

    /** A use of a feature that is out of scope. */
    record Foreign(Feature feature, Span span) implements Term {}

    record Index(Term array, Term index, Span span) implements Term {}

    record Member(Term owner, Name field, Span span) implements Term {}

    /** {@code process@event[index]...} */
    record Took(Term process, Name event, List<Term> indices, Span span) implements Term {}

    record Call(Term callee, List<Term> arguments, Span span) implements Term {}

    record Not(Term operand, Span span) implements Term {}

    /** A sign is an operation on 0. */
    record Binary(Operator operator, Term left, Term right, Span span) implements Term {}

    record Power(Term base, Term exponent, Span span) implements Term {}

    /** A conjunction or a disjunction. */
    record Junction(boolean all, List<Term> parts, Span span) implements Term {}

    record Ternary(Term test, Term then, Term otherwise, Span span) implements Term {}

    /**
     * {@code target = value} or {@code target operator= value}, which {@code ++} and {@code --} are too.
     *
     * @param postfix whether it gives the value from before the assignment
     */
    record Assign(Term target, @Nullable Operator operator, Term value, boolean postfix, Span span) implements Term {}

    record Quantified(Quantifier quantifier, Binder binder, Term body, Span span) implements Term {}

    /** The initial values of an array or a record. */
    record Braces(List<Term> items, Span span) implements Term {}

    /** A type that gives the indices of an array. */
    record Domain(TypeSyntax type, Span span) implements Term {}

    enum Quantifier {
        FORALL,
        EXISTS,
        SUM
    }

    /** {@code name : type} */
    record Binder(Span name, TypeSyntax type) {}
}
