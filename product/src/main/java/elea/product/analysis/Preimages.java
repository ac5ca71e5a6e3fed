package elea.product.analysis;

import elea.frontend.source.Span;
import elea.zones.ActiveClocks;
import elea.zones.Bound;
import elea.zones.Constraint;
import elea.zones.Update;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Pulls constraints back through the clock assignments of one edge. */
final class Preimages {
    private static final int MAX_COUNT = 20_000;

    /** The analysis gave up at an assignment, or at a comparison with too many constants. */
    static final class Diverges extends RuntimeException {
        private static final long serialVersionUID = 1;

        final transient Span update;

        Diverges(Span update) {
            super(null, null, false, false);
            this.update = update;
        }
    }

    private final List<ClockUse.Assignment> updates;
    private final long largestConstant;

    /** @param largestConstant beyond this, constants are taken to grow without end */
    Preimages(List<ClockUse.Assignment> updates, long largestConstant) {
        this.updates = updates;
        this.largestConstant = largestConstant;
    }

    /** What a constraint that is tested after the first {@code count} assignments may test before them. */
    Set<Long> of(long constraint, int count) {
        Set<Long> constraints = new LinkedHashSet<>(List.of(constraint));
        boolean anyOrder = false;
        for (ClockUse.Assignment update : updates) {
            anyOrder |= update.repeated();
        }
        if (!anyOrder) {
            for (int i = count - 1; i >= 0; i--) {
                constraints = before(constraints, updates.get(i), updates.get(i).certain());
            }
            return constraints;
        }
        for (int size = -1; size != constraints.size(); ) {
            size = constraints.size();
            for (ClockUse.Assignment update : updates) {
                constraints = before(constraints, update, false);
            }
        }
        // Without copies, a reset that is certain ends a constraint on its clock whenever it runs.
        if (count == updates.size() && updates.stream().noneMatch(ClockUse.Assignment::isCopy)) {
            for (ClockUse.Assignment update : updates) {
                constraints = update.certain() ? before(constraints, update, true) : constraints;
            }
        }
        return constraints;
    }

    private Set<Long> before(Set<Long> constraints, ClockUse.Assignment update, boolean certain) {
        Set<Long> earlier = new LinkedHashSet<>();
        for (long constraint : constraints) {
            boolean touched = false;
            for (int x : new int[] {Constraint.x(constraint), Constraint.y(constraint)}) {
                if (update.mayAssign(x)) {
                    touched = true;
                    substitute(constraint, x, update, earlier);
                }
            }
            if (!touched || !certain) {
                earlier.add(constraint);
            }
        }
        return earlier;
    }

    private void substitute(long constraint, int clock, ClockUse.Assignment update, Set<Long> earlier) {
        // On a single clock only the largest constant matters, and the least offset gives it.
        Range offsets = Constraint.isDiagonal(constraint)
                ? update.offsets()
                : Range.of(update.offsets().min());
        for (int source : update.ys()) {
            for (long offset = offsets.min(); offset <= offsets.max(); offset++) {
                long result = Constraint.before(constraint, new long[] {Update.of(clock, source, offset)});
                if (Constraint.x(result) != Constraint.y(result)) {
                    result = normalise(result);
                    earlier.add(result);
                    if (Math.abs(Constraint.constant(result)) > largestConstant) {
                        throw new Diverges(update.span());
                    }
                }
                if (earlier.size() > MAX_COUNT || offset - offsets.min() > MAX_COUNT) {
                    throw new Diverges(update.span());
                }
            }
        }
    }

    /** All negative constants on a single clock say the same: nothing. */
    static long normalise(long constraint) {
        if (Constraint.isDiagonal(constraint) || Constraint.constant(constraint) >= 0) {
            return constraint;
        }
        int constant = Constraint.isLowerBound(constraint) ? -ActiveClocks.UNTESTED : ActiveClocks.UNTESTED;
        return Constraint.of(Constraint.x(constraint), Constraint.y(constraint), Bound.of(constant, false));
    }
}
