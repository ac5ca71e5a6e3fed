package elea.zones;

import elea.storage.Longs;
import elea.storage.Pair;
import elea.storage.Worker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Collects the description of a discrete state, and turns it into the record of an {@link ActiveClocks}. Reusable. */
public final class ActiveClocksBuilder {
    private static final int ABSENT = ActiveClocks.UNTESTED - 1;

    /** How L and U relate. */
    public enum Shape {
        /** They are independent. */
        LU,
        /** Both are their maximum M. */
        M,
        /** They are independent, but a clock with either keeps its row and its column, and so its exact values. */
        SQUARE
    }

    private final Shape shape;
    private final int[] lower;
    private final int[] upper;
    private final int[] rowOf;
    private final int[] columnOf;

    /** A bit for each clock that has a bound, so that no loop visits the others. */
    private final BitSet active = new BitSet();

    private final Longs invariant = new Longs();
    private final Longs diagonals = new Longs();
    private final Longs stopped = new Longs();
    private final Longs record = new Longs();
    private final long[] names;
    private boolean delays;

    /**
     * Requires clocks that a {@link Constraint} can name. Their numbers and counts then fit into the record's 16 bits.
     */
    public ActiveClocksBuilder(int clocks, Shape shape) {
        assert clocks < Constraint.CLOCK_LIMIT;
        this.shape = shape;
        lower = new int[clocks + 1];
        upper = new int[clocks + 1];
        rowOf = new int[clocks + 1];
        columnOf = new int[clocks + 1];
        names = new long[3 + clocks / 2];
        active.set(0, clocks + 1);
        clear();
    }

    public void clear() {
        for (int x = 0; x >= 0; x = next(x)) {
            lower[x] = ABSENT;
            upper[x] = ABSENT;
            rowOf[x] = MatrixLayout.NO_TWIN;
            columnOf[x] = MatrixLayout.NO_TWIN;
        }
        active.clear();
        active.set(0);
        invariant.truncate(0);
        diagonals.truncate(0);
        stopped.truncate(0);
        delays = true;
    }

    /**
     * Makes the clock bounds fine enough for a constraint. One on a single clock that no valuation can tell from true
     * or false still earns its clock a row or a column.
     */
    public void respect(long constraint) {
        int x = Constraint.x(constraint);
        int y = Constraint.y(constraint);
        active.set(x);
        active.set(y);
        if (y == 0) {
            upper[x] = Math.max(upper[x], Constraint.clockBound(constraint));
        } else if (x == 0) {
            lower[y] = Math.max(lower[y], Constraint.clockBound(constraint));
        } else {
            upper[x] = Math.max(upper[x], ActiveClocks.UNTESTED);
            lower[y] = Math.max(lower[y], ActiveClocks.UNTESTED);
            diagonals.add(constraint);
        }
    }

    private int next(int clock) {
        return active.nextSetBit(clock + 1);
    }

    /** The clocks of the constraints respected so far, and 0. */
    public BitSet clocks() {
        return (BitSet) active.clone();
    }

    /** How many of the clocks from 1 to {@code last} those constraints have. */
    public int count(int last) {
        return active.get(1, last + 1).cardinality();
    }

    /** The active clocks must also {@link #respect} the constraint. */
    public void addInvariant(long constraint) {
        invariant.add(constraint);
    }

    public void stopTime() {
        delays = false;
    }

    /** Lets a clock stand still while time passes. */
    public void stopClock(int clock) {
        stopped.add(clock);
    }

    public boolean delays() {
        return delays;
    }

    /**
     * What the constraints respected so far can tell about a valuation, if none has a constant above {@code cap}.
     *
     * @param values numerators, by clock; neither they nor a constant times the denominator may exceed 2^61
     */
    public List<Long> observe(long[] values, long denominator, long cap) {
        List<Long> seen = new ArrayList<>();
        for (int x = next(0); x >= 0; x = next(x)) {
            long most = Math.min(cap, Math.max(lower[x], upper[x]));
            seen.add(most < 0 ? 0 : Math.min(values[x], most * denominator + 1));
        }
        for (int i = 0; i < diagonals.size(); i++) {
            long diagonal = diagonals.get(i);
            long excess = values[Constraint.x(diagonal)]
                    - values[Constraint.y(diagonal)]
                    - Constraint.constant(diagonal) * denominator;
            seen.add((long) Long.signum(excess));
        }
        return seen;
    }

