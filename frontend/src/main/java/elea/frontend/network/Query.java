package elea.frontend.network;

import elea.frontend.source.Span;

/** A question in UPPAAL's query language, with its names resolved. */
public sealed interface Query {
    /** {@code E<> goal} */
    record Possibly(Condition goal) implements Query {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.possibly(this);
        }
    }

    /** {@code A[] invariant} */
    record Invariantly(Condition invariant) implements Query {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.invariantly(this);
        }
    }

    /** {@code E[] invariant} */
    record PotentiallyAlways(Condition invariant) implements Query {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.potentiallyAlways(this);
        }
    }

    /** {@code A<> goal} */
    record Eventually(Condition goal) implements Query {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.eventually(this);
        }
    }

    /** {@code trigger --> goal} */
    record LeadsTo(Condition trigger, Condition goal) implements Query {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.leadsTo(this);
        }
    }

    /** {@code sup{where}: value} or {@code inf{where}: value}, of an integer that is written at {@code span}. */
    record IntegerExtremum(boolean supremum, Condition where, Expr value, Span span) implements Query {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.integerExtremum(this);
        }
    }

    /** {@code sup{where}: clock} or {@code inf{where}: clock}. */
    record ClockExtremum(boolean supremum, Condition where, Place clock) implements Query {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.clockExtremum(this);
        }
    }

    /** A query outside Elea's scope, such as a statistical one. */
    record Unsupported(String reason) implements Query {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.unsupported(this);
        }
    }

    <R> R accept(Visitor<R> visitor);

    /** A walk with one method for each kind of query, so that a new kind cannot be overlooked. */
    interface Visitor<R> {
        R possibly(Possibly query);

        R invariantly(Invariantly query);

        R potentiallyAlways(PotentiallyAlways query);

        R eventually(Eventually query);

        R leadsTo(LeadsTo query);

        R integerExtremum(IntegerExtremum query);

        R clockExtremum(ClockExtremum query);

        R unsupported(Unsupported query);
    }
}
