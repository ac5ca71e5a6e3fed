package elea.product.timing;

import elea.product.TimedSystem;
import elea.product.graph.Run;
import elea.product.step.Action;
import elea.product.step.Conjunctions;
import elea.storage.Budget;
import elea.zones.Dbm;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gives a run exact delays: the earliest, with the least power of two as their denominator. With stopwatches they are
 * some solution of the run's linear constraints, and a path of the zone graph may have none.
 */
public final class Concretiser {
    private static final int SAMPLE_TURNS = 3;
    private static final int MAX_UNROLLED_STEPS = 20_000;

    private final TimedSystem system;
    private final Budget budget;

    public Concretiser(TimedSystem system, Budget budget) {
        this.system = system;
        this.budget = budget;
    }

    /**
     * Times a finite run.
     *
     * @param goal the parts of the last zone in which it may end; without stopwatches there must be one
     * @return null if stopwatches rule the path out
     */
    public @Nullable TimedRun finite(Run run, Function<Dbm, List<Dbm>> goal) {
        SymbolicPath path = new SymbolicPath(system, run, budget);
        if (system.hasStopwatches()) {
            TimedRun timed = null;
            for (Iterator<Dbm> ends = ends(path, goal).iterator(); timed == null && ends.hasNext(); ) {
                timed = new LinearRun(path, false, budget).finite(ends.next().constraints());
            }
            return timed;
        }
        Dbm last = path.reached(run.steps(), true);
        List<Dbm> ends = last != null ? goal.apply(last) : List.of();
        if (ends.isEmpty()) {
            throw new IllegalStateException("a path of the zone graph has no concrete run");
        }
        return solve(path, 0, false, schedule -> {
            play(path, schedule, 0, run.steps());
            schedule.advance(path.delays(run.steps()));
            schedule.constrain(path.invariant(run.steps()));
            schedule.constrain(ends.get(0));
        });
    }

    private List<Dbm> ends(SymbolicPath path, Function<Dbm, List<Dbm>> goal) {
        Dbm allowed = Dbm.universe();
        return allowed.constrain(path.invariant(path.run.steps())) ? goal.apply(allowed) : List.of();
    }

    /**
     * Whether real runs along a path end in a goal, and come as close as one likes to a weak constraint. A convex set
     * that is not empty is dense in its closure.
     */
    public boolean approaches(Run run, Function<Dbm, List<Dbm>> goal, long limit) {
        SymbolicPath path = new SymbolicPath(system, run, budget);
        for (Dbm end : ends(path, goal)) {
            if (new LinearRun(path, false, budget).finite(end.constraints()) != null
                    && new LinearRun(path, true, budget).finite(Conjunctions.and(end.constraints(), limit)) != null) {
                return true;
            }
        }
        return false;
    }

    /** Times a lasso, with diverging time if it can have that. Null if it is not shown to be a run that counts. */
    public @Nullable TimedRun lasso(Run run, boolean zenoAllowed) {
        TimedRun timed = anyForm(run, true);
        return timed == null && zenoAllowed ? anyForm(run, false) : timed;
    }

    /** Times a lasso with no regard to divergence. Null if it is not shown to repeat for ever. */
    public @Nullable TimedRun lassoWithAnyDelays(Run run) {
        return anyForm(run, false);
    }

    /**
     * The least duration is asked of every turn from the first on, which some ways to cut the same run into turns do
     * not meet.
     */
    private @Nullable TimedRun anyForm(Run run, boolean divergent) {
        TimedRun timed = lasso(closedPath(run.rolledUp(this::compareSteps)), divergent);
        for (int turns = 1; timed == null && turns <= 8 && (turns == 1 || isShort(run)); turns *= 2) {
            timed = lasso(closedPath(run.unrolled(turns - 1, turns)), divergent);
        }
        return timed;
    }

    /**
     * A trace leaves out the actions without edges, so its loop must not begin or end among them. And it shows dead
     * variables, which repeat only from the second turn on.
     */
    private SymbolicPath closedPath(Run lasso) {
        Run turned = lasso.endingWith(action -> !system.actions().get(action).isIdle());
        List<Action> actions = IntStream.rangeClosed(1, turned.steps())
                .mapToObj(step -> system.actions().get(turned.action(step)))
                .toList();
        boolean closes = system.product()
                .replay(system.origin(turned.state(0)), actions)
                .areEqual(turned.loopStart(), turned.steps());
        return new SymbolicPath(system, closes ? turned : turned.unrolled(1, 1), budget);
    }

    private static boolean isShort(Run run) {
        return run.steps() <= MAX_UNROLLED_STEPS;
    }

    /** Ticks and guesses do not tell two steps apart. Nor do marks, once the whole loop is known to repeat. */
    private int compareSteps(int first, int second) {
        SymbolicPath pair = new SymbolicPath(system, new Run(new int[2], new int[] {first, second}, 1), budget);
        boolean same = Arrays.equals(
                        system.actions().get(first).edges(),
                        system.actions().get(second).edges())
                && Arrays.equals(pair.guard(0), pair.guard(1))
                && Arrays.equals(pair.updates(0), pair.updates(1));
        return same ? 0 : 1;
    }

