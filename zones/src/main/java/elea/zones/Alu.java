package elea.zones;

/**
 * The aLU test: whether each valuation of one zone is simulated by one of another, where no diagonal counts. See
 * Herbreteau, Srivathsan and Walukiewicz, "Lazy Abstractions for Timed Automata", Theorem 2.
 *
 * <p>Each entry of the larger zone must reach a {@linkplain #threshold threshold}. That is at most the smaller zone's entry,
 * so only the entries that break inclusion need a look. The test has one form for each form of a matrix: packed and plain.
 */
final class Alu {
    private Alu() {}

    /** On packed matrices. Unless {@code simulation} is set, it tests for inclusion. */
    static boolean covers(Packed large, Packed small, LuBounds bounds, boolean simulation, Kernels kernels) {
        return large.lanes == small.lanes
                ? byWords(large, small, bounds, simulation, kernels)
                : byEntries(large, small, bounds, simulation);
    }

    private static boolean byWords(Packed large, Packed small, LuBounds bounds, boolean simulation, Kernels kernels) {
        Lanes lanes = large.lanes;
        int words = lanes.words(bounds.rows() * bounds.columns());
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
                if (large.get(entry) < threshold(small, entry, bounds)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Lanes of different widths cannot be compared a word at a time. */
    private static boolean byEntries(Packed large, Packed small, LuBounds bounds, boolean simulation) {
        for (int entry = 0, size = bounds.rows() * bounds.columns(); entry < size; entry++) {
            if (large.get(entry) < (simulation ? threshold(small, entry, bounds) : small.get(entry))) {
                return false;
            }
        }
        return true;
    }

    /**
     * On plain matrices.
     *
     * @param cuts room for one value for each column
     */
    static boolean simulates(long[] large, long[] small, LuBounds bounds, long[] cuts, Kernels kernels) {
        int columns = bounds.columns();
        for (int j = 0; j < columns; j++) {
            cuts[j] = cut(small[j], bounds.upper(j));
        }
        for (int i = 0; i < bounds.rows(); i++) {
            if (!kernels.reaches(large, small, i * columns, bounds.lower(i), cuts, 0, columns)) {
                return false;
            }
        }
        return true;
    }

    /** The least bound that a zone needs in an entry, in order to simulate this one. */
    static long threshold(Packed small, int entry, LuBounds bounds) {
        int row = entry / bounds.columns();
        int column = entry - row * bounds.columns();
        return threshold(small.get(entry), cut(small.get(column), bounds.upper(column)), bounds.lower(row));
    }

    /**
     * The same from the entry's bound on {@code x - y}, the {@link #cut} of y, and L(x). A row whose L is untested needs no
     * special case: clocks are not negative, so it reaches its thresholds whenever row 0 does.
     */
    static long threshold(long bound, long cut, long lower) {
        return Math.min(bound, cut + 2 * lower);
    }

    /**
     * The part of a threshold that a column shares: with 2L added, the least b for which b + (<, -L) is at least the floor.
     *
     * @param floor the smaller zone's bound on {@code 0 - y}
     * @param upper U(y)
     */
    private static long cut(long floor, long upper) {
        return floor < Bound.of(-upper, false) ? -Bound.NONE : (floor + 1) & ~1L;
    }
}
