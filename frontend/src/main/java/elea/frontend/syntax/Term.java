package elea.frontend.syntax;

import elea.frontend.network.Operator;
import elea.frontend.source.Span;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An expression as it was written. */
public sealed interface Term {
    Span span();

    record Literal(int value, Span span) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.literal(this);
        }
    }

    record RealLiteral(double value, Span span) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.realLiteral(this);
        }
    }

    record Name(String text, Span span) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.name(this);
        }
    }

    /** A use of a feature that is out of scope. */
    record Unsupported(Feature feature, Span span) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.unsupported(this);
        }
    }

    record Index(Term array, Term index, Span span) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.index(this);
        }
    }

    record Member(Term owner, Name field, Span span) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.member(this);
        }
    }

    /** {@code process@event[index]...} */
    record Took(Term process, Name event, List<Term> indices, Span span) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.took(this);
        }
    }

    record Call(Term callee, List<Term> arguments, Span span) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.call(this);
        }
    }

    /** {@code clock'}, the rate of a clock. */
    record Primed(Term clock, Span span) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.primed(this);
        }
    }

    record Not(Term operand, Span span) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.not(this);
        }
    }

    /** A sign is an operation on 0. */
    record Binary(Operator operator, Term left, Term right, Span span) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.binary(this);
        }
    }

    record Power(Term base, Term exponent, Span span) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.power(this);
        }
    }

    /** A conjunction or a disjunction. */
    record Junction(boolean all, List<Term> parts, Span span) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.junction(this);
        }
    }

    record Ternary(Term test, Term then, Term otherwise, Span span) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.ternary(this);
        }
    }

    /**
     * {@code target = value} or {@code target operator= value}, which {@code ++} and {@code --} are too.
     *
     * @param postfix whether it gives the value from before the assignment
     */
    record Assign(Term target, @Nullable Operator operator, Term value, boolean postfix, Span span) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.assign(this);
        }
    }

    record Quantified(Quantifier quantifier, Binder binder, Term body, Span span) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.quantified(this);
        }
    }

    /**
     * The initial values of an array or a record.
     *
     * @param fields the names that some of the items are given, by position
     */
    record Braces(List<Term> items, Map<Integer, Span> fields, Span span) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.braces(this);
        }
    }

    /** A type that gives the indices of an array. */
    record Domain(TypeSyntax type, Span span) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.domain(this);
        }
    }

    enum Quantifier {
        FORALL,
        EXISTS,
        SUM
    }

    /** {@code name : type} */
    record Binder(Span name, TypeSyntax type) {}

    <R> R accept(Visitor<R> visitor);

    /** A walk with one method for each kind of term, so that a new kind cannot be overlooked. */
    interface Visitor<R> {
        R literal(Literal literal);

        R realLiteral(RealLiteral literal);

        R name(Name name);

        R unsupported(Unsupported unsupported);

        R index(Index index);

        R member(Member member);

        R took(Took took);

        R call(Call call);

        R primed(Primed primed);

        R not(Not not);

        R binary(Binary binary);

        R power(Power power);

        R junction(Junction junction);

        R ternary(Ternary ternary);

        R assign(Assign assign);

        R quantified(Quantified quantified);

        R braces(Braces braces);

        R domain(Domain domain);
    }
}
