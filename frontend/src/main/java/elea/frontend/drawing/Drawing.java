package elea.frontend.drawing;

import elea.frontend.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a picture of a process shows.
 *
 * @param nodes one for each location, in the process's order
 */
public record Drawing(List<Node> nodes, List<Arrow> arrows) {
    /** A place in the file's own picture, with y growing downwards. */
    public record Point(int x, int y) {}

    public enum Role {
        NAME,
        INVARIANT,
        LABELS,
        SELECT,
        GUARD,
        EVENT,
        UPDATE
    }

    /**
     * A text beside a node or an arrow.
     *
     * @param at its top left corner
     */
    public record Caption(Role role, String text, @Nullable Point at) {}

    /**
     * A location.
     *
     * @param at its centre
     * @param size that of the box around its captions; null for a circle with the captions beside it
     */
    public record Node(@Nullable Point at, @Nullable Point size, List<Caption> captions) {}

    /**
     * An edge as it was written.
     *
     * @param edges the process's edges that it stands for: several if it selects a value, and none if its guard is
     *     constantly false
     */
    public record Arrow(
            int source, int target, Span span, List<Integer> edges, List<Caption> captions, List<Point> bends) {}
}
