package elea.certify;

import elea.certify.evidence.Certificate;
import elea.certify.evidence.Constraint;
import elea.frontend.network.Relation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The simulation of some nodes in one discrete state. A valuation v' simulates v if, for each clock x, v'(x) &lt; v(x) only where
 * v'(x) &gt; L(x), and v'(x) &gt; v(x) only where v(x) &gt; U(x); and if v' satisfies each diagonal that v does. Equal
 * delays keep this relation, unless one clock of a diagonal stands still. If it is exact, v' equals v on its clocks.
 *
 * <p>Zones have a row for each of its clocks. Constraints name clocks, unless they are said to be local.
 */
final class Simulation {
    static final Simulation WITHOUT_CLOCKS =
            new Simulation(new Certificate.Bounds(true, new int[1], new int[1], new int[1], List.of()));

    private final boolean exact;
    private final int[] clocks;
    private final int[] lower;
    private final int[] upper;
    private final List<Constraint> diagonals;
    private final List<Constraint> localDiagonals;

    /** Requires bounds that are {@linkplain #isWellFormed well-formed}. */
    Simulation(Certificate.Bounds bounds) {
        assert isWellFormed(bounds, Integer.MAX_VALUE);
        exact = bounds.exact();
        clocks = bounds.clocks();
        lower = bounds.lower();
        upper = bounds.upper();
        diagonals = bounds.diagonals();
        localDiagonals = local(diagonals);
    }

    static boolean isWellFormed(Certificate.Bounds bounds, int lastClock) {
        int rows = bounds.clocks().length;
        if (rows == 0 || bounds.lower().length != rows || bounds.upper().length != rows) {
            return false;
        }
        BitSet seen = new BitSet();
        for (int clock : bounds.clocks()) {
            if (clock < 0 || clock > lastClock || seen.get(clock)) {
                return false;
            }
            seen.set(clock);
        }
        return bounds.clocks()[0] == 0
                && bounds.lower()[0] == 0
                && bounds.upper()[0] == 0
                && bounds.diagonals().stream()
                        .allMatch(diagonal -> Zone.isWellFormed(diagonal, lastClock)
                                && diagonal.isDiagonal()
                                && seen.get(diagonal.x())
                                && seen.get(diagonal.y()));
    }

    /** With one more clock, which is compared from below only. */
    Simulation with(int clock, int bound) {
        return new Simulation(new Certificate.Bounds(
                exact, append(clocks, clock), append(lower, bound), append(upper, -1), diagonals));
    }

    private static int[] append(int[] items, int last) {
        int[] longer = Arrays.copyOf(items, items.length + 1);
        longer[items.length] = last;
        return longer;
    }

    int rows() {
        return clocks.length;
    }

    int clock(int row) {
        return clocks[row];
    }

    /** A clock that has no row gets a negative number of its own. */
    int row(int clock) {
        // The clocks mostly ascend, but need not.
        int guess = clocks.length > 16 ? Arrays.binarySearch(clocks, clock) : -1;
        if (guess >= 0) {
            return guess;
        }
        for (int row = 0; row < clocks.length; row++) {
            if (clocks[row] == clock) {
                return row;
            }
        }
        return -clock;
    }

    boolean hasRows(Constraint constraint) {
        return row(constraint.x()) >= 0 && row(constraint.y()) >= 0;
    }

    /** Requires constraints on clocks that have rows. */
    List<Constraint> local(List<Constraint> constraints) {
        List<Constraint> local = new ArrayList<>(constraints.size());
        for (Constraint constraint : constraints) {
            assert constraint.x() == constraint.y() || hasRows(constraint);
            local.add(
                    constraint.x() == constraint.y()
                            ? new Constraint(0, 0, constraint.bound())
                            : new Constraint(row(constraint.x()), row(constraint.y()), constraint.bound()));
        }
        return local;
    }

    /** Whether a valuation that satisfies a constraint is simulated only by valuations that do. */
    boolean respects(Constraint constraint) {
        int x = row(constraint.x());
        int y = row(constraint.y());
        if (x < 0 || y < 0) {
            return false;
        }
        return exact
                || (y == 0 && upper[x] >= Math.max(0, constraint.constant()))
                || (x == 0 && lower[y] >= Math.max(0, -constraint.constant()))
                || diagonals.contains(constraint);
    }

