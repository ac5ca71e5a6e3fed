package elea.product;

import elea.product.code.Layout;
import java.util.Arrays;

/** A sequence of discrete states, still packed. */
public final class Snapshots {
    private final Layout layout;
    private final long[] packed;

    Snapshots(Layout layout, long[] packed) {
        this.layout = layout;
        this.packed = packed;
    }

    public boolean areEqual(int first, int second) {
        int words = layout.stateWords();
        return Arrays.equals(packed, first * words, (first + 1) * words, packed, second * words, (second + 1) * words);
    }

    public int location(int state, int process) {
        return integer(state, layout.locationCell(process));
    }

    /** Requires a cell of the state, not of a local or a constant. */
    public int integer(int state, int cell) {
        assert layout.isInState(cell);
        return layout.get(packed, state * layout.stateWords(), cell);
    }
}
