package elea.zones;

/** A working zone in the rows and columns of a {@link MatrixLayout}. Reusable: it allocates only to grow. */
final class Zone {
    final MatrixLayout layout = new MatrixLayout();

    /** Row by row, without padding. */
    long[] bounds = new long[16];

    /** For each row, the bound on {@code 0 - x}. Extra LU+ needs it also of a clock that has no column. */
    long[] floors = new long[4];

    Kernels kernels = Kernels.SCALAR;
    private int[] loosened = new int[4];

    // For each column, what extrapolation does to it.
    private long[] caps = {};
    private long[] leasts = {};

    // The invariant's upper bounds, decoded once for all rows.
    private int[] ceilingColumns = {};
    private long[] ceilingBounds = {};

    /** Takes a layout. The contents are then undefined. */
    void reshape(MatrixLayout newLayout) {
        layout.view(newLayout);
        if (bounds.length < size()) {
            bounds = new long[2 * size()];
        }
        if (floors.length < layout.rows()) {
            floors = new long[2 * layout.rows()];
            loosened = new int[floors.length];
        }
    }

    int size() {
        return layout.size();
    }

    void copy(Zone other) {
        reshape(other.layout);
        System.arraycopy(other.bounds, 0, bounds, 0, size());
    }

    /**
     * Ends the check unless the zone is safe to go on from. An entry of a successor is a shortest path, with at most
     * one entry from each row, so the kernels need not watch their sums.
     *
     * @param lanes those that hold the zone; all but the widest keep it far below the limit
     */
    void refuseHugeBounds(Lanes lanes) {
        if (lanes.bits < Long.SIZE) {
            return;
        }
        long limit = Bound.LARGEST / layout.rows();
        for (int i = 0, size = size(); i < size; i++) {
            if (Bound.isFinite(bounds[i])) {
                Bound.within(limit, bounds[i]);
            }
        }
    }

    /** Becomes the zone that time reaches from a value for each clock, within the invariant. */
    boolean start(ActiveClocks active, int[] values) {
        int columns = layout.columns();
        for (int row = 0; row < layout.rows(); row++) {
            long value = values[active.rowClock(row)];
            floors[row] = Bound.of(-value, false);
            for (int column = 0; column < columns; column++) {
                bounds[row * columns + column] = Bound.of(value - values[active.columnClock(column)], false);
            }
        }
        return elapse();
    }

    /** Intersects with a constraint that names a column and a row. */
    boolean tighten(long constraint) {
        int columns = layout.columns();
        int column = Constraint.x(constraint);
        int via = Constraint.y(constraint) * columns;
        long bound = Constraint.bound(constraint);
        if (Bound.add(bounds[via + column], bound) < Bound.AT_MOST_ZERO) {
            return false;
        }
        for (int row = 0, end = size(); row < end; row += columns) {
            if (Bound.isFinite(bounds[row + column])) {
                kernels.relax(bounds, row, Bound.add(bounds[row + column], bound), via, columns);
            }
        }
        return true;
    }

    /** Enters the invariant, and adds the delays that stay within it, if time passes. */
    boolean elapse() {
        return layout.stopped() == 0 ? meetInvariant(layout.delays()) : elapseWithStopwatches();
    }

    /**
     * A running clock gains on clock 0 and on each stopped clock, by at most the longest delay that the invariant allows.
     * The result may be larger than what time really reaches. To drop these bounds altogether
     * would forget for how long a pre-empted job can have waited.
     */
    private boolean elapseWithStopwatches() {
        if (!meetInvariant(false)) {
            return false;
        }
        int rows = layout.rows();
        int columns = layout.columns();
        long longest = Bound.NONE;
        for (int k = 0; k < layout.ceilings(); k++) {
            int column = Constraint.x(layout.invariant(k));
            if (!layout.stopsColumn(column)) {
                longest = Math.min(longest, Bound.add(bounds[column], Constraint.bound(layout.invariant(k))));
            }
        }
        // Each path that leaves the running clocks gains the same, and no other changes, so the matrix stays canonical.
        for (int i = 1; i < rows; i++) {
            for (int k = layout.stopsRow(i) ? layout.stopped() : -1; k < layout.stopped(); k++) {
                int j = k < 0 ? 0 : layout.stoppedColumn(k);
                if (j >= 0) {
                    long sum = Bound.add(bounds[i * columns + j], longest);
                    bounds[i * columns + j] = Bound.isFinite(sum) ? sum : Bound.NONE;
                }
            }
        }
        return meetInvariant(false);
    }

