package elea.zones;

import elea.zones.storage.Budget;
import elea.zones.storage.RecordTable;

/**
 * Stores each distinct matrix once, packed, under a number above 0. A matrix names no clock, so discrete states with
 * different frames share it too. Each matrix gets the narrowest lanes that hold it, so no bound ever wraps.
 */
public final class ZonePool {
    final RecordTable table;
    private final int narrowest;
    private long[] words = new long[16];

    /** @param largestConstant sets a least width, so that nearly all zones of a search share one */
    public ZonePool(long largestConstant, Budget budget) {
        table = new RecordTable(budget);
        narrowest = widthFor(0, 2 * largestConstant + 1);
    }

    private static int widthFor(int least, long magnitude) {
        int width = least;
        while (!Lanes.of(width).fits(magnitude)) {
            width++;
        }
        return width;
    }

    public int intern(Zone zone) {
        int size = zone.size();
        long magnitude = 0;
        for (int i = 0; i < size; i++) {
            long bound = zone.bounds[i];
            magnitude = Math.max(magnitude, Bound.isFinite(bound) ? Math.abs(bound) : 0);
        }
        Lanes lanes = Lanes.of(widthFor(narrowest, magnitude));
        if (words.length < size) {
            words = new long[2 * size];
        }
        lanes.pack(zone.bounds, size, false, words);
        return table.intern(words, lanes.words(size), lanes.width);
    }

    /** Requires the frame that the zone had when it was stored. */
    public void unpack(int stored, Frame frame, Zone into) {
        into.reshape(frame);
        Lanes lanes = lanes(stored);
        long[] page = table.page(stored);
        int start = RecordTable.start(stored);
        for (int i = 0, size = into.size(); i < size; i++) {
            into.bounds[i] = lanes.get(page, start, i);
        }
    }

    /**
     * The aLU test on two stored zones of a frame, under bounds that may lie below the frame's own.
     *
     * @param limits for each clock x, L(x) at index {@code 2x} and U(x) at {@code 2x + 1}
     */
    public boolean simulates(int large, int small, Frame frame, int[] limits) {
        int columns = frame.columns();
        for (int j = 0; j < columns; j++) {
            int upper = limits[2 * frame.columnClock(j) + 1];
            long floor = entry(small, j);
            for (int i = 0; i < frame.rows() && floor >= Bound.of(-upper, false); i++) {
                int lower = limits[2 * frame.rowClock(i)];
                int at = i * columns + j;
                if (lower != Frame.UNTESTED
                        && entry(large, at) < Covering.threshold(entry(small, at), floor, lower, upper)) {
                    return false;
                }
            }
        }
        return true;
    }

    private long entry(int stored, int index) {
        return lanes(stored).get(table.page(stored), RecordTable.start(stored), index);
    }

    Lanes lanes(int stored) {
        return Lanes.of(table.tag(stored));
    }
}
