package elea.zones;

import java.util.Arrays;

/**
 * Computes the successors of one zone, each in one pass from the source's frame into the target's.
 *
 * <p>The source's frame must {@linkplain FrameBuilder#respect respect} each guard, and must have a row or column for
 * whatever an update takes into a row or column of the target.
 */
public final class Successors {
    private final Zone source = new Zone();
    private final Zone cutByDiagonals = new Zone();
    private final int[] rowOf;
    private final int[] columnOf;

    // A guard without diagonals is applied by these three alone. Every path through it passes clock 0, so the bound on
    // x - y becomes the old one or top(x) + bottom(y).
    private final long[] top;
    private final long[] bottom;
    private final long[] guardFloor;
    private Zone guarded = source;

    // The updates as a table for each clock, and then for each column of the target.
    private final int[] origin;
    private final long[] shift;
    private final int[] columnOrigin;
    private final long[] columnShift;

    public Successors(int clocks) {
        rowOf = new int[clocks + 1];
        columnOf = new int[clocks + 1];
        top = new long[clocks + 1];
        bottom = new long[clocks + 1];
        guardFloor = new long[clocks + 1];
        origin = new int[clocks + 1];
        shift = new long[clocks + 1];
        columnOrigin = new int[clocks + 1];
        columnShift = new long[clocks + 1];
        for (int x = 0; x <= clocks; x++) {
            origin[x] = x;
        }
    }

    /** Sets the source: a stored zone, cut back to the invariant that extrapolation may have left behind. */
    public void load(ZonePool pool, int zone, Frame frame) {
        pool.unpack(zone, frame, source);
        source.meetInvariant(false);
        // A negative index makes a frame that breaks the contract fail at once.
        Arrays.fill(rowOf, -1);
        Arrays.fill(columnOf, -1);
        for (int i = 0; i < frame.rows(); i++) {
            rowOf[frame.rowClock(i)] = i;
        }
        for (int j = 0; j < frame.columns(); j++) {
            columnOf[frame.columnClock(j)] = j;
        }
    }

    /** Whether some valuation of the source satisfies a guard. If so, {@link #step} starts from those that do. */
    public boolean admits(long[] guard) {
        guarded = source;
        for (long constraint : guard) {
            if (Constraint.isDiagonal(constraint) && !cutBy(constraint)) {
                return false;
            }
        }
        long[] matrix = guarded.bounds;
        int rows = source.frame.rows();
        int columns = source.frame.columns();
        for (int i = 0; i < rows; i++) {
            top[i] = matrix[i * columns];
            guardFloor[i] = Bound.AT_MOST_ZERO;
        }
        System.arraycopy(matrix, 0, bottom, 0, columns);
        for (long constraint : guard) {
            if (Constraint.isUpperBound(constraint)) {
                int column = columnOf[Constraint.x(constraint)];
                for (int i = 0; i < rows; i++) {
                    top[i] = Math.min(top[i], Bound.add(matrix[i * columns + column], Constraint.bound(constraint)));
                }
            }
        }
        for (long constraint : guard) {
            if (Constraint.isLowerBound(constraint)) {
                int row = rowOf[Constraint.y(constraint)];
                long bound = Constraint.bound(constraint);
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
        if (guarded == source) {
            cutByDiagonals.copy(source);
            guarded = cutByDiagonals;
        }
        return guarded.tighten(Constraint.of(
                columnOf[Constraint.x(diagonal)], rowOf[Constraint.y(diagonal)], Constraint.bound(diagonal)));
    }

    /** Applies updates to what the last guard {@linkplain #admits admitted}, and lets time pass in the target's frame. */
    public boolean step(long[] updates, Frame frame, Zone target) {
        for (long update : updates) {
            origin[Update.clock(update)] = Update.source(update);
            shift[Update.clock(update)] = 2 * Update.offset(update);
        }
        target.reshape(frame);
        gather(frame, target);
        for (long update : updates) {
            origin[Update.clock(update)] = Update.clock(update);
            shift[Update.clock(update)] = 0;
        }
        return target.meetInvariant(frame.delays());
    }

    private void gather(Frame frame, Zone target) {
        int columns = frame.columns();
        for (int j = 0; j < columns; j++) {
            columnOrigin[j] = columnOf[origin[frame.columnClock(j)]];
            columnShift[j] = shift[frame.columnClock(j)];
        }
        long[] from = guarded.bounds;
        long[] to = target.bounds;
        int sourceColumns = source.frame.columns();
        for (int i = 0, at = 0; i < frame.rows(); i++) {
            int clock = origin[frame.rowClock(i)];
            int row = rowOf[clock];
            long rowTop = top[row];
            long rowShift = shift[frame.rowClock(i)];
            target.floors[i] = (columnOf[clock] < 0 ? guardFloor[row] : bottom[columnOf[clock]]) - rowShift;
            for (int j = 0; j < columns; j++) {
                int column = columnOrigin[j];
                long bound = Math.min(from[row * sourceColumns + column], Bound.add(rowTop, bottom[column]));
                to[at++] = bound + rowShift - columnShift[j];
            }
        }
    }
}
