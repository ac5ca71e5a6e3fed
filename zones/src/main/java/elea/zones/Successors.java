package elea.zones;

import elea.zones.storage.Budget;
import elea.zones.storage.Longs;
import elea.zones.storage.Pair;
import java.util.Arrays;

/**
 * Computes the successors of one stored zone at a time, for one thread.
 *
 * <p>The source's frame must {@linkplain FrameBuilder#respect respect} each guard, and must have a row or column for
 * whatever an update takes into a row or column of the target.
 */
public final class Successors {
    private static final int ORIGIN_BITS = 12;
    private static final int ORIGINS_PER_WORD = Long.SIZE / ORIGIN_BITS;

    private final ZonePool pool;
    private final HeldZone result;
    private final Transfer transfer;
    private final Memo memo;
    private final Longs key = new Longs();

    private final Zone source = new Zone();
    private final Grid sourceGrid = new Grid();
    private final Packed packed = new Packed();
    private final int[] rowOf;
    private final int[] columnOf;
    private int sourceZone;
    private int sourceGridAddress;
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
    }

    public void load(int zone, Frame frame) {
        sourceZone = zone;
        sourceGridAddress = frame.gridAddress();
        unpacked = false;
        // A negative index makes a frame that breaks the contract fail at once.
        for (int x = 0; x < rowOf.length; x++) {
            rowOf[x] = -1;
            columnOf[x] = -1;
        }
        for (int i = 0; i < frame.rows(); i++) {
            rowOf[frame.rowClock(i)] = i;
        }
        for (int j = 0; j < frame.columns(); j++) {
            columnOf[frame.columnClock(j)] = j;
        }
    }

    /** Takes a zone and a frame that lie in another pool. The memo knows nothing of those. */
    public void load(ZonePool other, int zone, Frame frame) {
        load(0, frame);
        other.view(zone, packed).unpack(frame.grid(), source);
        source.meetInvariant(false);
        unpacked = true;
    }

    /** The source, cut back to the invariant that extrapolation may have left behind. */
    private Zone source() {
        if (!unpacked) {
            unpacked = true;
            pool.view(sourceZone, packed).unpack(sourceGrid.view(pool.grids, sourceGridAddress), source);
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

    /** Applies a guard and updates to the source, and lets time pass in the target's frame. False if nothing is left. */
    public boolean step(long[] guard, long[] updates, Frame frame) {
        place(guard);
        place(updates, frame);
        if (sourceZone == 0 || !memo.isAwake()) {
            return compute(frame);
        }
        int known = memo.find(key(frame));
        if (known == Memo.UNKNOWN) {
            known = compute(frame) ? result.intern() : Memo.EMPTY;
            memo.learn(known);
        }
        if (known != Memo.EMPTY) {
            result.recall(known, frame);
        }
        return known != Memo.EMPTY;
    }

    private boolean compute(Frame frame) {
        return transfer.admits(source()) && transfer.into(result.blank(frame));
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

    private void place(long[] updates, Frame frame) {
        boolean shifted = false;
        for (long update : updates) {
            origin[Update.clock(update)] = Update.source(update);
            shift[Update.clock(update)] = 2 * Update.offset(update);
            shifted |= Update.offset(update) != 0;
        }
        frame.place(origin, rowOf, 0, frame.rows(), transfer.rowOrigin);
        frame.place(origin, columnOf, frame.rows(), frame.columns(), transfer.columnOrigin);
        transfer.shifted = shifted;
        for (int i = 0; shifted && i < frame.rows(); i++) {
            transfer.rowShift[i] = shift[frame.rowClock(i)];
        }
        for (int j = 0; shifted && j < frame.columns(); j++) {
            transfer.columnShift[j] = shift[frame.columnClock(j)];
        }
        for (long update : updates) {
            origin[Update.clock(update)] = Update.clock(update);
            shift[Update.clock(update)] = 0;
        }
    }

    private Longs key(int targetGrid) {
        key.truncate(0);
        key.add(Pair.of(sourceZone, sourceGridAddress));
        key.add(Pair.of(targetGrid, transfer.guard.size()));
        key.addAll(transfer.guard);
        return key;
    }

    /** All that the successor depends on. */
    private Longs key(Frame frame) {
        boolean shifted = transfer.shifted;
        key(frame.gridAddress());
        addOrigins(transfer.rowOrigin, frame.rows());
        addOrigins(transfer.columnOrigin, frame.columns());
        for (int i = 1; shifted && i < frame.rows(); i++) {
            key.add(transfer.rowShift[i]);
        }
        for (int j = 1; shifted && j < frame.columns(); j++) {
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
