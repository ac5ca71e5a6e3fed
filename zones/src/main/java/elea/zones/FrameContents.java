package elea.zones;

import java.util.Arrays;
import java.util.BitSet;

/**
 * A copy of what a {@link Frame} respects, clock by clock: first those with a row, from clock 0 on, and then those with
 * a column only.
 *
 * @param grid equal for two frames only if, in this order of their clocks, a stored zone means the same in both
 * @param diagonals {@link Constraint}s on clocks
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and its arrays never change.
public record FrameContents(int grid, int[] clocks, int[] lower, int[] upper, long[] diagonals) {
    public static FrameContents of(Frame frame) {
        Grid grid = frame.grid();
        int most = frame.rows() + frame.columns();
        int[] clocks = new int[most];
        int[] lower = new int[most];
        int[] upper = new int[most];
        BitSet twins = new BitSet();
        int count = 0;
        for (; count < frame.rows(); count++) {
            int twin = grid.twin(count);
            clocks[count] = frame.rowClock(count);
            lower[count] = grid.lower(count);
            upper[count] = twin == Grid.NO_TWIN ? Frame.UNTESTED : grid.upper(twin);
            twins.set(Math.max(0, twin));
        }
        for (int column = twins.nextClearBit(0); column < frame.columns(); column = twins.nextClearBit(column + 1)) {
            clocks[count] = frame.columnClock(column);
            lower[count] = Frame.UNTESTED;
            upper[count++] = grid.upper(column);
        }
        long[] diagonals = new long[grid.diagonals()];
        for (int k = 0; k < diagonals.length; k++) {
            long entry = grid.diagonal(k);
            diagonals[k] = Constraint.of(
                    frame.columnClock(Constraint.x(entry)),
                    frame.rowClock(Constraint.y(entry)),
                    Constraint.bound(entry));
        }
        return new FrameContents(
                frame.gridAddress(),
                Arrays.copyOf(clocks, count),
                Arrays.copyOf(lower, count),
                Arrays.copyOf(upper, count),
                diagonals);
    }
}
