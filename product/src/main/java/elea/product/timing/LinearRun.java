package elea.product.timing;

import elea.product.graph.Run;
import elea.product.linear.Fraction;
import elea.product.linear.Simplex;
import elea.product.linear.Sum;
import elea.storage.Budget;
import elea.storage.Pair;
import elea.zones.Bound;
import elea.zones.Constraint;
import elea.zones.Update;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A path of a model with stopwatches, as linear constraints on its delays. A clock's value is a sum of delays, and no
 * longer a difference of two times, so a {@link Schedule} cannot hold it. Each instance answers one question.
 */
final class LinearRun {
    /** An upper bound that a clock had to meet when it had some value. */
    private record Ceiling(Sum value, long bound) {}

    private final SymbolicPath path;
    private final Run run;
    private final boolean closure;
    private final Simplex solver;

    /** For each position, whether the delay there is an unknown. */
    private final BitSet delaying = new BitSet();

    /** For each clock, the last one that the solver has not yet been told. */
    private final @Nullable Ceiling[] ceilings;

    private Sum[] values;
    private Sum elapsed = Sum.ZERO;
    private int position;

    /** @param closure whether to read every strict bound as a weak one, which adds the limits of the real runs */
    LinearRun(SymbolicPath path, boolean closure, Budget budget) {
        this.path = path;
        this.closure = closure;
        run = path.run;
        solver = new Simplex(budget.scratch());
        values = new Sum[path.clocks + 1];
        int[] initial = path.initialValues();
        Arrays.setAll(values, clock -> Sum.ZERO.plus(initial[clock]));
        ceilings = new Ceiling[values.length];
        require(path.invariant(0));
    }

    /** Times the path so that, after a last delay, it ends within a conjunction. Null if no run does. */
    @Nullable
    TimedRun finite(long[] end) {
        playTo(run.steps());
        delay(false);
        require(end);
        return solve(run.steps() + 1, false, false);
    }

    /**
     * Times a lasso so that its loop can repeat with the same delays. The clocks that the loop assigns or bounds return
     * to their values, and of two that it only compares, the bounded one grows no faster. Null if there are no such
     * delays.
     */
    @Nullable
    TimedRun periodic(LoopClocks clocks, boolean divergent) {
        playTo(run.loopStart());
        Sum[] start = values.clone();
        playTo(run.steps());
        for (int clock : clocks.mustReturn()) {
            solver.require(values[clock].minus(start[clock]), false);
            solver.require(start[clock].minus(values[clock]), false);
        }
        for (long pair : clocks.differences()) {
            Sum growth = values[Pair.first(pair)].minus(start[Pair.first(pair)]);
            solver.require(growth.minus(values[Pair.second(pair)].minus(start[Pair.second(pair)])), false);
        }
        if (divergent) {
            solver.require(Sum.ZERO.minus(elapsed), true);
        }
        return solve(run.steps(), divergent, true);
    }

    private void playTo(int last) {
        while (position < last) {
            delay(position >= run.loopStart());
            position++;
            require(path.guard(position));
            Sum[] before = values;
            values = before.clone();
            for (long update : path.updates(position)) {
                flush(Update.clock(update));
                values[Update.clock(update)] = before[Update.source(update)].plus(Update.offset(update));
            }
            require(path.invariant(position));
        }
    }

    /** An invariant is convex, so it holds throughout a delay if it does at both ends. */
    private void delay(boolean inLoop) {
        if (path.delays(position)) {
            delaying.set(position);
            Sum delay = solver.unknown();
            elapsed = inLoop ? elapsed.plus(delay) : elapsed;
            BitSet stopped = path.stopped(position);
            for (int clock = stopped.nextClearBit(1); clock < values.length; clock = stopped.nextClearBit(clock + 1)) {
                values[clock] = values[clock].plus(delay);
            }
            require(path.invariant(position));
        }
    }

    /** A clock only grows until it is assigned, so of its upper bounds the later ones often imply the earlier. */
    private void require(long[] constraints) {
        for (long constraint : constraints) {
            int x = Constraint.x(constraint);
            long bound = Constraint.bound(constraint);
            if (!Constraint.isUpperBound(constraint)) {
                require(values[x].minus(values[Constraint.y(constraint)]), bound);
                continue;
            }
            Ceiling earlier = ceilings[x];
            if (earlier != null && earlier.bound() < bound) {
                flush(x);
            }
            ceilings[x] = new Ceiling(values[x], bound);
        }
    }

    private void flush(int clock) {
        Ceiling ceiling = ceilings[clock];
        if (ceiling != null) {
            require(ceiling.value(), ceiling.bound());
            ceilings[clock] = null;
        }
    }

    private void require(Sum value, long bound) {
        solver.require(value.plus(-Bound.constant(bound)), Bound.isStrict(bound) && !closure);
    }

    private @Nullable TimedRun solve(int positions, boolean divergent, boolean periodic) {
        for (int clock = 1; clock < values.length; clock++) {
            flush(clock);
        }
        try {
            List<Fraction> delays = solver.solve().orElse(null);
            if (delays == null) {
                return null;
            }
            long denominator = 1;
            for (Fraction delay : delays) {
                denominator = delay.commonDenominator(denominator);
            }
            long[] times = new long[positions + 1];
            for (int i = 0, next = 0; i < positions; i++) {
                times[i + 1] = Math.addExact(
                        times[i], delaying.get(i) ? delays.get(next++).over(denominator) : 0);
            }
            return new TimedRun(run, times, denominator, divergent, periodic);
        } catch (ArithmeticException overflow) {
            throw TimedRun.tooLong();
        }
    }
}
