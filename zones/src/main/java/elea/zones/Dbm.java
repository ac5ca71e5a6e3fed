package elea.zones;

import elea.storage.Longs;
import elea.storage.Undecided;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A zone as a square matrix, for work outside the searches' inner loop. Operations change it in place. One that
 * would take a bound beyond 2^57 throws {@link Undecided}.
 *
 * <p>It holds only the clocks that it has been told of, so its cost does not depend on how many a model declares. Any
 * other clock may have any value, also after a delay.
 */
public final class Dbm {
    /** The clock of each row and column, ascending from 0. The array is shared, and never changed. */
    private int[] clocks;

    private int dim;
    private long[] bounds;

    Dbm(int[] clocks, long[] bounds) {
        this.clocks = clocks;
        this.bounds = bounds;
        dim = clocks.length;
    }

    /** The zone in which some clocks, which ascend from 0, have the values at their numbers. */
    public static Dbm point(int[] clocks, int[] values) {
        Dbm point = zero(clocks);
        for (int x = 0; x < clocks.length; x++) {
            for (int y = 0; y < clocks.length; y++) {
                point.bounds[x * clocks.length + y] = Bound.of((long) values[clocks[x]] - values[clocks[y]], false);
            }
        }
        return point;
    }

    /** The zone in which some clocks, which ascend from 0, are all 0. */
    public static Dbm zero(int[] clocks) {
        long[] bounds = new long[clocks.length * clocks.length];
        Arrays.fill(bounds, Bound.AT_MOST_ZERO);
        return new Dbm(clocks, bounds);
    }

    public static Dbm universe() {
        return zero(new int[1]);
    }

    public Dbm copy() {
        return new Dbm(clocks, bounds.clone());
    }

    /** The clocks that it holds, ascending from 0. Not to be changed. */
    public int[] clocks() {
        return clocks;
    }

    static int[] toArray(BitSet set) {
        int[] members = new int[set.cardinality()];
        for (int i = 0, x = -1; i < members.length; i++) {
            x = set.nextSetBit(x + 1);
            members[i] = x;
        }
        return members;
    }

    /** Negative for a clock that it does not hold. */
    private int index(int clock) {
        return clock < dim && clocks[clock] == clock ? clock : Arrays.binarySearch(clocks, clock);
    }

    private long at(int row, int column) {
        return bounds[row * dim + column];
    }

    /** The bound on {@code x - y}; exactly {@link Bound#NONE} if there is none. */
    public long get(int x, int y) {
        int row = index(x);
        return x == y ? Bound.AT_MOST_ZERO : row < 0 ? Bound.NONE : at(row, Math.max(0, index(y)));
    }

    /** Makes room for both clocks of each constraint or update. */
    private void hold(long[] items) {
        for (long item : items) {
            if (index(Constraint.x(item)) < 0 || index(Constraint.y(item)) < 0) {
                BitSet all = held();
                for (long other : items) {
                    all.set(Constraint.x(other));
                    all.set(Constraint.y(other));
                }
                reshape(all);
                return;
            }
        }
    }

    private BitSet held() {
        BitSet held = new BitSet();
        for (int clock : clocks) {
            held.set(clock);
        }
        return held;
    }

