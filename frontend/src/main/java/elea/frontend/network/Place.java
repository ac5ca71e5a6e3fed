package elea.frontend.network;

import elea.frontend.source.Span;
import java.util.List;

/**
 * The cell {@code variable.first() + offset}, moved on by each of its indices.
 *
 * @param indices those that are not constant, or are out of range; evaluated from left to right
 */
public record Place(Variable variable, int offset, List<Index> indices, Span span) {
    /** Moves on by {@code (value - low) * stride} cells. A value outside {@code low..high} is a run-time error. */
    public record Index(Expr value, int low, int high, int stride) {}

    /** The number of the cell that it names when every index is at its lowest. */
    public int base() {
        return variable.first() + offset;
    }
}
