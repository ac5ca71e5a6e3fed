package elea.certify;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A discrete state: the location of each process, the integers, the automaton's state, and 1 if the run idles. */
@SuppressWarnings("ArrayRecordComponent") // Its array never changes, and is compared by content.
record State(int[] cells) {
    int location(int process) {
        return cells[process];
    }

    int automaton() {
        return cells[cells.length - 2];
    }

    boolean idles() {
        return cells[cells.length - 1] != 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof State state && Arrays.equals(cells, state.cells);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(cells);
    }
}
