package elea.certify;

import static elea.certify.evidence.Constraint.AT_MOST_ZERO;
import static elea.certify.evidence.Constraint.NO_BOUND;

import elea.certify.evidence.Constraint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A convex set of clock valuations, as a difference-bound matrix. It is immutable, canonical and never empty: an
 * operation gives null for the empty set. See Bengtsson and Yi, "Timed Automata: Semantics, Algorithms and Tools".
 *
 * <p>Each finite entry is {@linkplain #isWellFormed(long) well-formed}. An operation that would break this throws {@link
 * ArithmeticException}.
 */
final class Zone {
    /** Above any bound that a search keeps, and so low that a sum of three does not overflow. */
    private static final long MAX_BOUND = 1L << 61;

    private final int rows;
    private final long[] bounds;

    private Zone(int rows, long[] bounds) {
        this.rows = rows;
        this.bounds = bounds;
    }

    static boolean isWellFormed(long bound) {
        return -MAX_BOUND <= bound && bound <= MAX_BOUND;
    }

    static boolean isWellFormed(Constraint constraint, int lastClock) {
        return Math.min(constraint.x(), constraint.y()) >= 0
                && Math.max(constraint.x(), constraint.y()) <= lastClock
                && isWellFormed(constraint.bound());
    }

    /** All valuations of the clocks 1 to {@code rows - 1}. */
    static Zone everything(int rows) {
        long[] bounds = new long[rows * rows];
        Arrays.setAll(bounds, at -> at < rows || at % (rows + 1) == 0 ? AT_MOST_ZERO : NO_BOUND);
        return new Zone(rows, bounds);
    }

    /** The valuations that satisfy a square matrix, which need not be canonical. */
    static @Nullable Zone of(int rows, long[] matrix) {
        long[] bounds = everything(rows).bounds;
        Arrays.setAll(bounds, at -> Math.min(bounds[at], matrix[at]));
        for (int via = 0; via < rows; via++) {
            for (int x = 0; x < rows; x++) {
                shorten(bounds, rows, x, bounds[x * rows + via], via);
                if (bounds[x * rows + x] < AT_MOST_ZERO) {
                    return null;
                }
            }
        }
        return new Zone(rows, bounds);
    }

    /** Tightens the row of {@code x} with a bound on {@code x - via}. */
    private static void shorten(long[] bounds, int rows, int x, long bound, int via) {
        for (int y = 0; y < rows && bound != NO_BOUND; y++) {
            bounds[x * rows + y] = Math.min(bounds[x * rows + y], add(bound, bounds[via * rows + y]));
        }
    }

    static long add(long a, long b) {
        return a == NO_BOUND || b == NO_BOUND ? NO_BOUND : checked(a + b - ((a | b) & 1));
    }

    static long checked(long bound) {
        if (!isWellFormed(bound)) {
            throw new ArithmeticException();
        }
        return bound;
    }

    int rows() {
        return rows;
    }

    /** The bound on {@code x - y}. */
    long get(int x, int y) {
        return bounds[x * rows + y];
    }

    /** Whether all its valuations satisfy a constraint. */
    boolean satisfies(Constraint constraint) {
        return get(constraint.x(), constraint.y()) <= constraint.bound();
    }

    @Nullable
    Zone and(List<Constraint> constraints) {
        Zone zone = this;
        for (Constraint constraint : constraints) {
            if (zone.satisfies(constraint)) {
                continue;
            } else if (add(constraint.bound(), zone.get(constraint.y(), constraint.x())) < AT_MOST_ZERO) {
                return null;
            }
            zone = zone == this ? new Zone(rows, bounds.clone()) : zone;
            // No cycle is negative, so the column of x and the row of y stay as they are while we write.
            for (int i = 0; i < rows; i++) {
                long toY = add(zone.get(i, constraint.x()), constraint.bound());
                if (toY < zone.get(i, constraint.y())) {
                    shorten(zone.bounds, rows, i, toY, constraint.y());
                }
            }
        }
        return zone;
    }

    /** Zones that make up the part of some others in which a conjunction fails. */
    static List<Zone> minus(List<Zone> zones, List<Constraint> conjunction) {
        List<Zone> pieces = new ArrayList<>();
        for (Zone zone : zones) {
            if (zone.and(conjunction) == null) {
                pieces.add(zone);
                continue;
            }
            Zone rest = zone;
            for (Constraint constraint : conjunction) {
                Zone outside = rest.and(List.of(constraint.negate()));
                if (outside != null) {
                    pieces.add(outside);
                }
                rest = Objects.requireNonNull(rest.and(List.of(constraint)));
            }
        }
        return pieces;
    }

    /**
     * With all that a delay within an invariant leads to, and more if a clock stands still: a running clock gains on those
     * that do not run, by at most the longest delay.
     */
    Zone future(IntPredicate runs, List<Constraint> invariant) {
        long longest = NO_BOUND;
        for (Constraint constraint : invariant) {
            if (constraint.y() == 0 && runs.test(constraint.x())) {
                longest = Math.min(longest, add(get(0, constraint.x()), constraint.bound()));
            }
        }
        long[] later = bounds.clone();
        for (int x = 1; x < rows; x++) {
            for (int y = 0; y < rows && runs.test(x); y++) {
                later[x * rows + y] = runs.test(y) ? later[x * rows + y] : add(later[x * rows + y], longest);
            }
        }
        return new Zone(rows, later);
    }

    /** With all that leads here by a delay in which all clocks run. */
    Zone past() {
        long[] earlier = bounds.clone();
        for (int y = 1; y < rows; y++) {
            earlier[y] = AT_MOST_ZERO;
            for (int x = 1; x < rows; x++) {
                earlier[y] = Math.min(earlier[y], get(x, y));
            }
        }
        return new Zone(rows, earlier);
    }

    /**
     * The zone of new clocks, of which clock {@code i} is {@code sources[i] + offsets[i]}. Each negative number stands
     * for a source about which nothing is known. Requires that no clock becomes negative.
     */
    Zone image(int[] sources, long[] offsets) {
        int size = sources.length;
        long[] image = new long[size * size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                long bound = sources[i] == sources[j]
                        ? AT_MOST_ZERO
                        : sources[i] < 0 ? NO_BOUND : get(sources[i], Math.max(0, sources[j]));
                image[i * size + j] = bound == NO_BOUND ? bound : checked(bound + 2 * (offsets[i] - offsets[j]));
            }
        }
        assert Arrays.stream(image, 0, size).allMatch(floor -> floor <= AT_MOST_ZERO);
        return new Zone(size, image);
    }

    /** The valuations that an update takes into this zone. */
    @Nullable
    Zone before(Update update) {
        int[] kept = new int[rows];
        Arrays.setAll(kept, x -> update.changes(x) ? -x : x);
        List<Constraint> moved = new ArrayList<>();
        for (Constraint constraint : constraints()) {
            if (kept[constraint.x()] < 0 || kept[constraint.y()] < 0) {
                moved.add(update.before(constraint));
            }
        }
        return image(kept, new long[rows]).and(moved);
    }

    boolean includes(Zone other) {
        for (int at = 0; at < bounds.length; at++) {
            if (bounds[at] < other.bounds[at]) {
                return false;
            }
        }
        return true;
    }

    List<Constraint> constraints() {
        List<Constraint> all = new ArrayList<>();
        for (int at = 0; at < bounds.length; at++) {
            if (bounds[at] != NO_BOUND) {
                all.add(new Constraint(at / rows, at % rows, bounds[at]));
            }
        }
        return all;
    }
}
