package elea.zones;

import java.util.Arrays;
import java.util.BitSet;

/**
 * A copy of what an {@link ActiveClocks} respects, clock by clock: first those with a row, from clock 0 on, and then those with
 * a column only.
 *
 * @param layout equal for two views only if, in this order of their clocks, a stored zone means the same in both
 * @param diagonals {@link Constraint}s on clocks
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and its arrays never change.
public record ClockBoundsView(int layout, int[] clocks, int[] lower, int[] upper, long[] diagonals) {
    public static ClockBoundsView of(ActiveClocks active) {
        MatrixLayout layout = active.layout();
        int most = active.rows() + active.columns();
        int[] clocks = new int[most];
        int[] lower = new int[most];
        int[] upper = new int[most];
        BitSet twins = new BitSet();
        int count = 0;
        for (; count < active.rows(); count++) {
            int twin = layout.twin(count);
            clocks[count] = active.rowClock(count);
            lower[count] = layout.lower(count);
            upper[count] = twin == MatrixLayout.NO_TWIN ? ActiveClocks.UNTESTED : layout.upper(twin);
            twins.set(Math.max(0, twin));
        }
        for (int column = twins.nextClearBit(0); column < active.columns(); column = twins.nextClearBit(column + 1)) {
            clocks[count] = active.columnClock(column);
            lower[count] = ActiveClocks.UNTESTED;
            upper[count++] = layout.upper(column);
        }
        long[] diagonals = new long[layout.diagonals()];
        for (int k = 0; k < diagonals.length; k++) {
            long entry = layout.diagonal(k);
            diagonals[k] = Constraint.of(
                    active.columnClock(Constraint.x(entry)),
                    active.rowClock(Constraint.y(entry)),
                    Constraint.bound(entry));
        }
        return new ClockBoundsView(
                active.layoutAddress(),
                Arrays.copyOf(clocks, count),
                Arrays.copyOf(lower, count),
                Arrays.copyOf(upper, count),
                diagonals);
    }
}
