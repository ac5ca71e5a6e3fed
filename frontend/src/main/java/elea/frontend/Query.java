package elea.frontend;

import elea.frontend.network.Condition;
import elea.frontend.network.Expr;
import elea.frontend.network.Place;
import elea.frontend.source.Span;

/** A question in UPPAAL's query language, with its names resolved. */
public sealed interface Query {
    /** {@code E<> goal} */
    record Possibly(Condition goal) implements Query {}

    /** {@code A[] invariant} */
    record Invariantly(Condition invariant) implements Query {}

    /** {@code E[] invariant} */
    record PotentiallyAlways(Condition invariant) implements Query {}

    /** {@code A<> goal} */
    record Eventually(Condition goal) implements Query {}

    /** {@code trigger --> goal} */
    record LeadsTo(Condition trigger, Condition goal) implements Query {}

    /** {@code sup{where}: value} or {@code inf{where}: value}, of an integer that is written at {@code span}. */
    record IntegerExtremum(boolean supremum, Condition where, Expr value, Span span) implements Query {}

    /** {@code sup{where}: clock} or {@code inf{where}: clock}. */
    record ClockExtremum(boolean supremum, Condition where, Place clock) implements Query {}

    /** A query outside Elea's scope, such as a statistical one. */
    record Unsupported(String reason) implements Query {}
}
