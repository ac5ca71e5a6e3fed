package elea.product.timing;

import elea.product.TimedSystem;
import elea.product.analysis.ClockBounds;
import elea.product.graph.Run;
import elea.storage.Budget;
import elea.zones.ActiveClocksBuilder;
import elea.zones.Constraint;
import elea.zones.Update;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Shows that a stretch of a run can be made as long as one likes, so that what the run does beyond one large constant,
 * some run does beyond any.
 *
 * <p>Two states are alike if no constraint within the system's own constants can ever tell them apart. The steps
 * between two such states can be repeated with the same delays, and the rest of the run still follows. A run that is
 * long enough has two such states, or a delay at whose end more time would change nothing.
 */
public final class Pumping {
    private static final int TURNS = 3;

    private final TimedSystem system;
    private final long ownConstants;
    private final Budget budget;
    private final ActiveClocksBuilder active;

    /** Takes constants up to {@code ownConstants} as the system's own. */
    public Pumping(TimedSystem system, long ownConstants, Budget budget) {
        this.system = system;
        this.ownConstants = ownConstants;
        this.budget = budget;
        active = new ActiveClocksBuilder(system.clocks(), ActiveClocksBuilder.Shape.LU);
    }

    /** Whether runs like this finite one end with ever larger values of a clock. */
    public boolean raises(TimedRun timed, int clock) {
        Run run = timed.run();
        SymbolicPath path = new SymbolicPath(system, run, budget);
        // Copies may hand the value on from clock to clock.
        int[] carrier = new int[run.steps() + 1];
        carrier[run.steps()] = clock;
        for (int step = run.steps(); step > 0; step--) {
            carrier[step - 1] = Constraint.x(Constraint.before(Constraint.of(carrier[step], 0, 0), path.updates(step)));
        }
        Valuations valuations = new Valuations(timed, path.initialValues(), path::updates, path::stopped);
        Map<List<Long>, Long> least = new HashMap<>();
        for (int step = 0; step <= run.steps(); step++) {
            if (carrier[step] != 0) {
                long[] values = valuations.after(step);
                List<Long> kind = kind(timed, step, values);
                kind.add((long) carrier[step]);
                long value = values[carrier[step]];
                if (least.merge(kind, value, Math::min) < value
                        || (!path.stopped(step).get(carrier[step]) && stretches(timed, step, valuations))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether runs like this lasso meet its lower bounds beyond the own constants, however large these are made. */
    public boolean outlasts(TimedRun lasso) {
        TimedRun timed = lasso.isPeriodic() ? lasso.unrolled(TURNS) : lasso;
        Run run = timed.run();
        SymbolicPath path = new SymbolicPath(system, run, budget);
        BitSet measuring = new BitSet();
        for (int step = 1; step <= run.steps(); step++) {
            measuring.or(farTested(path.guard(step)));
        }
        Valuations valuations = new Valuations(timed, path.initialValues(), path::updates, path::stopped);
        Map<List<Long>, Long> earliest = new HashMap<>();
        BitSet unproven = (BitSet) measuring.clone();
        for (int step = 1; step <= run.steps(); step++) {
            long time = timed.time(step - 1);
            if (!unproven.isEmpty()
                    && (earliest.merge(kind(timed, step - 1, valuations.after(step - 1)), time, Math::min) < time
                            || stretches(timed, step - 1, valuations))) {
                unproven.clear();
            }
            if (unproven.intersects(farTested(path.guard(step)))) {
                return false;
            }
            for (long update : path.updates(step)) {
                if (measuring.get(Update.clock(update))) {
                    if (step > run.loopStart() && !lasso.isPeriodic()) {
                        return false;
                    }
                    unproven.set(Update.clock(update));
                    earliest.clear();
                }
            }
        }
        return true;
    }

    private BitSet farTested(long[] guard) {
        BitSet clocks = new BitSet();
        for (long constraint : guard) {
            if (Constraint.isLowerBound(constraint) && Constraint.constant(constraint) > ownConstants) {
                clocks.set(Constraint.y(constraint));
            }
        }
        return clocks;
    }

    private boolean stretches(TimedRun timed, int step, Valuations valuations) {
        long[] values = valuations.leaving(step);
        return system.delays(timed.run().state(step))
                && kind(timed, step, values).equals(kind(timed, step, valuations.delayed(step, values, 1)));
    }

    /** Equal for states that are alike. */
    private List<Long> kind(TimedRun timed, int step, long[] values) {
        budget.poll();
        int state = timed.run().state(step);
        ClockBounds bounds = system.product().bounds();
        List<Long> kind;
        if (bounds.divergence() == null) {
            active.clear();
            system.describe(state, active);
            kind = active.observe(values, timed.denominator(), ownConstants);
        } else {
            kind = new ArrayList<>();
            for (int x = 1; x < values.length; x++) {
                kind.add(bounds.isUnknown(x) ? values[x] : Math.min(values[x], ownConstants * timed.denominator() + 1));
            }
        }
        kind.add((long) state);
        return kind;
    }
}
