package elea.frontend.network;

import elea.frontend.source.Span;
import java.util.List;

/**
 * A synchronisation vector: distinct processes that take one edge each, in one step. A binary channel is a vector for
 * each pair of a sender and a receiver; a broadcast is a vector for each sender, with weak receivers.
 *
 * @param participants in the order in which their updates run
 * @param urgent whether time stops while the guards of the strong participants hold, which then test no clock
 * @param priority a step is blocked at the clock values where one of higher priority is possible; an edge that moves
 *     alone has priority 0
 */
public record Sync(List<Participant> participants, boolean urgent, int priority, Span span) {
    /**
     * A process and the event of its edge.
     *
     * @param weak whether the step goes ahead without it when none of its edges for the event has a true guard; a vector
     *     that nobody joins is no step
     */
    public record Participant(int process, int event, boolean weak) {}
}
