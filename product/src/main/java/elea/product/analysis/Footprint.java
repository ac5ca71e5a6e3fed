package elea.product.analysis;

import elea.frontend.network.Edge;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;

/**
 * What the guard and the update of an edge do with the integer cells of the state. The sets are not to be changed.
 *
 * @param read the cells whose old values may be read
 * @param written those that may be assigned
 * @param overwritten those that are sure to be
 */
public record Footprint(BitSet read, BitSet written, BitSet overwritten) {
    /** The footprints of some edges by their numbers, for one thread. No guard assigns a cell of the state. */
    public static IntFunction<Footprint> of(EdgeNumbers edges) {
        PerUpdate<Accesses> updates = new PerUpdate<>(Accesses::of);
        return number -> {
            Edge edge = edges.edge(number);
            Accesses update = updates.of(edge);
            BitSet read = Accesses.of(List.of(edge.guard())).read;
            read.or(update.read);
            return new Footprint(read, update.written, update.overwritten);
        };
    }
}
