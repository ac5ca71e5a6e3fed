package elea.frontend.network;

import elea.frontend.source.Span;

/**
 * An edge between two locations of a process, given by their indices.
 *
 * @param synchronised whether it moves only as part of a {@link Sync}; if none names its event, it never moves
 * @param guard for any values of the integers, false or a conjunction of clock comparisons
 */
public record Edge(
        int source, int target, int event, boolean synchronised, Condition guard, Statement update, Span span) {}
