package elea.zones;

import elea.zones.storage.Pair;
import elea.zones.storage.RecordTable;

/**
 * What the zones of one discrete state share: their rows and columns, the clock bounds, and the invariant.
 *
 * <p>Only a clock that is compared from below needs a row, and only one that is compared from above needs a column: the
 * LU-form of Behrmann et al., §5. Row 0 and column 0 belong to clock 0. A frame is a view of a record that a {@link
 * FrameBuilder} wrote, and is moved from record to record. Its constraints name a column and a row in place of two
 * clocks.
 */
public final class Frame {
    /** The bound of a clock that has a row or a column, but no constant to respect in it. */
    public static final int UNTESTED = -1;

    static final int HEADER = 2;

    private long[] data = {};
    private int rows;
    private int columns;
    private int rowsAt;
    private int columnsAt;
    private int invariantAt;
    private int ceilings;
    private int invariants;
    private int diagonals;
    private boolean delays;

    public Frame view(RecordTable table, int address) {
        return view(table.page(address), RecordTable.start(address));
    }

    public Frame view(Frame other) {
        return view(other.data, other.rowsAt - HEADER);
    }

    Frame view(long[] page, int at) {
        data = page;
        rows = (int) page[at] & 0xFFFF;
        columns = (int) page[at] >>> 16;
        diagonals = (int) (page[at] >>> 33);
        delays = (page[at] >>> 32 & 1) != 0;
        ceilings = Pair.first(page[at + 1]);
        invariants = Pair.second(page[at + 1]);
        rowsAt = at + HEADER;
        columnsAt = rowsAt + rows;
        invariantAt = columnsAt + columns;
        return this;
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    public int rowClock(int row) {
        return Pair.second(data[rowsAt + row]);
    }

    public int columnClock(int column) {
        return Pair.second(data[columnsAt + column]);
    }

    /** L: the largest constant that the row's clock is compared with from below. */
    public int lower(int row) {
        return Pair.first(data[rowsAt + row]);
    }

    /** U: the largest constant that the column's clock is compared with from above. */
    public int upper(int column) {
        return Pair.first(data[columnsAt + column]);
    }

    public boolean delays() {
        return delays;
    }

    /** How many of the invariant's constraints bound a single clock from above. They come first. */
    public int ceilings() {
        return ceilings;
    }

    public int invariants() {
        return invariants;
    }

    public long invariant(int index) {
        return data[invariantAt + index];
    }

    /** How many differences of two clocks a simulation must respect. */
    int diagonals() {
        return diagonals;
    }

    long diagonal(int index) {
        return data[invariantAt + invariants + index];
    }
}
