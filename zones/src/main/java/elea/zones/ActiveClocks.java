package elea.zones;

import elea.storage.Pair;
import elea.storage.RecordTable;
import java.util.function.IntConsumer;

/**
 * What the zones of one discrete state share: a {@link MatrixLayout}, and the clock of each of its rows and columns. An instance is a
 * view of a record in a {@link ZonePool}, and is moved from record to record.
 */
public final class ActiveClocks {
    /** The bound of a clock that has a row or a column, but no constant to respect in it. */
    public static final int UNTESTED = -1;

    private final ZonePool pool;
    private final MatrixLayout layout = new MatrixLayout();
    private long[] data = {};
    private int namesAt;
    private long header;

    public ActiveClocks(ZonePool pool) {
        this.pool = pool;
    }

    /** Moves to the record that an {@link ActiveClocksBuilder} has named so. */
    public ActiveClocks view(int address) {
        long[] page = pool.activeTable.page(address);
        if (page != data) {
            data = page;
        }
        namesAt = RecordTable.start(address) + 1;
        header = page[namesAt - 1];
        return this;
    }

    public boolean delays() {
        return layout().delays();
    }

    /** The invariant, in terms of clocks. */
    public long[] invariant() {
        long[] constraints = new long[layout().invariants()];
        for (int k = 0; k < constraints.length; k++) {
            long placed = layout.invariant(k);
            constraints[k] = Constraint.of(
                    columnClock(Constraint.x(placed)), rowClock(Constraint.y(placed)), Constraint.bound(placed));
        }
        return constraints;
    }

    /** Reports the clocks that the invariant bounds from above. */
    public void forEachBoundedClock(IntConsumer action) {
        for (int k = 0; k < layout().ceilings(); k++) {
            action.accept(columnClock(Constraint.x(layout.invariant(k))));
        }
    }

    MatrixLayout layout() {
        return layout.view(pool.layouts, layoutAddress());
    }

    int layoutAddress() {
        return Pair.first(header);
    }

    public int rows() {
        return (int) header & 0xFFFF;
    }

    public int columns() {
        return (int) header >>> 16;
    }

    public int rowClock(int row) {
        return (int) (data[namesAt + (row >> 2)] >>> (row << 4)) & 0xFFFF;
    }

    /** Looks each clock of a stretch of names up in two tables in turn. The rows' names come first, then the columns'. */
    void place(int[] origin, int[] indexOf, int first, int count, int[] into) {
        long[] names = data;
        for (int i = 0, at = first; i < count; i++, at++) {
            into[i] = indexOf[origin[(int) (names[namesAt + (at >> 2)] >>> (at << 4)) & 0xFFFF]];
        }
    }

    public int columnClock(int column) {
        return rowClock(rows() + column);
    }
}
