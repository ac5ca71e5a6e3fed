package elea.frontend.language;

import elea.frontend.network.Condition;
import elea.frontend.network.Location;
import elea.frontend.network.Statement;
import elea.frontend.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A process whose edges still name their channels by expressions. */
record ProcessDraft(String name, List<Location> locations, List<Move> moves, int priority, Span span) {
    /** An edge for one choice of its selections, and one way through its branch points. */
    record Move(
            int source,
            int target,
            Condition guard,
            @Nullable Handshake handshake,
            Statement update,
            Span span) {}

    /** @param channel a reference to a channel, or a choice between such */
    record Handshake(Value channel, boolean sends, Span span) {}
}
