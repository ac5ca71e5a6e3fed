package elea.engine.trace;

import elea.engine.result.Rational;
import elea.engine.result.Trace;
import elea.frontend.network.Network;
import elea.product.Product;
import elea.product.Snapshots;
import elea.product.TimedSystem;
import elea.product.graph.Run;
import elea.product.step.Action;
import elea.product.timing.TimedRun;
import elea.product.timing.Valuations;
import elea.zones.Bound;
import elea.zones.Constraint;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Shows a timed run in the model's own names. It holds the run packed, and builds each step when asked. */
public final class Traces extends AbstractList<Trace.Step> {
    private final TraceNames names;
    private final TimedRun timed;
    private final Snapshots states;
    /** The run's number of each step of the network, after a 0 for the start. */
    private final int[] shown;

    private final Action[] actions;
    private final BitSet[] stopped;
    private final Valuations valuations;

    private Traces(TimedSystem system, TimedRun timed) {
        this.timed = timed;
        Network network = system.product().model().source();
        names = new TraceNames(network);
        Run run = timed.run();
        Action[] all = new Action[run.steps()];
        Arrays.setAll(all, i -> system.actions().get(run.action(i + 1)));
        actions = all;
        shown = IntStream.rangeClosed(0, run.steps())
                .filter(step -> step == 0 || !all[step - 1].isIdle())
                .toArray();
        states = system.product()
                .replay(
                        system.origin(run.state(0)),
                        Arrays.stream(all).filter(action -> !action.isIdle()).toList());
        stopped = new BitSet[run.steps() + 1];
        Arrays.setAll(stopped, step -> system.stopped(run.state(step)));
        valuations = new Valuations(
                timed, network.initialClockValues(), step -> all[step - 1].updates(), step -> stopped[step]);
    }

    public static Trace finite(TimedSystem system, TimedRun timed) {
        Traces steps = new Traces(system, timed);
        return steps.ending(Trace.Ending.FINITE, steps.rational(steps.lastDelay()), List.of());
    }

    /**
     * A finite run, and then the longest delay that is possible. Under a strict invariant, it stops just short of it.
     */
    public static Trace maximal(TimedSystem system, TimedRun timed, List<String> notes) {
        Traces steps = new Traces(system, timed);
        Product product = system.product();
        int last = system.origin(timed.run().state(timed.run().steps()));
        long[] values = steps.valuations.leaving(timed.run().steps());
        long halves = product.delays(last) ? Long.MAX_VALUE : 0;
        for (long constraint : product.invariant(last)) {
            if (Constraint.endsWithTime(constraint, product.stopped(last))) {
                long room = Bound.constant(Constraint.bound(constraint)) * timed.denominator()
                        - values[Constraint.x(constraint)]
                        + values[Constraint.y(constraint)];
                halves = Math.min(halves, 2 * room - (Bound.isStrict(Constraint.bound(constraint)) ? 1 : 0));
            }
        }
        return halves == Long.MAX_VALUE
                ? steps.ending(Trace.Ending.IDLE, Rational.ZERO, notes)
                : steps.ending(
                        Trace.Ending.TIMELOCK,
                        new Rational(2 * steps.lastDelay() + halves, 2 * timed.denominator()),
                        notes);
    }

    public static Trace lasso(TimedSystem system, TimedRun timed, List<String> notes) {
        Traces steps = new Traces(system, timed);
        int prefix = (int) Arrays.stream(steps.shown)
                        .filter(step -> step <= timed.run().loopStart())
                        .count()
                - 1;
        if (prefix == steps.size()) {
            return steps.ending(Trace.Ending.IDLE, Rational.ZERO, notes);
        }
        Trace.Ending ending = timed.isDivergent() ? Trace.Ending.LOOP : Trace.Ending.ZENO_LOOP;
        return new Trace(steps.state(0), steps, prefix, ending, Rational.ZERO, timed.isPeriodic(), notes);
    }

    private Trace ending(Trace.Ending ending, Rational lastDelay, List<String> notes) {
        return new Trace(state(0), this, size(), ending, lastDelay, false, notes);
    }

    private long lastDelay() {
        return timed.time(timed.run().steps() + 1) - timed.time(shown[size()]);
    }

    @Override
    public int size() {
        return shown.length - 1;
    }

    @Override
    public synchronized Trace.Step get(int index) {

        Action action = actions[shown[Objects.checkIndex(index, size()) + 1] - 1];
        long time = timed.time(shown[index + 1]);
        return new Trace.Step(
                rational(time - timed.time(shown[index])),
                rational(time),
                names.moves(action.edges()),
                names.assignedClocks(action.updates()),
                state(index + 1));
    }

    private Trace.State state(int index) {
        long[] values = valuations.after(shown[index]);
        return names.state(states, index, clock -> rational(values[clock]), stopped[shown[index]]);
    }

    private Rational rational(long numerator) {
        return new Rational(numerator, timed.denominator());
    }
}
