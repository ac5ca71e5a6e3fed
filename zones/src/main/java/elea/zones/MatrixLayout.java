package elea.zones;

import elea.storage.Pair;
import elea.storage.RecordTable;

/**
 * The rows and columns of a zone, with their clock bounds and the invariant, but without the clocks' names. Every zone
 * operation depends on this alone, so discrete states that differ only in which clocks are active share the work.
 *
 * <p>Only a clock that is compared from below needs a row, and only one that is compared from above needs a column: the
 * LU-form of Behrmann et al., §5. Row 0 and column 0 belong to clock 0. A layout is a view of a record that an {@link
 * ActiveClocksBuilder} wrote, and is moved from record to record. Its constraints name a column and a row in place of
 * two clocks.
 */
final class MatrixLayout implements LuBounds {
    static final int HEADER = 3;

    /** The twin of a row whose clock has no column. */
    static final int NO_TWIN = -1;

    private long[] data = {};
    private int address;
    private int rows;
    private int columns;
    private int rowsAt;

    /** Moves to a record. Requires the same table on every call. */
    MatrixLayout view(RecordTable table, int newAddress) {
        return newAddress == address ? this : move(table, newAddress);
    }

    private MatrixLayout move(RecordTable table, int newAddress) {
        assert address == 0 || table.page(address) == data;
        return view(table.page(newAddress), newAddress);
    }

    MatrixLayout view(MatrixLayout other) {
        return view(other.data, other.address);
    }

    private MatrixLayout view(long[] page, int newAddress) {
        data = page;
        address = newAddress;
        rowsAt = RecordTable.start(newAddress) + HEADER;
        rows = (int) page[rowsAt - HEADER] & 0xFFFF;
        columns = (int) page[rowsAt - HEADER] >>> 16;
        return this;
    }

    @Override
    public int rows() {
        return rows;
    }

    @Override
    public int columns() {
        return columns;
    }

    int size() {
        return rows * columns;
    }

    /** The column of a row's clock, or {@link #NO_TWIN}. */
    int twin(int row) {
        return Pair.second(data[rowsAt + row]);
    }

    @Override
    public int lower(int row) {
        return Pair.first(data[rowsAt + row]);
    }

    @Override
    public int upper(int column) {
        return (int) data[rowsAt + rows + column];
    }

    boolean delays() {
        return (Pair.first(data[rowsAt - HEADER]) & 1) != 0;
    }

    /** How many of the invariant's constraints bound a single clock from above. They come first. */
    int ceilings() {
        return Pair.first(data[rowsAt - 1]);
    }

    int invariants() {
        return Pair.second(data[rowsAt - 1]);
    }

    long invariant(int index) {
        return data[rowsAt + rows + columns + index];
    }

    /** How many differences of two clocks a simulation must respect. */
    int diagonals() {
        return Pair.first(data[rowsAt - HEADER]) >>> 1;
    }

    long diagonal(int index) {
        return invariant(invariants() + index);
    }

    /** How many of its clocks stand still while time passes. */
    int stopped() {
        return (int) data[rowsAt - 2];
    }

    boolean stopsRow(int row) {
        for (int k = 0; k < stopped(); k++) {
            if (Pair.first(diagonal(diagonals() + k)) == row) {
                return true;
            }
        }
        return false;
    }

    boolean stopsColumn(int column) {
        for (int k = 0; k < stopped(); k++) {
            if (stoppedColumn(k) == column) {
                return true;
            }
        }
        return false;
    }

    /** The column of a stopped clock; negative if it has none. */
    int stoppedColumn(int index) {
        return Pair.second(diagonal(diagonals() + index));
    }
}
