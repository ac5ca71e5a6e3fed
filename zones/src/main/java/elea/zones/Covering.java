package elea.zones;

import elea.zones.storage.RecordTable;

/**
 * Compares one working zone with many stored zones of its frame, without unpacking them.
 *
 * <p>A zone covers another by inclusion, or by simulation: each valuation of the smaller is simulated by one of the
 * larger. On a frame without diagonals that is the aLU test of Herbreteau, Srivathsan and Walukiewicz, "Lazy
 * Abstractions for Timed Automata", Theorem 2. Each entry of the larger zone then has a {@linkplain #threshold
 * threshold} that depends on the smaller alone, so the test costs no more than inclusion.
 */
public final class Covering {
    private final ZonePool pool;
    private final Zone zone;
    private final boolean simulation;
    private final DiagonalSimulation diagonals = new DiagonalSimulation();
    private final Zone unpacked = new Zone();
    private long[] thresholds = {};

    /** The thresholds and then the zone itself, packed in each width when first needed. */
    private final long[][] packed = new long[2 * Lanes.WIDTHS][0];

    private int ready;

    /** @param simulation whether to test simulation rather than inclusion */
    public Covering(ZonePool pool, Zone zone, boolean simulation) {
        this.pool = pool;
        this.zone = zone;
        this.simulation = simulation;
    }

    /** Must follow each change of the working zone. */
    public void refresh() {
        ready = 0;
    }

    public boolean isCoveredBy(int stored) {
        Lanes lanes = pool.lanes(stored);
        int words = lanes.words(zone.size());
        long[] least = packed(lanes, true);
        long[] page = pool.table.page(stored);
        if (zone.kernels.firstBelow(page, RecordTable.start(stored), least, 0, 0, words, lanes.tops) < words) {
            return false;
        }
        return !hasDiagonals() || diagonals.simulates(unpack(stored), zone);
    }

    public boolean covers(int stored) {
        Lanes lanes = pool.lanes(stored);
        int words = lanes.words(zone.size());
        long[] own = packed(lanes, false);
        long[] page = pool.table.page(stored);
        int start = RecordTable.start(stored);
        for (int w = 0; (w = zone.kernels.firstBelow(own, 0, page, start, w, words, lanes.tops)) < words; w++) {
            if (!simulation) {
                return false;
            }
            long below = ~((own[w] | lanes.tops) - page[start + w]) & lanes.tops;
            for (; below != 0; below &= below - 1) {
                int entry = w * lanes.perWord + (Long.numberOfTrailingZeros(below) >> (3 + lanes.width));
                int row = entry / zone.frame.columns();
                int column = entry - row * zone.frame.columns();
                long least = threshold(
                        lanes.get(page, start, entry),
                        lanes.get(page, start, column),
                        zone.frame.lower(row),
                        zone.frame.upper(column));
                if (zone.bounds[entry] < least) {
                    return false;
                }
            }
        }
        return !hasDiagonals() || diagonals.simulates(zone, unpack(stored));
    }

    private boolean hasDiagonals() {
        return simulation && zone.frame.diagonals() > 0;
    }

    private Zone unpack(int stored) {
        pool.unpack(stored, zone.frame, unpacked);
        return unpacked;
    }

    private long[] packed(Lanes lanes, boolean asSmaller) {
        int slot = lanes.width + (asSmaller ? 0 : Lanes.WIDTHS);
        if ((ready >> slot & 1) == 0) {
            ready |= 1 << slot;
            int size = zone.size();
            if (packed[slot].length < size) {
                packed[slot] = new long[2 * size];
            }
            lanes.pack(asSmaller && simulation ? thresholds() : zone.bounds, size, asSmaller, packed[slot]);
        }
        return packed[slot];
    }

    private long[] thresholds() {
        if (thresholds.length < zone.size()) {
            thresholds = new long[2 * zone.size()];
        }
        Frame frame = zone.frame;
        for (int i = 0, at = 0; i < frame.rows(); i++) {
            for (int j = 0; j < frame.columns(); j++, at++) {
                thresholds[at] = threshold(zone.bounds[at], zone.bounds[j], frame.lower(i), frame.upper(j));
            }
        }
        return thresholds;
    }

    /**
     * The least bound on {@code x - y} that a zone needs in order to simulate one that has {@code bound} there.
     *
     * @param floor the smaller zone's bound on {@code 0 - y}
     * @param lower L(x)
     * @param upper U(y)
     */
    public static long threshold(long bound, long floor, long lower, long upper) {
        if (floor < Bound.of(-upper, false)) {
            return -Bound.NONE;
        }
        // The least b for which b + (<, -L) is at least the floor.
        return Math.min(bound, ((floor + 1) & ~1L) + 2 * lower);
    }

    /** The aLU test on two working zones of one frame. */
    static boolean simulates(Zone large, Zone small) {
        Frame frame = small.frame;
        for (int i = 0, at = 0; i < frame.rows(); i++) {
            for (int j = 0; j < frame.columns(); j++, at++) {
                if (large.bounds[at] < threshold(small.bounds[at], small.bounds[j], frame.lower(i), frame.upper(j))) {
                    return false;
                }
            }
        }
        return true;
    }
}