    /** Stores the active clocks, and returns its address. */
    public int intern(ZonePool pool, Worker worker) {
        if (shape != Shape.LU) {
            joinBounds();
        }
        lower[0] = 0;
        upper[0] = 0;

        int rows = list(lower, rowOf, 0);
        int columns = list(upper, columnOf, rows);
        record.truncate(MatrixLayout.HEADER);
        for (int x = 0; x >= 0; x = next(x)) {
            if (rowOf[x] >= 0) {
                record.add(Pair.of(lower[x], columnOf[x]));
            }
        }
        for (int x = 0; x >= 0; x = next(x)) {
            if (columnOf[x] >= 0) {
                record.add(upper[x]);
            }
        }
        int ceilings = listInvariant(true);
        listInvariant(false);
        int start = record.size();
        if (diagonals.size() > 1) {
            Arrays.sort(diagonals.array(), 0, diagonals.size());
        }
        for (int i = 0; i < diagonals.size(); i++) {
            if (i == 0 || diagonals.get(i) != diagonals.get(i - 1)) {
                record.add(inMatrix(diagonals.get(i)));
            }
        }
        record.set(0, Pair.of((record.size() - start) << 1 | (delays ? 1 : 0), columns << 16 | rows));
        record.set(1, listStopped());
        record.set(2, Pair.of(ceilings, invariant.size()));
        names[0] = Pair.of(pool.layouts.intern(record.array(), record.size(), worker), columns << 16 | rows);
        return pool.activeTable.intern(names, 1 + (rows + columns + 3) / 4, worker);
    }

    private void joinBounds() {
        for (int x = next(0); x >= 0; x = next(x)) {
            int most = Math.max(lower[x], upper[x]);
            int least = shape == Shape.M ? most : Math.min(most, ActiveClocks.UNTESTED);
            lower[x] = Math.max(lower[x], least);
            upper[x] = Math.max(upper[x], least);
        }
    }

    /** Numbers the clocks that have a bound, and writes them to the names, four to a word, from a position on. */
    private int list(int[] bounds, int[] indexOf, int first) {
        int at = first;
        for (int x = 0; x >= 0; x = next(x)) {
            if (bounds[x] == ABSENT) {
                indexOf[x] = MatrixLayout.NO_TWIN;
            } else {
                indexOf[x] = at - first;
                names[1 + (at >> 2)] = ((at & 3) == 0 ? 0 : names[1 + (at >> 2)]) | ((long) x << (at << 4));
                at++;
            }
        }
        return at - first;
    }

    /** Writes the row and the column of each stopped clock that has either, and returns how many there are. */
    private int listStopped() {
        int start = record.size();
        for (int i = 0; delays && i < stopped.size(); i++) {
            int clock = (int) stopped.get(i);
            if (rowOf[clock] >= 0 || columnOf[clock] >= 0) {
                record.add(Pair.of(rowOf[clock], columnOf[clock]));
            }
        }
        return record.size() - start;
    }

    private int listInvariant(boolean upperBounds) {
        int start = record.size();
        for (int i = 0; i < invariant.size(); i++) {
            if (Constraint.isUpperBound(invariant.get(i)) == upperBounds) {
                record.add(inMatrix(invariant.get(i)));
            }
        }
        return record.size() - start;
    }

    private long inMatrix(long constraint) {
        int column = columnOf[Constraint.x(constraint)];
        int row = rowOf[Constraint.y(constraint)];
        if (column < 0 || row < 0) {
            throw new IllegalStateException("the clock bounds miss an invariant");
        }
        return Constraint.of(column, row, Constraint.bound(constraint));
    }
}
