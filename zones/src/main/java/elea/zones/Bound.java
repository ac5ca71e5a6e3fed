package elea.zones;

import elea.storage.Undecided;

/** A bound {@code < c} as the long {@code 2c}, and {@code <= c} as {@code 2c + 1}, so that tighter is smaller. */
public final class Bound {
    public static final long AT_MOST_ZERO = 1;

    /** No bound. Sums are not clamped, so anything this far out counts as none: see {@link #isFinite}. */
    public static final long NONE = 1L << 60;

    /** The largest magnitude of a bound that a zone may keep. A sum with such a bound is finite only if the other is. */
    static final long LARGEST = 1L << 57;

    private Bound() {}

    /** Ends the check if the magnitude of a finite bound is above a limit. Bounds grow with the length of a run. */
    static long within(long limit, long bound) {
        if (Math.abs(bound) > limit) {
            throw new Undecided(
                    "the delays of a run add up to more than a zone can hold in 64 bits; use a coarser unit of time");
        }
        return bound;
    }

    public static long of(long constant, boolean strict) {
        return 2 * constant + (strict ? 0 : 1);
    }

    public static long constant(long bound) {
        return bound >> 1;
    }

    public static boolean isStrict(long bound) {
        return (bound & 1) == 0;
    }

    public static boolean isFinite(long bound) {
        return bound < NONE / 2;
    }

    public static long add(long a, long b) {
        return a + b - ((a | b) & 1);
    }

    /** For many sums with one bound: {@code add(a, b)} is {@code base(a) + (b & mask(a))}. */
    static long base(long bound) {
        return bound & ~1L;
    }

    static long mask(long bound) {
        return bound | ~1L;
    }

    /** The tighter of two bounds, without a branch: in a matrix, no predictor can guess which it is. */
    static long min(long a, long b) {
        long excess = a - b;
        return b + (excess & (excess >> 63));
    }

    /** The bound on {@code y - x} that holds exactly where this finite bound on {@code x - y} fails. */
    public static long negate(long bound) {
        return 1 - bound;
    }
}
