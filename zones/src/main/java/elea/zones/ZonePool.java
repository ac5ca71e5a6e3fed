package elea.zones;

import elea.storage.Budget;
import elea.storage.RecordTable;
import java.util.BitSet;

/**
 * Stores each distinct matrix once, packed, under a number above 0; and likewise the active clocks. A matrix names no clock, so
 * discrete states with different active clocks share it too. Each matrix gets the narrowest lanes that hold it, so no bound
 * ever wraps. Thread-safe.
 */
public final class ZonePool {
    final RecordTable matrices;
    final RecordTable activeTable;
    final RecordTable layouts;

    /** The least width of lanes, so that nearly all zones of a search share one. */
    final int narrowest;

    public ZonePool(long largestConstant, Budget budget) {
        matrices = new RecordTable(budget);
        activeTable = new RecordTable(budget);
        layouts = new RecordTable(budget);
        int width = 0;
        while (!Lanes.of(width).fits(2 * largestConstant + 1)) {
            width++;
        }
        narrowest = width;
    }

    Packed view(int zone, Packed view) {
        return view.view(matrices.page(zone), RecordTable.start(zone), Lanes.of(matrices.tag(zone)));
    }

    /** A stored zone over its active clocks, under their own numbers. See {@link #project}. */
    public Dbm toDbm(int zone, ActiveClocks active) {
        BitSet held = new BitSet();
        for (int i = 0; i < active.rows(); i++) {
            held.set(active.rowClock(i));
        }
        for (int j = 0; j < active.columns(); j++) {
            held.set(active.columnClock(j));
        }
        int[] clocks = Dbm.toArray(held);
        return new Dbm(clocks, entries(zone, active, clocks));
    }

    /**
     * A stored zone over some clocks, which ascend from 0 and are numbered anew. A missing row leaves a clock unbounded above, a missing column below.
     * Extrapolation may have lost the invariant.
     */
    public Dbm project(int zone, ActiveClocks active, int[] clocks) {
        BitSet renumbered = new BitSet();
        renumbered.set(0, clocks.length);
        return new Dbm(Dbm.toArray(renumbered), entries(zone, active, clocks));
    }

    private long[] entries(int zone, ActiveClocks active, int[] clocks) {
        Packed matrix = view(zone, new Packed());
        int dim = clocks.length;
        int[] columnOf = new int[dim];
        for (int k = 0, j = 0; k < dim; k++) {
            while (j < active.columns() - 1 && active.columnClock(j) < clocks[k]) {
                j++;
            }
            columnOf[k] = active.columnClock(j) == clocks[k] ? j : 0;
        }
        long[] bounds = new long[dim * dim];
        for (int x = 0, i = 0; x < dim; x++) {
            while (i < active.rows() - 1 && active.rowClock(i) < clocks[x]) {
                i++;
            }
            for (int y = 0; y < dim; y++) {
                bounds[x * dim + y] =
                        active.rowClock(i) == clocks[x] ? matrix.get(i * active.columns() + columnOf[y]) : Bound.NONE;
            }
            bounds[x * dim + x] = Bound.AT_MOST_ZERO;
        }
        return bounds;
    }

    /**
     * The aLU test on two stored zones of one layout, under bounds that may lie below the layout's own.
     *
     * @param limits for each clock x, L(x) at index {@code 2x} and U(x) at {@code 2x + 1}
     */
    public boolean simulates(int largeZone, int smallZone, ActiveClocks active, int[] limits) {
        LuBounds bounds = new LuBounds() {
            @Override
            public int rows() {
                return active.rows();
            }

            @Override
            public int columns() {
                return active.columns();
            }

            @Override
            public int lower(int row) {
                return limits[2 * active.rowClock(row)];
            }

            @Override
            public int upper(int column) {
                return limits[2 * active.columnClock(column) + 1];
            }
        };
        return Alu.covers(view(largeZone, new Packed()), view(smallZone, new Packed()), bounds, true, Kernels.SCALAR);
    }
}
