package elea.zones;

/** A finite {@link Bound} on {@code x - y}, in one long. An array of them is their conjunction. */
public final class Constraint {
    /** Clock numbers lie below this. */
    public static final int CLOCK_LIMIT = 1 << 11;

    private Constraint() {}

    public static long of(int x, int y, long bound) {
        return bound << 22 | (long) x << 11 | y;
    }

    public static int x(long constraint) {
        return (int) (constraint >> 11) & (CLOCK_LIMIT - 1);
    }

    public static int y(long constraint) {
        return (int) constraint & (CLOCK_LIMIT - 1);
    }

    public static long bound(long constraint) {
        return constraint >> 22;
    }

    /** The {@code c} of {@code x < c}, of {@code x > c} or of {@code x - y < c}. */
    public static long constant(long constraint) {
        long constant = Bound.constant(bound(constraint));
        return isLowerBound(constraint) ? -constant : constant;
    }

    public static boolean isUpperBound(long constraint) {
        return y(constraint) == 0;
    }

    public static boolean isLowerBound(long constraint) {
        return x(constraint) == 0;
    }

    public static boolean isDiagonal(long constraint) {
        return x(constraint) != 0 && y(constraint) != 0;
    }

    /** Whether every valuation satisfies it. */
    public static boolean isValid(long constraint) {
        return (x(constraint) == 0 || x(constraint) == y(constraint)) && bound(constraint) >= Bound.AT_MOST_ZERO;
    }

    public static boolean isUnsatisfiable(long constraint) {
        return isValid(negate(constraint));
    }

    /** The constraint with {@code <=} in place of {@code <}. */
    public static long weaken(long constraint) {
        return of(x(constraint), y(constraint), bound(constraint) | 1);
    }

    public static long negate(long constraint) {
        return of(y(constraint), x(constraint), Bound.negate(bound(constraint)));
    }

    /** What must hold before some simultaneous {@link Update}s for the constraint to hold after them. */
    public static long before(long constraint, long[] updates) {
        int x = x(constraint);
        int y = y(constraint);
        long bound = bound(constraint);
        for (long update : updates) {
            if (Update.clock(update) == x(constraint)) {
                x = Update.source(update);
                bound -= 2 * Update.offset(update);
            }
            if (Update.clock(update) == y(constraint)) {
                y = Update.source(update);
                bound += 2 * Update.offset(update);
            }
        }
        return of(x, y, bound);
    }
}
