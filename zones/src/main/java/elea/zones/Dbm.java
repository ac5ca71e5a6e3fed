package elea.zones;

import elea.storage.Longs;
import elea.storage.Undecided;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A zone as a full square matrix, for work outside the searches' inner loop. Operations change it in place. One that
 * would take a bound beyond 2^57 throws {@link Undecided}.
 */
public final class Dbm {
    private final int dim;
    private final long[] bounds;

    Dbm(int dim, long[] bounds) {
        this.dim = dim;
        this.bounds = bounds;
    }

    /** The zone in which clocks 1 to {@code clocks} are all 0. */
    public static Dbm zero(int clocks) {
        long[] bounds = new long[(clocks + 1) * (clocks + 1)];
        Arrays.fill(bounds, Bound.AT_MOST_ZERO);
        return new Dbm(clocks + 1, bounds);
    }

    public static Dbm universe(int clocks) {
        Dbm all = zero(clocks);
        for (int x = 1; x <= clocks; x++) {
            all.free(x);
        }
        return all;
    }

    public Dbm copy() {
        return new Dbm(dim, bounds.clone());
    }

    public int clocks() {
        return dim - 1;
    }

    /** The bound on {@code x - y}; exactly {@link Bound#NONE} if there is none. */
    public long get(int x, int y) {
        return bounds[x * dim + y];
    }

    public boolean constrain(long[] constraints) {
        for (long constraint : constraints) {
            if (!constrain(Constraint.x(constraint), Constraint.y(constraint), Constraint.bound(constraint))) {
                return false;
            }
        }
        return true;
    }

    /** See Bengtsson and Yi, "Timed Automata: Semantics, Algorithms and Tools", operation "and". */
    public boolean constrain(int x, int y, long bound) {
        if (bound >= get(x, y)) {
            return true;
        }
        if (add(bound, get(y, x)) < Bound.AT_MOST_ZERO) {
            return false;
        }
        // No cycle is negative, so column x and row y stay fixed and can be read while we write.
        for (int i = 0; i < dim; i++) {
            long toY = add(get(i, x), bound);
            if (toY < get(i, y)) {
                for (int j = 0; j < dim; j++) {
                    bounds[i * dim + j] = Math.min(get(i, j), add(toY, get(y, j)));
                }
            }
        }
        return true;
    }

    /** Requires a zone with at least these clocks. Any further ones may have whatever values suit. */
    public boolean intersect(Dbm other) {
        assert other.dim >= dim;
        for (int x = 0; x < dim; x++) {
            for (int y = 0; y < dim; y++) {
                if (!constrain(x, y, other.get(x, y))) {
                    return false;
                }
            }
        }
        return true;
    }

    /**
     * The successor: takes a guard and updates, and {@linkplain #elapse waits} in the target. {@link Successors} does
     * the same on the packed zones of a search.
     */
    public boolean step(long[] guard, long[] updates, long[] invariant, boolean delays) {
        if (!constrain(guard)) {
            return false;
        }
        update(updates);
        return elapse(invariant, delays);
    }

    /** Enters an invariant, and adds the delays that stay within it if {@code delays} is set. */
    public boolean elapse(long[] invariant, boolean delays) {
        if (!constrain(invariant)) {
            return false;
        } else if (delays) {
            future();
            constrain(invariant);
        }
        return true;
    }

    /** Adds whatever a delay leads to. */
    public void future() {
        for (int x = 1; x < dim; x++) {
            bounds[x * dim] = Bound.NONE;
        }
    }

    /** Adds whatever leads here by a delay. */
    public void past() {
        past(new BitSet());
    }

    /**
     * As {@link #past()}, while some clocks stand still. It is exact if the zone relates no stopped clock to a running
     * one beyond what their own bounds say, and too large otherwise.
     */
    public void past(BitSet stopped) {
        for (int y = stopped.nextClearBit(1); y < dim; y = stopped.nextClearBit(y + 1)) {
            bounds[y] = Bound.AT_MOST_ZERO;
            for (int x = stopped.nextClearBit(1); x < dim; x = stopped.nextClearBit(x + 1)) {
                bounds[y] = Math.min(bounds[y], get(x, y));
            }
            for (int s = stopped.nextSetBit(1); s >= 0; s = stopped.nextSetBit(s + 1)) {
                bounds[s * dim + y] = add(get(s, 0), bounds[y]);
            }
        }
    }

    /** Lets a clock take any value. */
    public void free(int clock) {
        for (int i = 0; i < dim; i++) {
            if (i != clock) {
                bounds[clock * dim + i] = Bound.NONE;
                bounds[i * dim + clock] = get(i, 0);
            }
        }
    }

    /** Requires that no clock becomes negative. */
    public void update(long[] updates) {
        if (updates.length == 0) {
            return;
        }
        Substitution after = new Substitution(dim, updates);
        long[] old = bounds.clone();
        for (int x = 0; x < dim; x++) {
            for (int y = 0; y < dim; y++) {
                bounds[x * dim + y] = shift(old[after.source[x] * dim + after.source[y]], after.shift(x, y));
            }
        }
        assert Arrays.stream(bounds, 0, dim).allMatch(floor -> floor <= Bound.AT_MOST_ZERO);
    }