    /** Whether equal delays keep it. */
    boolean survivesDelays(Rates rates) {
        return exact || diagonals.stream().noneMatch(rates::skews);
    }

    /** What a guard that a valuation satisfies tells about those that simulate it. */
    Guard respectedPart(Guard guard) {
        List<Constraint> known = new ArrayList<>(guard.constraints().size());
        for (Constraint constraint : guard.constraints()) {
            if (respects(constraint)) {
                known.add(constraint);
            } else if (constraint.x() == 0 && row(constraint.y()) > 0 && lower[row(constraint.y())] >= 0) {
                known.add(Constraint.of(constraint.y(), 0, Relation.GREATER, lower[row(constraint.y())]));
            }
        }
        return new Guard(known);
    }

    /** False only if no valuation that a zone simulates satisfies a guard. */
    boolean mayMeet(Zone zone, Guard guard) {
        return zone.and(local(respectedPart(guard).constraints())) != null;
    }

    /**
     * Whether a step keeps the simulation: if v' simulates v here and both satisfy the guard, then after the update it
     * simulates v in the target.
     */
    boolean carriesOver(Guard guard, Update update, Simulation target) {
        for (int row = 1; row < target.rows(); row++) {
            Update.Assignment assignment = update.of(target.clocks[row]);
            boolean natural = assignment.offset() >= 0
                    || guard.implies(Constraint.of(assignment.source(), 0, Relation.AT_LEAST, -assignment.offset()));
            if (!natural || (assignment.source() != 0 && !carriesOver(guard, assignment, target, row))) {
                return false;
            }
        }
        for (Constraint diagonal : target.diagonals) {
            Constraint earlier = update.before(diagonal);
            if (!guard.implies(earlier) && !guard.implies(earlier.negate()) && !respects(earlier)) {
                return false;
            }
        }
        return true;
    }

    /** If the guard keeps the source at or below some constant, then bounds beyond that tell nothing more apart. */
    private boolean carriesOver(Guard guard, Update.Assignment assignment, Simulation target, int row) {
        int source = row(assignment.source());
        if (target.exact || (exact && source >= 0)) {
            return exact && source >= 0;
        }
        long ceiling = guard.ceiling(assignment.source());
        return suffices(source < 0 ? -1 : lower[source], target.lower[row], assignment.offset(), ceiling)
                && suffices(source < 0 ? -1 : upper[source], target.upper[row], assignment.offset(), ceiling);
    }

    private static boolean suffices(int before, int after, long offset, long ceiling) {
        return after < 0 || after < offset || before >= Math.min(after - offset, ceiling);
    }

    /** Whether each valuation of a zone is simulated by one of another. */
    boolean covers(Zone large, Zone small) {
        return exact ? large.includes(small) : covers(large, small, 0);
    }

    /** Splits on the diagonals, after Gastin, Mukherjee and Srivathsan's G-simulation. */
    private boolean covers(Zone large, Zone small, int firstDiagonal) {
        if (!coversWithoutDiagonals(large, small)) {
            return false;
        }
        for (int k = firstDiagonal; k < localDiagonals.size(); k++) {
            Constraint diagonal = localDiagonals.get(k);
            Zone inside = large.satisfies(diagonal) ? null : small.and(List.of(diagonal));
            if (inside != null) {
                Zone largeInside = large.and(List.of(diagonal));
                Zone outside = small.and(List.of(diagonal.negate()));
                return largeInside != null
                        && covers(largeInside, inside, k + 1)
                        && (outside == null || covers(large, outside, k + 1));
            }
        }
        return true;
    }

    /** The aLU test of Herbreteau, Srivathsan and Walukiewicz, "Better Abstractions for Timed Automata". */
    private boolean coversWithoutDiagonals(Zone large, Zone small) {
        for (int x = 0; x < clocks.length; x++) {
            long floor = small.get(0, x);
            if (upper[x] < 0 || floor < -2L * upper[x] + 1) {
                continue;
            }
            for (int y = 0; y < clocks.length; y++) {
                long bound = large.get(y, x);
                if (bound < small.get(y, x) && lower[y] >= 0 && Zone.add(bound, -2L * lower[y]) < floor) {
                    return false;
                }
            }
        }
        return true;
    }
}
