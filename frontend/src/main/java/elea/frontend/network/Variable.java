package elea.frontend.network;

import elea.frontend.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An integer, a clock, or an array or record of either, flattened into consecutive cells.
 *
 * @param first the number of its first cell
 */
public record Variable(String name, Kind kind, int first, List<Cell> cells, Span span) {
    /** Leaves out the cells, so that hashing an expression does not take time for each cell of an array in it. */
    @Override
    public int hashCode() {
        return 31 * first + name.hashCode();
    }

    /** Clocks are numbered from 0, and so are the cells of all the other kinds together. */
    public enum Kind {
        CLOCK,
        /** Part of the state. */
        STATE,
        /** Never assigned: a table of constants. */
        CONSTANT,
        /** No part of the state: each guard, invariant and step finds it at its initial value. */
        META,
        /** No part of the state, and always assigned or cleared before it is read. */
        LOCAL
    }

    /**
     * One integer or clock. The range of a clock's cell has no meaning.
     *
     * @param name as a user would write it: {@code queue[2]}
     */
    public record Cell(String name, int min, int max, int initial) {
        // Written out for the sake of start-up time, like those of Span.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Cell cell
                    && name.equals(cell.name)
                    && min == cell.min
                    && max == cell.max
                    && initial == cell.initial;
        }

        @Override
        public int hashCode() {
            return 31 * name.hashCode() + max;
        }
    }
}
