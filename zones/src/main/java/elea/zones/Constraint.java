package elea.zones;

import elea.storage.Undecided;
import java.util.BitSet;

/**
 * A finite {@link Bound} on {@code x - y}, in one long. An array of them is their conjunction.
 *
 * <p>It has room for the clocks of a network and an automaton, which are at most 15,000 and 1,000, and for a model's
 * constant, which is at most 2^30, {@linkplain #before pulled back} through a step. The entries of a zone are sums
 * along a whole run, and need not {@linkplain #fits fit}.
 */
public final class Constraint {
    private static final int CLOCK_BITS = 14;
    private static final int BOUND_SHIFT = 2 * CLOCK_BITS;

    /** Clock numbers lie below this. */
    public static final int CLOCK_LIMIT = 1 << CLOCK_BITS;

    private Constraint() {}

    /** Requires values that {@linkplain #fits fit}. */
    public static long of(int x, int y, long bound) {
        assertFits(x, y, bound);
        return bound << BOUND_SHIFT | (long) x << CLOCK_BITS | y;
    }

    /** On its own, since even a disabled assert counts against the size up to which the JVM inlines a method. */
    private static void assertFits(int x, int y, long bound) {
        assert fits(x, y, bound);
    }

    /** Whether a constraint and its negation can both be packed. */
    static boolean fits(int x, int y, long bound) {
        return (x | y) >>> CLOCK_BITS == 0 && Math.abs(bound) < (Long.MAX_VALUE >> BOUND_SHIFT);
    }

    public static int x(long constraint) {
        return (int) (constraint >> CLOCK_BITS) & (CLOCK_LIMIT - 1);
    }

    public static int y(long constraint) {
        return (int) constraint & (CLOCK_LIMIT - 1);
    }

    public static long bound(long constraint) {
        return constraint >> BOUND_SHIFT;
    }

    /** The L or the U that a constraint on one clock asks for. Ends the check if that does not fit into an int. */
    public static int clockBound(long constraint) {
        long constant = constant(constraint);
        if (constant > Integer.MAX_VALUE) {
            throw new Undecided(
                    "the model's constants add up to a clock bound beyond 2^31; use a coarser unit of time");
        }
        return (int) Math.max(constant, ActiveClocks.UNTESTED);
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

    /**
     * Whether a long wait breaks a constraint, while some clocks stand still: its first clock runs, and its second not.
     */
    public static boolean endsWithTime(long constraint, BitSet stopped) {
        return runs(x(constraint), stopped) && !runs(y(constraint), stopped);
    }

    /** Whether no wait changes the truth of a constraint, while some clocks stand still. */
    public static boolean isTimeless(long constraint, BitSet stopped) {
        return runs(x(constraint), stopped) == runs(y(constraint), stopped);
    }

    private static boolean runs(int clock, BitSet stopped) {
        return clock != 0 && !stopped.get(clock);
    }
}
