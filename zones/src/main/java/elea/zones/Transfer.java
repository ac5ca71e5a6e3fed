package elea.zones;

import elea.storage.Longs;

/**
 * A guard and some updates, in terms of rows and columns. It takes a zone from the source's layout into the
 * target's.
 */
final class Transfer {
    /** Constraints on the source, each of a column and a row. */
    final Longs guard = new Longs();

    // For each row and column of the target: that of the source which it takes its values from, and twice its offset.
    final int[] rowOrigin;
    final int[] columnOrigin;
    final long[] rowShift;
    final long[] columnShift;

    /** If false, the offsets are all 0, and the arrays for them undefined. */
    boolean shifted;

    private final Zone cutByDiagonals = new Zone();
    private Zone guarded = cutByDiagonals;

    // A guard without diagonals is applied by these three alone. Every path through it passes clock 0, so the bound on
    // x - y becomes the old one or top(x) + bottom(y).
    private final long[] top;
    private final long[] bottom;
    private final long[] guardFloor;

    Transfer(int clocks) {
        rowOrigin = new int[clocks + 1];
        columnOrigin = new int[clocks + 1];
        rowShift = new long[clocks + 1];
        columnShift = new long[clocks + 1];
        top = new long[clocks + 1];
        bottom = new long[clocks + 1];
        guardFloor = new long[clocks + 1];
    }

    /** Whether some valuation of a zone satisfies the guard. If so, {@link #into} starts from those that do. */
    boolean admits(Zone source) {
        guarded = source;
        for (int k = 0; k < guard.size(); k++) {
            if (Constraint.isDiagonal(guard.get(k)) && !cutBy(guard.get(k))) {
                return false;
            }
        }
        long[] matrix = guarded.bounds;
        int rows = source.layout.rows();
        int columns = source.layout.columns();
        // Most guards that fail do so by one constraint alone.
        for (int k = 0; k < guard.size(); k++) {
            long constraint = guard.get(k);
            if (Bound.add(
                            matrix[Constraint.y(constraint) * columns + Constraint.x(constraint)],
                            Constraint.bound(constraint))
                    < Bound.AT_MOST_ZERO) {
                return false;
            }
        }
        for (int i = 0; i < rows; i++) {
            top[i] = matrix[i * columns];
            guardFloor[i] = Bound.AT_MOST_ZERO;
        }
        System.arraycopy(matrix, 0, bottom, 0, columns);
        for (int k = 0; k < guard.size(); k++) {
            long constraint = guard.get(k);
            for (int i = 0; i < rows && Constraint.isUpperBound(constraint); i++) {
                top[i] = Math.min(
                        top[i],
                        Bound.add(matrix[i * columns + Constraint.x(constraint)], Constraint.bound(constraint)));
            }
        }
        for (int k = 0; k < guard.size(); k++) {
            if (Constraint.isLowerBound(guard.get(k))) {
                int row = Constraint.y(guard.get(k));
                long bound = Constraint.bound(guard.get(k));
                if (Bound.add(bound, top[row]) < Bound.AT_MOST_ZERO) {
                    return false;
                }
                guardFloor[row] = Math.min(guardFloor[row], bound);
                for (int j = 0; j < columns; j++) {
                    bottom[j] = Math.min(bottom[j], Bound.add(bound, matrix[row * columns + j]));
                }
            }
        }
        return top[0] >= Bound.AT_MOST_ZERO;
    }

    private boolean cutBy(long diagonal) {
        if (guarded != cutByDiagonals) {
            cutByDiagonals.copy(guarded);
            guarded = cutByDiagonals;
        }
        return guarded.tighten(diagonal);
    }

    /** Fills a zone that has its layout, and lets time pass in it. False if its invariant leaves nothing. */
    boolean into(Zone target) {
        int columns = target.layout.columns();
        int sourceColumns = guarded.layout.columns();
        for (int i = 0; i < target.layout.rows(); i++) {
            int row = rowOrigin[i];
            int twin = guarded.layout.twin(row);
            target.floors[i] = twin == MatrixLayout.NO_TWIN ? guardFloor[row] : bottom[twin];
            gather(row == 0 ? bottom : guarded.bounds, row * sourceColumns, target.bounds, i * columns, columns);
            if (row != 0 && isCutByGuard(row, row * sourceColumns)) {
                target.kernels.relax(target.bounds, i * columns, top[row], 0, columns);
            }
        }
        if (shifted) {
            shift(target);
        }
        return target.elapse();
    }

    private void gather(long[] from, int fromRow, long[] to, int toRow, int columns) {
        int[] origins = columnOrigin;
        for (int j = 0; j < columns; j++) {
            to[toRow + j] = from[fromRow + origins[j]];
        }
    }

    /**
     * The source is canonical, so a row can change only if it does in column 0 or in that of a clock with a new lower
     * bound.
     */
    private boolean isCutByGuard(int row, int start) {
        long[] matrix = guarded.bounds;
        if (!Bound.isFinite(top[row])) {
            return false;
        }
        for (int k = 0; k < guard.size(); k++) {
            long constraint = guard.get(k);
            if (Constraint.isLowerBound(constraint)) {
                int twin = guarded.layout.twin(Constraint.y(constraint));
                if (twin == MatrixLayout.NO_TWIN
                        || Bound.add(top[row], Constraint.bound(constraint)) < matrix[start + twin]) {
                    return true;
                }
            }
        }
        return top[row] < matrix[start];
    }

    private void shift(Zone target) {
        for (int i = 0, at = 0; i < target.layout.rows(); i++) {
            target.floors[i] -= rowShift[i];
            for (int j = 0; j < target.layout.columns(); j++, at++) {
                target.bounds[at] += rowShift[i] - columnShift[j];
            }
        }
    }
}
