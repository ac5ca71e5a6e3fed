package elea.frontend.network;

import elea.frontend.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A guard, an invariant or a query's state formula, with its negations pushed inwards. It changes nothing. */
public sealed interface Condition {
    Condition TRUE = new All(List.of());

    Condition negate();

    record Test(Expr expr) implements Condition {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.test(this);
        }

        @Override
        public Condition negate() {
            return new Test(Expr.not(expr));
        }
    }

    /** {@code clock - minus ~ bound}, or {@code clock ~ bound}. */
    record ClockComparison(Place clock, @Nullable Place minus, Relation relation, Expr bound, Span span)
            implements Condition {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.clockComparison(this);
        }

        @Override
        public Condition negate() {
            return new ClockComparison(clock, minus, relation.negate(), bound, span);
        }
    }

    /** Read from the left, up to the first part that the integers make false. */
    record All(List<Condition> parts) implements Condition {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.all(this);
        }

        @Override
        public Condition negate() {
            return new Any(parts.stream().map(Condition::negate).toList());
        }
    }

    /**
     * Read from the left, up to the first part that the integers make true. In a guard or an invariant, at most one of
     * its parts mentions a clock.
     */
    record Any(List<Condition> parts) implements Condition {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.any(this);
        }

        @Override
        public Condition negate() {
            return new All(parts.stream().map(Condition::negate).toList());
        }
    }

    /**
     * {@code clock' == value}, in an invariant only and under no negation. It is always true, and stops the clock while
     * the value is 0. A value other than 0 and 1 is a run-time error, and so are two different rates for one clock.
     */
    record Rate(Place clock, Expr value, Span span) implements Condition {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.rate(this);
        }

        @Override
        public Condition negate() {
            throw new IllegalStateException("a rate has no negation");
        }
    }

    /** Whether no step is possible, now or after any delay; or the opposite. For queries only. */
    record Deadlock(boolean negated) implements Condition {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.deadlock(this);
        }

        @Override
        public Condition negate() {
            return new Deadlock(!negated);
        }
    }

    <R> R accept(Visitor<R> visitor);

    /** A walk with one method for each kind of condition, so that a new kind cannot be overlooked. */
    interface Visitor<R> {
        R test(Test test);

        R clockComparison(ClockComparison clockComparison);

        R all(All all);

        R any(Any any);

        R rate(Rate rate);

        R deadlock(Deadlock deadlock);
    }
}
