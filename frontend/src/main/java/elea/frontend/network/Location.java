package elea.frontend.network;

import elea.frontend.source.Span;
import java.util.List;

/**
 * A location of a process.
 *
 * @param invariant for any values of the integers, false or a conjunction of clock comparisons
 */
public record Location(
        String name, boolean initial, Urgency urgency, Condition invariant, List<String> labels, Span span) {

    public enum Urgency {
        NONE,
        /** Stops time. */
        URGENT,
        /** Stops time, and restricts the next step. */
        COMMITTED
    }
}
