package elea.frontend.syntax;

import elea.frontend.source.Span;
import java.util.List;
import java.util.Set;

/** A type as it was written. */
public sealed interface TypeSyntax {
    Span span();

    record Named(Span span) implements TypeSyntax {}

    /** {@code int} without bounds. */
    record PlainInt(Span span) implements TypeSyntax {}

    record Bounded(Term min, Term max, Span span) implements TypeSyntax {}

    record Scalar(Term size, Span span) implements TypeSyntax {}

    record Struct(List<Declaration.Variables> fields, Span span) implements TypeSyntax {}

    record Qualified(Set<Qualifier> qualifiers, TypeSyntax base, Span span) implements TypeSyntax {}

    enum Qualifier {
        CONST,
        META,
        URGENT,
        BROADCAST,
        HYBRID,
        /** A bare {@code const}, which only the 3.x syntax has. */
        OLD
    }
}
