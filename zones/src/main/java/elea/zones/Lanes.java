package elea.zones;

/**
 * Bounds packed into words, in lanes of 8, 16, 32 or 64 bits. A lane holds a bound plus a bias, with its top bit clear,
 * so that one subtraction compares all lanes of a word. The highest value stands for no bound, and 0 is below every
 * bound that {@link #fits}.
 */
final class Lanes {
    static final int WIDTHS = 4;
    private static final Lanes[] ALL = {new Lanes(0), new Lanes(1), new Lanes(2), new Lanes(3)};

    final int width;
    final int bits;
    final int perWord;
    final long tops;
    final long none;
    final long bias;

    private Lanes(int width) {
        this.width = width;
        bits = 8 << width;
        perWord = 64 / bits;
        none = -1L >>> (65 - bits);
        bias = 1L << (bits - 2);
        tops = Long.divideUnsigned(-1L, 2 * none + 1) << (bits - 1);
    }

    static Lanes of(int width) {
        return ALL[width];
    }

    /** Whether every finite bound of at most this magnitude can be packed exactly. */
    boolean fits(long magnitude) {
        return magnitude < bias - 1;
    }

    int words(int count) {
        return (count + perWord - 1) >> (3 - width);
    }

    /**
     * Packs the bounds from one that starts a word. Returns false, and leaves the words undefined, if a finite bound does not fit.
     */
    boolean pack(long[] bounds, int from, int count, long[] words) {
        long outside = 0;
        for (int first = from, w = words(from); first < count; first += perWord) {
            long word = 0;
            for (int i = Math.min(count, first + perWord) - 1; i >= first; i--) {
                long lane = bounds[i] + bias;
                long finite = (bounds[i] - Bound.NONE / 2) >> 63;
                outside |= ((lane - 1) | (none - 1 - lane)) & finite;
                word = (word << bits) | ((lane | ~finite) & none);
            }
            words[w++] = word;
        }
        return outside >= 0;
    }

    void unpack(long[] words, int start, int count, long[] bounds) {
        for (int i = 0; i < count; i++) {
            bounds[i] = get(words, start, i);
        }
    }

    long get(long[] words, int start, int index) {
        long lane = words[start + (index >> (3 - width))] >>> (index * bits) & none;
        return lane == none ? Bound.NONE : lane - bias;
    }
}
