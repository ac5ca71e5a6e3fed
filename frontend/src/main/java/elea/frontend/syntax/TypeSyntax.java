package elea.frontend.syntax;

import elea.frontend.source.Span;
import java.util.List;
import java.util.Set;

/** A type as it was written. */
public sealed interface TypeSyntax {
    Span span();

    record Named(Span span) implements TypeSyntax {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.named(this);
        }
    }

    /** {@code int} without bounds. */
    record PlainInt(Span span) implements TypeSyntax {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.plainInt(this);
        }
    }

    record Bounded(Term min, Term max, Span span) implements TypeSyntax {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.bounded(this);
        }
    }

    record Scalar(Term size, Span span) implements TypeSyntax {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.scalar(this);
        }
    }

    record Struct(List<Declaration.Variables> fields, Span span) implements TypeSyntax {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.struct(this);
        }
    }

    record Qualified(Set<Qualifier> qualifiers, TypeSyntax base, Span span) implements TypeSyntax {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.qualified(this);
        }
    }

    enum Qualifier {
        CONST,
        META,
        URGENT,
        BROADCAST,
        HYBRID,
        /** A bare {@code const}, which only the 3.x syntax has. */
        OLD
    }

    <R> R accept(Visitor<R> visitor);

    /** A walk with one method for each kind of type, so that a new kind cannot be overlooked. */
    interface Visitor<R> {
        R named(Named named);

        R plainInt(PlainInt plainInt);

        R bounded(Bounded bounded);

        R scalar(Scalar scalar);

        R struct(Struct struct);

        R qualified(Qualified qualified);
    }
}