    /** Becomes the set of valuations that the updates take into this zone. */
    public boolean undo(long[] updates) {
        if (updates.length == 0) {
            return true;
        }
        Substitution after = new Substitution(dim, updates);
        long[] rows = new long[updates.length * dim];
        long[] columns = new long[rows.length];
        for (int k = 0; k < updates.length; k++) {
            int x = Update.clock(updates[k]);
            for (int y = 0; y < dim; y++) {
                rows[k * dim + y] = shift(get(x, y), after.shift(y, x));
                columns[k * dim + y] = shift(get(y, x), after.shift(x, y));
            }
        }
        for (long update : updates) {
            free(Update.clock(update));
        }
        for (int k = 0; k < updates.length; k++) {
            int source = Update.source(updates[k]);
            for (int y = 0; y < dim; y++) {
                if (!constrain(source, after.source[y], rows[k * dim + y])
                        || !constrain(after.source[y], source, columns[k * dim + y])) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Updates as a table: each clock becomes its source plus its offset. */
    private static final class Substitution {
        final int[] source;
        private final long[] offset;

        Substitution(int dim, long[] updates) {
            source = new int[dim];
            offset = new long[dim];
            Arrays.setAll(source, x -> x);
            for (long update : updates) {
                source[Update.clock(update)] = Update.source(update);
                offset[Update.clock(update)] = Update.offset(update);
            }
        }

        /** What the offsets add to {@code x - y}. */
        long shift(int x, int y) {
            return offset[x] - offset[y];
        }
    }

    public boolean includes(Dbm other) {
        for (int i = 0; i < bounds.length; i++) {
            if (bounds[i] < other.bounds[i]) {
                return false;
            }
        }
        return true;
    }

    /**
     * The aLU test: whether each valuation of another zone is simulated by one of this.
     *
     * @param names for each clock of the zones, its number in {@code limits}
     * @param limits for each clock x, L(x) at index {@code 2x} and U(x) at {@code 2x + 1}
     */
    public boolean simulates(Dbm other, int[] names, int[] limits) {
        LuBounds square = new LuBounds() {
            @Override
            public int rows() {
                return dim;
            }

            @Override
            public int columns() {
                return dim;
            }

            @Override
            public int lower(int row) {
                return limits[2 * names[row]];
            }

            @Override
            public int upper(int column) {
                return limits[2 * names[column] + 1];
            }
        };
        return Alu.simulates(bounds, other.bounds, square, new long[dim], Kernels.SCALAR);
    }

    /** Disjoint zones that make up the part of this one outside a conjunction. Leaves this one as it is. */
    public List<Dbm> minus(long[] constraints) {
        if (!copy().constrain(constraints)) {
            return List.of(copy());
        }
        List<Dbm> pieces = new ArrayList<>();
        Dbm rest = copy();
        for (long constraint : constraints) {
            int x = Constraint.x(constraint);
            int y = Constraint.y(constraint);
            long bound = Constraint.bound(constraint);
            if (bound < rest.get(x, y)) {
                Dbm piece = rest.copy();
                piece.constrain(y, x, Bound.negate(bound));
                pieces.add(piece);
                rest.constrain(x, y, bound);
            }
        }
        return pieces;
    }

    /** A conjunction with this meaning. Throws {@link Undecided} if a bound is too large for a {@link Constraint}. */
    public long[] constraints() {
        Longs constraints = new Longs();
        for (int x = 0; x < dim; x++) {
            for (int y = 0; y < dim; y++) {
                if (!isNeeded(x, y)) {
                    continue;
                } else if (!Constraint.fits(x, y, get(x, y))) {
                    throw new Undecided(
                            "the model's constants add up to a constraint beyond 2^40; use a coarser unit of time");
                }
                constraints.add(Constraint.of(x, y, get(x, y)));
            }
        }
        return constraints.copyFrom(0);
    }

    /** Whether an entry says more than that clocks are not negative, and than the bounds on its two clocks. */
    private boolean isNeeded(int x, int y) {
        long implied = x == 0 || x == y ? Bound.AT_MOST_ZERO : Bound.NONE;
        if (x != 0 && y != 0 && x != y) {
            implied = add(get(x, 0), get(0, y));
        }
        return get(x, y) < implied;
    }

    private static long add(long a, long b) {
        return a == Bound.NONE || b == Bound.NONE ? Bound.NONE : Bound.within(Bound.LARGEST, Bound.add(a, b));
    }

    private static long shift(long bound, long constant) {
        return bound == Bound.NONE ? bound : Bound.within(Bound.LARGEST, bound + 2 * constant);
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder("true");
        for (int x = 0; x < dim; x++) {
            for (int y = 0; y < dim; y++) {
                if (isNeeded(x, y)) {
                    text.append(" & x" + x + "-x" + y)
                            .append(Bound.isStrict(get(x, y)) ? "<" : "<=")
                            .append(Bound.constant(get(x, y)));
                }
            }
        }
        return text.toString();
    }
}
