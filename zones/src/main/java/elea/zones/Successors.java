package elea.zones;

import elea.storage.Budget;
import elea.storage.Longs;
import elea.storage.Pair;
import java.util.Arrays;

/**
 * Computes the successors of one stored zone at a time, for one thread.
 *
 * <p>The source's active clocks must {@linkplain ActiveClocksBuilder#respect respect} each guard, and must have a row or column for
 * whatever an update takes into a row or column of the target.
 */
public final class Successors {
    /** Enough for the rows of a zone, plus 1 since an origin may be -1. */
    private static final int ORIGIN_BITS = 12;

    private static final int ORIGINS_PER_WORD = Long.SIZE / ORIGIN_BITS;

    private final ZonePool pool;
    private final HeldZone result;
    private final Transfer transfer;
    private final Memo memo;
    private final Longs key = new Longs();

    private final Zone source = new Zone();
    private final MatrixLayout sourceLayout = new MatrixLayout();
    private final Packed packed = new Packed();
    private final int[] rowOf;
    private final int[] columnOf;

    /** The clocks that have an index in those two. */
    private final int[] placed;

    private int placedCount;
    private int sourceZone;
    private int sourceLayoutAddress;
    private boolean unpacked;

    // The updates, as a table for each clock.
    private final int[] origin;
    private final long[] shift;

    /** Each successor is put into {@code result}. */
    public Successors(ZonePool pool, int clocks, HeldZone result, Budget budget) {

        this.pool = pool;
        this.result = result;
        transfer = new Transfer(clocks);
        memo = new Memo(pool, budget);
        rowOf = new int[clocks + 1];
        columnOf = new int[clocks + 1];
        shift = new long[clocks + 1];
        origin = new int[clocks + 1];
        Arrays.setAll(origin, x -> x);
        Arrays.fill(rowOf, -1);
        Arrays.fill(columnOf, -1);
        placed = new int[2 * clocks + 2];
    }

    public void load(int zone, ActiveClocks active) {
        sourceZone = zone;
        sourceLayoutAddress = active.layoutAddress();
        unpacked = false;
        // A negative index makes a layout that breaks the contract fail at once.
        for (int k = 0; k < placedCount; k++) {
            rowOf[placed[k]] = -1;
            columnOf[placed[k]] = -1;
        }
        int rows = active.rows();
        assert Math.max(rows, active.columns()) < 1 << ORIGIN_BITS;
        placedCount = rows + active.columns();
        for (int i = 0; i < rows; i++) {
            placed[i] = active.rowClock(i);
            rowOf[placed[i]] = i;
        }
        for (int k = rows; k < placedCount; k++) {
            placed[k] = active.columnClock(k - rows);
            columnOf[placed[k]] = k - rows;
        }
    }

    /** Takes a zone and a set of active clocks that lie in another pool. The memo knows nothing of those. */
    public void load(ZonePool other, int zone, ActiveClocks active) {
        load(0, active);
        other.view(zone, packed).unpack(active.layout(), source);
        source.meetInvariant(false);
        unpacked = true;
    }

    /** The source, cut back to the invariant that extrapolation may have left behind. */
    private Zone source() {
        if (!unpacked) {
            unpacked = true;
            pool.view(sourceZone, packed).unpack(sourceLayout.view(pool.layouts, sourceLayoutAddress), source);
            source.meetInvariant(false);
        }
        return source;
    }

    /** Whether some valuation of the source satisfies a guard. */
    public boolean admits(long[] guard) {
        place(guard);
        if (sourceZone == 0 || !memo.isAwake()) {
            return transfer.admits(source());
        }
        int known = memo.find(key(0));
        if (known == Memo.UNKNOWN) {
            known = transfer.admits(source()) ? sourceZone : Memo.EMPTY;
            memo.learn(known);
        }
        return known != Memo.EMPTY;
    }

    /** Applies a guard and updates to the source, and lets time pass in the target's active clocks. False if nothing is left. */
    public boolean step(long[] guard, long[] updates, ActiveClocks active) {
        place(guard);
        place(updates, active);
        if (sourceZone == 0 || !memo.isAwake()) {
            return compute(active);
        }
        int known = memo.find(key(active));
        if (known == Memo.UNKNOWN) {
            known = compute(active) ? result.intern() : Memo.EMPTY;
            memo.learn(known);
        }
        if (known != Memo.EMPTY) {
            result.recall(known, active);
        }
        return known != Memo.EMPTY;
    }

    private boolean compute(ActiveClocks active) {
        return transfer.admits(source()) && transfer.into(result.blank(active));
    }

    private void place(long[] guard) {
        transfer.guard.truncate(0);
        for (long constraint : guard) {
            int column = columnOf[Constraint.x(constraint)];
            int row = rowOf[Constraint.y(constraint)];
            if ((column | row) < 0) {
                throw new IllegalStateException("the clock bounds miss a guard");
            }
            transfer.guard.add(Constraint.of(column, row, Constraint.bound(constraint)));
        }
    }

    private void place(long[] updates, ActiveClocks active) {
        boolean shifted = false;
        for (long update : updates) {
            origin[Update.clock(update)] = Update.source(update);
            shift[Update.clock(update)] = 2 * Update.offset(update);
            shifted |= Update.offset(update) != 0;
        }
        active.place(origin, rowOf, 0, active.rows(), transfer.rowOrigin);
        active.place(origin, columnOf, active.rows(), active.columns(), transfer.columnOrigin);
        transfer.shifted = shifted;
        for (int i = 0; shifted && i < active.rows(); i++) {
            transfer.rowShift[i] = shift[active.rowClock(i)];
        }
        for (int j = 0; shifted && j < active.columns(); j++) {
            transfer.columnShift[j] = shift[active.columnClock(j)];
        }
        for (long update : updates) {
            origin[Update.clock(update)] = Update.clock(update);
            shift[Update.clock(update)] = 0;
        }
    }

    private Longs key(int targetLayout) {
        key.truncate(0);
        key.add(Pair.of(sourceZone, sourceLayoutAddress));
        key.add(Pair.of(targetLayout, transfer.guard.size()));
        key.addAll(transfer.guard);
        return key;
    }

    /** All that the successor depends on. */
    private Longs key(ActiveClocks active) {
        boolean shifted = transfer.shifted;
        key(active.layoutAddress());
        addOrigins(transfer.rowOrigin, active.rows());
        addOrigins(transfer.columnOrigin, active.columns());
        for (int i = 1; shifted && i < active.rows(); i++) {
            key.add(transfer.rowShift[i]);
        }
        for (int j = 1; shifted && j < active.columns(); j++) {
            key.add(transfer.columnShift[j]);
        }
        return key;
    }

    private void addOrigins(int[] origins, int count) {
        for (int first = 1; first < count; first += ORIGINS_PER_WORD) {
            long word = 0;
            for (int i = first, end = Math.min(count, first + ORIGINS_PER_WORD); i < end; i++) {
                word = (word << ORIGIN_BITS) | (origins[i] + 1);
            }
            key.add(word);
        }
    }
}
