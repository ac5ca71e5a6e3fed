package elea.product.analysis;

import elea.frontend.network.Edge;
import java.util.BitSet;

/**
 * What the guard and the update of an edge do with the integer cells of the state. The sets are not to be changed.
 *
 * @param read the cells whose old values may be read
 * @param written those that may be assigned
 * @param overwritten those that are sure to be
 */
public record Footprint(BitSet read, BitSet written, BitSet overwritten) {
    public static Footprint of(Edge edge) {
        Accesses accesses = Accesses.of(edge);
        return new Footprint(accesses.read, accesses.written, accesses.overwritten);
    }
}
