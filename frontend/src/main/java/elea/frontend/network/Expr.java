package elea.frontend.network;

import elea.frontend.source.Span;
import java.util.Set;

/** An integer expression. Truth values are 0 and 1, and any value but 0 counts as true. */
public sealed interface Expr {
    Expr FALSE = new Constant(0);
    Expr TRUE = new Constant(1);

    record Constant(int value) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.constant(this);
        }
    }

    record Read(Place place) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.read(this);
        }
    }

    /** Evaluates its left operand first. Negation is {@code 0 - e}, and "not" is {@code e == 0}. */
    record Binary(Operator operator, Expr left, Expr right, Span span) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.binary(this);
        }
    }

    /** Evaluates one branch only, and so stands for "and" and "or" too. */
    record Conditional(Expr test, Expr then, Expr otherwise) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.conditional(this);
        }
    }

    /** Runs a statement, then gives a value. Outside an update, the statement assigns locals only. */
    record Sequence(Statement first, Expr value) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.sequence(this);
        }
    }

    /** Whether a process is in one of these locations. For properties only. */
    record At(int process, Set<Integer> locations) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.at(this);
        }
    }

    /** Whether the step into this position took an edge of a process with one of these events. For formulas only. */
    record Took(int process, Set<Integer> events) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.took(this);
        }
    }

    static Expr not(Expr operand) {
        return new Conditional(operand, FALSE, TRUE);
    }

    <R> R accept(Visitor<R> visitor);

    /** A walk with one method for each kind of expression, so that a new kind cannot be overlooked. */
    interface Visitor<R> {
        R constant(Constant constant);

        R read(Read read);

        R binary(Binary binary);

        R conditional(Conditional conditional);

        R sequence(Sequence sequence);

        R at(At at);

        R took(Took took);
    }
}