    private void reshape(BitSet wanted) {
        int[] names = toArray(wanted);
        int size = names.length;
        int[] old = new int[size];
        for (int i = 0; i < size; i++) {
            old[i] = index(names[i]);
        }
        long[] matrix = new long[size * size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                matrix[i * size + j] = old[i] < 0 ? Bound.NONE : at(old[i], Math.max(0, old[j]));
            }
            matrix[i * size + i] = Bound.AT_MOST_ZERO;
        }
        clocks = names;
        dim = size;
        bounds = matrix;
    }

    /** Lets some clocks take any value, and holds them no longer. */
    public void forget(int... dropped) {
        if (dropped.length > 0) {
            BitSet kept = held();
            for (int clock : dropped) {
                kept.clear(clock);
            }
            reshape(kept);
        }
    }

    /** Whether one of its valuations satisfies a conjunction. */
    public boolean admits(long[] constraints) {
        for (long constraint : constraints) {
            long opposite = get(Constraint.y(constraint), Constraint.x(constraint));
            if (add(Constraint.bound(constraint), opposite) < Bound.AT_MOST_ZERO) {
                return false;
            }
        }
        return copy().constrain(constraints);
    }

    public boolean constrain(long[] constraints) {
        hold(constraints);
        for (long constraint : constraints) {
            if (!constrain(Constraint.x(constraint), Constraint.y(constraint), Constraint.bound(constraint))) {
                return false;
            }
        }
        return true;
    }

    public boolean constrain(int x, int y, long bound) {
        if (bound >= get(x, y)) {
            return true;
        } else if (index(x) < 0 || index(y) < 0) {
            hold(new long[] {Constraint.of(x, y, 0)});
        }
        return tighten(index(x), index(y), bound);
    }

    /** See Bengtsson and Yi, "Timed Automata: Semantics, Algorithms and Tools", operation "and". */
    private boolean tighten(int x, int y, long bound) {
        if (bound >= at(x, y)) {
            return true;
        }
        if (add(bound, at(y, x)) < Bound.AT_MOST_ZERO) {
            return false;
        }
        // No cycle is negative, so column x and row y stay fixed and can be read while we write.
        for (int i = 0; i < dim; i++) {
            long toY = add(at(i, x), bound);
            if (toY < at(i, y)) {
                for (int j = 0; j < dim; j++) {
                    bounds[i * dim + j] = Math.min(at(i, j), add(toY, at(y, j)));
                }
            }
        }
        return true;
    }

    public boolean intersect(Dbm other) {
        for (int i = 0; i < other.dim; i++) {
            for (int j = 0; j < other.dim; j++) {
                if (!constrain(other.clocks[i], other.clocks[j], other.at(i, j))) {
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

    /** As {@link #future()}, while some clocks stand still. The result may be too large. */
    public void future(BitSet stopped) {
        for (int x = 1; x < dim; x++) {
            for (int y = 0; y < dim && !stopped.get(clocks[x]); y++) {
                if (y == 0 || stopped.get(clocks[y])) {
                    bounds[x * dim + y] = Bound.NONE;
                }
            }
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
    public void past(BitSet stoppedClocks) {
        BitSet stopped = new BitSet();
        for (int i = 1; i < dim; i++) {
            stopped.set(i, stoppedClocks.get(clocks[i]));
        }
        for (int y = stopped.nextClearBit(1); y < dim; y = stopped.nextClearBit(y + 1)) {
            bounds[y] = Bound.AT_MOST_ZERO;
            for (int x = stopped.nextClearBit(1); x < dim; x = stopped.nextClearBit(x + 1)) {
                bounds[y] = Math.min(bounds[y], at(x, y));
            }
            for (int s = stopped.nextSetBit(1); s >= 0; s = stopped.nextSetBit(s + 1)) {
                bounds[s * dim + y] = add(at(s, 0), bounds[y]);
            }
        }
    }

    private void free(int row) {
        for (int i = 0; i < dim; i++) {
            if (i != row) {
                bounds[row * dim + i] = Bound.NONE;
                bounds[i * dim + row] = at(i, 0);
            }
        }
    }

    private boolean isFree(int row) {
        boolean free = true;
        for (int i = 0; free && i < dim; i++) {
            free = i == row || (at(row, i) == Bound.NONE && at(i, row) == at(i, 0));
        }
        return free;
    }

    /** Requires that no clock becomes negative. */
    public void update(long[] updates) {
        if (updates.length == 0) {
            return;
        }
        hold(updates);
        Substitution after = new Substitution(updates);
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
        hold(updates);
        Substitution after = new Substitution(updates);
        long[] rows = new long[updates.length * dim];
        long[] columns = new long[rows.length];
        for (int k = 0; k < updates.length; k++) {
            int x = index(Update.clock(updates[k]));
            for (int y = 0; y < dim; y++) {
                rows[k * dim + y] = shift(at(x, y), after.shift(y, x));
                columns[k * dim + y] = shift(at(y, x), after.shift(x, y));
            }
        }
        for (long update : updates) {
            free(index(Update.clock(update)));
        }
        for (int k = 0; k < updates.length; k++) {
            int source = index(Update.source(updates[k]));
            for (int y = 0; y < dim; y++) {
                if (!tighten(source, after.source[y], rows[k * dim + y])
                        || !tighten(after.source[y], source, columns[k * dim + y])) {
                    return false;
                }
            }
        }
        BitSet kept = held();
        for (long update : updates) {
            kept.set(Update.clock(update), !isFree(index(Update.clock(update))));
        }
        reshape(kept);
        return true;
    }

    /** Updates as a table: each row becomes its source plus its offset. */
    private final class Substitution {
        final int[] source;
        private final long[] offset;

        Substitution(long[] updates) {
            source = new int[dim];
            offset = new long[dim];
            Arrays.setAll(source, x -> x);
            for (long update : updates) {
                source[index(Update.clock(update))] = index(Update.source(update));
                offset[index(Update.clock(update))] = Update.offset(update);
            }
        }

        /** What the offsets add to {@code x - y}. */
        long shift(int x, int y) {
            return offset[x] - offset[y];
        }
    }

    public boolean includes(Dbm other) {
        boolean alike = Arrays.equals(clocks, other.clocks);
        for (int i = 0; i < dim; i++) {
            for (int j = 0; j < dim; j++) {
                if (at(i, j) < (alike ? other.at(i, j) : other.get(clocks[i], clocks[j]))) {
                    return false;
                }
            }
        }
        return true;
    }

    /**
     * The aLU test: whether each valuation of another zone is simulated by one of this. Requires that both hold the same clocks.
     *
     * @param names for each clock of the zones, its number in {@code limits}
     * @param limits for each clock x, L(x) at index {@code 2x} and U(x) at {@code 2x + 1}
     */
    public boolean simulates(Dbm other, int[] names, int[] limits) {
        assert Arrays.equals(clocks, other.clocks);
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
                return limits[2 * names[clocks[row]]];
            }

            @Override
            public int upper(int column) {
                return limits[2 * names[clocks[column]] + 1];
            }
        };
        return Alu.simulates(bounds, other.bounds, square, new long[dim], Kernels.SCALAR);
    }

    /** Disjoint zones that make up the part of this one outside a conjunction. Leaves this one as it is. */
    public List<Dbm> minus(long[] constraints) {
        if (!admits(constraints)) {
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
                } else if (!Constraint.fits(clocks[x], clocks[y], at(x, y))) {
                    throw new Undecided(
                            "the model's constants add up to a constraint beyond 2^34; use a coarser unit of time");
                }
                constraints.add(Constraint.of(clocks[x], clocks[y], at(x, y)));
            }
        }
        return constraints.copyFrom(0);
    }

    /** Whether an entry says more than that clocks are not negative, and than the bounds on its two clocks. */
    private boolean isNeeded(int x, int y) {
        long implied = x == 0 || x == y ? Bound.AT_MOST_ZERO : Bound.NONE;
        if (x != 0 && y != 0 && x != y) {
            implied = add(at(x, 0), at(0, y));
        }
        return at(x, y) < implied;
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
                    text.append(" & x" + clocks[x] + "-x" + clocks[y])
                            .append(Bound.isStrict(at(x, y)) ? "<" : "<=")
                            .append(Bound.constant(at(x, y)));
                }
            }
        }
        return text.toString();
    }
}
