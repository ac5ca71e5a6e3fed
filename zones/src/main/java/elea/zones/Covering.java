package elea.zones;

/**
 * Compares zones of one layout, without unpacking them.
 *
 * <p>A zone covers another by inclusion, or by simulation: each valuation of the smaller is simulated by one of the
 * larger. On a layout without diagonals that is the aLU test of Herbreteau, Srivathsan and Walukiewicz, "Lazy Abstractions
 * for Timed Automata", Theorem 2. Each entry of the larger zone then has a {@linkplain #threshold threshold} that is at
 * most the smaller one's entry, so only the entries that break inclusion need a second look.
 */
public final class Covering {
    private final DiagonalSimulation diagonals = new DiagonalSimulation(this);
    private final Zone unpackedLarge = new Zone();
    private final Zone unpackedSmall = new Zone();
    private long[] cuts = {};
    Kernels kernels = Kernels.SCALAR;

    Covering() {}

    boolean covers(Packed large, Packed small, MatrixLayout layout, boolean simulation) {
        if (!(large.lanes == small.lanes
                ? byWords(large, small, layout, simulation)
                : byEntries(large, small, layout, simulation))) {
            return false;
        }
        if (!simulation || layout.diagonals() == 0) {
            return true;
        }
        large.unpack(layout, unpackedLarge);
        small.unpack(layout, unpackedSmall);
        return diagonals.simulates(unpackedLarge, unpackedSmall);
    }

    private boolean byWords(Packed large, Packed small, MatrixLayout layout, boolean simulation) {
        Lanes lanes = large.lanes;
        int words = lanes.words(layout.size());
        for (int w = 0;
                (w = kernels.firstBelow(large.words, large.start, small.words, small.start, w, words, lanes.tops))
                        < words;
                w++) {
            if (!simulation) {
                return false;
            }
            long below = ~((large.words[large.start + w] | lanes.tops) - small.words[small.start + w]) & lanes.tops;
            for (; below != 0; below &= below - 1) {
                int entry = w * lanes.perWord + (Long.numberOfTrailingZeros(below) >> (3 + lanes.width));
                if (large.get(entry) < threshold(small, entry, layout)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean byEntries(Packed large, Packed small, MatrixLayout layout, boolean simulation) {
        for (int entry = 0; entry < layout.size(); entry++) {
            if (large.get(entry) < (simulation ? threshold(small, entry, layout) : small.get(entry))) {
                return false;
            }
        }
        return true;
    }

    static long threshold(Packed small, int entry, MatrixLayout layout) {
        int row = entry / layout.columns();
        int column = entry - row * layout.columns();
        return threshold(small.get(entry), small.get(column), layout.lower(row), layout.upper(column));
    }

    /**
     * The least bound on {@code x - y} that a zone needs in order to simulate one that has {@code bound} there.
     *
     * @param floor the smaller zone's bound on {@code 0 - y}
     * @param lower L(x)
     * @param upper U(y)
     */
    public static long threshold(long bound, long floor, long lower, long upper) {
        return Math.min(bound, cut(floor, upper) + 2 * lower);
    }

    /** The part of a threshold that a column shares: with 2L added, the least b for which b + (<, -L) is at least the floor. */
    private static long cut(long floor, long upper) {
        return floor < Bound.of(-upper, false) ? -Bound.NONE : (floor + 1) & ~1L;
    }

    /** The aLU test on two working zones of one layout. */
    boolean simulates(Zone large, Zone small) {
        MatrixLayout layout = small.layout;
        int columns = layout.columns();
        if (cuts.length < columns) {
            cuts = new long[2 * columns];
        }
        for (int j = 0; j < columns; j++) {
            cuts[j] = cut(small.bounds[j], layout.upper(j));
        }
        for (int i = 0; i < layout.rows(); i++) {
            if (!kernels.reaches(large.bounds, small.bounds, i * columns, layout.lower(i), cuts, 0, columns)) {
                return false;
            }
        }
        return true;
    }
}