    private @Nullable TimedRun lasso(SymbolicPath path, boolean divergent) {
        LoopClocks clocks = new LoopClocks(path);
        if (system.hasStopwatches()) {
            return new LinearRun(path, false, budget).periodic(clocks, divergent);
        }
        Iterability.TurnDuration least =
                divergent ? Iterability.divergentDuration(clocks) : Iterability.TurnDuration.ANY;
        Dbm forEver = least == null ? null : Iterability.forEver(path, clocks, least);
        if (least == null || forEver == null) {
            return null;
        }
        TimedRun periodic = periodic(path, clocks, turns(path, isShort(path.run) ? SAMPLE_TURNS : 1, least, forEver));
        return periodic != null ? periodic : turns(path, 1, least, forEver);
    }

    /** The prefix and some turns, after which the loop can still go on for ever. */
    private TimedRun turns(SymbolicPath path, int count, Iterability.TurnDuration least, Dbm forEver) {
        int turnClock = path.clocks + 1;
        Run run = path.run;
        return solve(path, 1, least != Iterability.TurnDuration.ANY, schedule -> {
            play(path, schedule, 0, run.loopStart());
            for (int turn = 0; turn < count; turn++) {
                schedule.copy(turnClock, 0);
                play(path, schedule, run.loopStart(), run.steps());
                schedule.constrain(Iterability.onDuration(least, turnClock));
            }
            schedule.constrain(forEver);
        });
    }

    /**
     * Equal delays in all turns are a difference constraint only for a given period, so this tries those of a sample.
     */
    private @Nullable TimedRun periodic(SymbolicPath path, LoopClocks clocks, TimedRun sample) {
        Run run = path.run;
        int[] returning = clocks.mustReturn();
        Set<Long> periods = new TreeSet<>();
        for (int turn = 0; turn < (isShort(run) ? SAMPLE_TURNS : 1); turn++) {
            int start = run.loopStart() + turn * run.loopLength();
            periods.add(sample.time(start + run.loopLength()) - sample.time(start));
        }
        for (int unrolled = 0; unrolled < (isShort(run) ? SAMPLE_TURNS : 1); unrolled++) {
            SymbolicPath longer = new SymbolicPath(system, run.unrolled(unrolled, 1), budget);
            for (long period : periods) {
                for (long finer = 1; finer <= (isShort(run) ? 4 : 1); finer *= 4) {
                    long scale = sample.denominator() * finer;
                    Schedule schedule = new Schedule(path.clocks + 1 + returning.length, scale, budget)
                            .startingAt(path.initialValues());
                    playPeriodic(longer, schedule, returning, period * finer);
                    if (schedule.isFeasible()) {
                        return new TimedRun(longer.run, schedule.solve(), scale, period > 0, true);
                    }
                }
            }
        }
        return null;
    }

    /** Copies the returning clocks at the start of the turn. Each copy must end one period ahead of its clock. */
    private static void playPeriodic(SymbolicPath path, Schedule schedule, int[] returning, long period) {
        int turnClock = path.clocks + 1;
        play(path, schedule, 0, path.run.loopStart());
        schedule.copy(turnClock, 0);
        for (int i = 0; i < returning.length; i++) {
            schedule.copy(turnClock + 1 + i, returning[i]);
        }
        play(path, schedule, path.run.loopStart(), path.run.steps());
        for (int i = -1; i < returning.length; i++) {
            int clock = i < 0 ? 0 : returning[i];
            schedule.atMost(turnClock + 1 + i, clock, period);
            schedule.atMost(clock, turnClock + 1 + i, -period);
        }
    }

    private static void play(SymbolicPath path, Schedule schedule, int from, int to) {
        long[] invariant = path.invariant(from);
        for (int step = from + 1; step <= to && schedule.isFeasible(); step++) {
            schedule.advance(path.delays(step - 1));
            schedule.constrain(invariant);
            schedule.constrain(path.guard(step));
            schedule.update(path.updates(step));
            invariant = path.invariant(step);
            schedule.constrain(invariant);
            schedule.forget(path.live().dyingAt(step));
        }
    }

    /** A feasible system of n times has a solution in multiples of 1/n, so doubling the scale soon finds one. */
    private TimedRun solve(SymbolicPath path, int extraClocks, boolean divergent, Consumer<Schedule> constraints) {
        for (long scale = 1; scale <= 2L * SAMPLE_TURNS * (path.run.steps() + 2); scale *= 2) {
            Schedule schedule = new Schedule(path.clocks + extraClocks, scale, budget).startingAt(path.initialValues());
            constraints.accept(schedule);
            if (schedule.isFeasible()) {
                return new TimedRun(path.run, schedule.solve(), scale, divergent, false);
            }
        }
        throw new IllegalStateException("a feasible run has no schedule");
    }
}