    /** Intersects with the invariant, and adds the delays that stay within it if {@code delay} is set. */
    boolean meetInvariant(boolean delay) {
        int ceilings = layout.ceilings();
        if (ceilings < layout.invariants() && !meetEntryConditions()) {
            return false;
        }
        long[] matrix = bounds;
        if (ceilingColumns.length < ceilings) {
            ceilingColumns = new int[2 * ceilings];
            ceilingBounds = new long[2 * ceilings];
        }
        for (int k = 0; k < ceilings; k++) {
            long ceiling = layout.invariant(k);
            ceilingColumns[k] = Constraint.x(ceiling);
            ceilingBounds[k] = Constraint.bound(ceiling);
            if (Bound.add(matrix[ceilingColumns[k]], ceilingBounds[k]) < Bound.AT_MOST_ZERO) {
                return false;
            }
        }
        // All upper bounds end in clock 0, so one pass applies them together. They also commute with the delay.
        int columns = layout.columns();
        for (int row = columns, end = size(); row < end; row += columns) {
            long top = top(row, ceilings);
            if (top < matrix[row] && Bound.isFinite(top)) {
                kernels.relax(matrix, row, top, 0, columns);
            } else if (delay) {
                matrix[row] = top;
            }
        }
        return true;
    }

    /** The upper bound that the invariant puts on the clock of a row. */
    private long top(int row, int ceilings) {
        long[] matrix = bounds;
        int[] columns = ceilingColumns;
        long[] limits = ceilingBounds;
        long top = Bound.NONE;
        for (int k = 0; k < ceilings; k++) {
            top = Math.min(top, Bound.add(matrix[row + columns[k]], limits[k]));
        }
        return top;
    }

    private boolean meetEntryConditions() {
        for (int k = layout.ceilings(); k < layout.invariants(); k++) {
            long constraint = layout.invariant(k);
            if (!tighten(constraint)) {
                return false;
            }
            if (Constraint.isLowerBound(constraint)) {
                int row = Constraint.y(constraint);
                floors[row] = Math.min(floors[row], Constraint.bound(constraint));
            }
        }
        for (int i = 1; i < layout.rows(); i++) {
            if (layout.twin(i) != MatrixLayout.NO_TWIN) {
                floors[i] = bounds[layout.twin(i)];
            }
        }
        return true;
    }

    /** Requires a zone from {@link #start} or from a {@link Transfer}, and a layout without diagonals. */
    void extrapolate(Extrapolation operator) {
        if (operator == Extrapolation.NONE) {
            return;
        }
        assert layout.diagonals() == 0 && hasFloors();
        boolean plus = operator == Extrapolation.LU_PLUS;
        int rows = layout.rows();
        int columns = layout.columns();
        int count = 0;
        if (caps.length < columns) {
            caps = new long[2 * columns];
            leasts = new long[2 * columns];
        }
        for (int j = 0; j < columns; j++) {
            caps[j] = plus && Bound.constant(bounds[j]) < -layout.upper(j) ? Long.MIN_VALUE : Bound.NONE;
            // The lower bound that says only that the column's clock is above U.
            leasts[j] = j == 0 ? Long.MIN_VALUE : Math.min(Bound.of(-layout.upper(j), true), Bound.AT_MOST_ZERO);
        }
        for (int i = 1; i < rows; i++) {
            boolean whole = plus && Bound.constant(floors[i]) < -layout.lower(i);
            if (loosenRow(i, whole ? Long.MIN_VALUE : Bound.of(layout.lower(i), false)) && !whole) {
                loosened[count++] = i * columns;
            }
        }
        for (int j = 1; j < columns; j++) {
            bounds[j] = Math.max(bounds[j], leasts[j]);
        }
        // Extra LU+ empties each column whose lower bound it loosens, so no path can restore that bound.
        if (!plus) {
            loosened[count++] = 0;
        }
        if (count > 0) {
            close(count);
        }
    }

    private boolean hasFloors() {
        for (int i = 1; i < layout.rows(); i++) {
            if (layout.twin(i) != MatrixLayout.NO_TWIN && floors[i] != bounds[layout.twin(i)]) {
                return false;
            }
        }
        return true;
    }

    private boolean loosenRow(int i, long most) {
        int row = i * layout.columns();
        int twin = layout.twin(i);
        if (twin == MatrixLayout.NO_TWIN) {
            return kernels.loosen(bounds, row, most, caps, leasts, 0, layout.columns());
        }
        // A clock's bound on itself must stay, and the kernel passes over what is missing.
        bounds[row + twin] = Bound.NONE;
        boolean changed = kernels.loosen(bounds, row, most, caps, leasts, 0, layout.columns());
        bounds[row + twin] = Bound.AT_MOST_ZERO;
        return changed;
    }

    /**
     * Floyd and Warshall's algorithm, cut down twice. Only a clock with a row and a column can lie inside a path
     * (LU-Canonize). And loosening shortens no path, so the other rows are final already.
     */
    private void close(int count) {
        int rows = layout.rows();
        int columns = layout.columns();
        for (int i = 0; i < rows; i++) {
            int j = layout.twin(i);
            for (int k = 0; k < count && j != MatrixLayout.NO_TWIN; k++) {
                int row = loosened[k];
                if (row != i * columns && Bound.isFinite(bounds[row + j])) {
                    kernels.relax(bounds, row, bounds[row + j], i * columns, columns);
                }
            }
        }
    }
}
