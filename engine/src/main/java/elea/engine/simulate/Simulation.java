package elea.engine.simulate;

import elea.emptiness.Thresholds;
import elea.engine.input.Model;
import elea.engine.result.Rational;
import elea.engine.result.RunTimeError;
import elea.engine.result.Trace;
import elea.engine.trace.TraceNames;
import elea.engine.trace.TraceReader;
import elea.frontend.network.Network;
import elea.product.Stepper;
import elea.product.code.ModelFault;
import elea.product.network.CompiledNetwork;
import elea.storage.Budget;
import elea.zones.Update;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A state of a model with exact clock values, and the steps that led to it. Each step gives a new object, so keeping
 * the old one is an undo. Those of one {@link #start} must be used by one thread at a time. A time that no longer fits
 * into a {@link Rational} throws {@link ArithmeticException}.
 */
public final class Simulation {
    private static final int MOST_STARTS = 1_000;

    /** A step that is possible after some delay. */
    public static final class Choice {
        private final Simulation owner;
        private final Stepper.Transition transition;
        private final Window window;

        private Choice(Simulation owner, Stepper.Transition transition, Window window) {
            this.owner = owner;
            this.transition = transition;
            this.window = window;
        }

        public List<Trace.Move> moves() {
            return owner.names.moves(transition.edges());
        }

        public Window window() {
            return window;
        }

        /**
         * Waits, and takes the step.
         *
         * @throws IllegalArgumentException if the delay is outside the window
         * @throws RunTimeError if the step is a run-time error of the model
         */
        public Simulation take(Rational delay) {
            return owner.take(this, delay);
        }
    }

    private final Stepper stepper;
    private final TraceNames names;
    private final long[] discrete;

    /** By their numbers, after a 0. */
    private final List<Rational> clocks;

    private final Rational time;

    /** The object that the last step, or the start, gave. It differs from this one by a delay. */
    private final Simulation entered;

    private final @Nullable Arrival arrival;

    private record Arrival(Simulation source, Stepper.Transition transition) {}

    private Simulation(
            Stepper stepper,
            TraceNames names,
            long[] discrete,
            List<Rational> clocks,
            Rational time,
            @Nullable Simulation entered,
            @Nullable Arrival arrival) {
        this.stepper = stepper;
        this.names = names;
        this.discrete = discrete;
        this.clocks = clocks;
        this.time = time;
        this.entered = entered == null ? this : entered;
        this.arrival = arrival;
    }

    /**
     * One for each initial state, up to 1,000.
     *
     * @throws RunTimeError if an initial invariant is a run-time error
     */
    public static List<Simulation> start(Model model) {
        Network network = model.parsed().network();
        Thresholds thresholds = Thresholds.configured();
        Stepper stepper = new Stepper(
                new CompiledNetwork(network, 1, thresholds.indexFrom(), Budget.unlimited()), thresholds.wideFrom());
        TraceNames names = new TraceNames(network);
        List<Rational> initial = Arrays.stream(network.initialClockValues())
                .mapToObj(Rational::of)
                .toList();
        try {
            return stepper.initialStates(MOST_STARTS).stream()
                    .filter(state -> Window.INSTANT
                            .restrict(initial, stepper.stopped(state), stepper.invariant(state))
                            .isPresent())
                    .map(state -> new Simulation(stepper, names, state, initial, Rational.ZERO, null, null))
                    .toList();
        } catch (ModelFault fault) {
            throw new RunTimeError(fault.diagnostic(), null);
        }
    }

    public Trace.State state() {
        return names.state(stepper.view(discrete), 0, clocks::get, stepper.stopped(discrete));
    }

    public Rational time() {
        return time;
    }

    /**
     * How long the model may wait from here.
     *
     * @throws RunTimeError if the guard of an urgent channel is a run-time error
     */
    public Window delays() {
        try {
            return stepper.delays(discrete)
                    ? Window.ANY
                            .restrict(clocks, stepper.stopped(discrete), stepper.invariant(discrete))
                            .orElseThrow()
                    : Window.INSTANT;
        } catch (ModelFault fault) {
            throw new RunTimeError(fault.diagnostic(), trace());
        }
    }

    /** The steps that are possible now or after a delay, always in the same order. */
    public List<Choice> choices() {
        Window delays = delays();
        BitSet stopped = stepper.stopped(discrete);
        List<Choice> choices = new ArrayList<>();
        for (Stepper.Transition transition : stepper.transitions(
                discrete, guard -> delays.restrict(clocks, stopped, guard).isPresent())) {
            delays.restrict(clocks, stopped, transition.condition())
                    .ifPresent(window -> choices.add(new Choice(this, transition, window)));
        }
        return choices;
    }

    /**
     * Lets time pass without a step.
     *
     * @throws IllegalArgumentException if the delay is outside {@link #delays}
     */
    public Simulation after(Rational delay) {
        require(delays(), delay);
        List<Rational> later = new ArrayList<>(clocks);
        TraceReader.advance(later, delay, stepper.stopped(discrete));
        return new Simulation(stepper, names, discrete, later, time.plus(delay), entered, arrival);
    }

    private static void require(Window window, Rational delay) {
        if (!window.contains(delay)) {
            throw new IllegalArgumentException("the delay " + delay + " is outside the window " + window);
        }
    }

    private Simulation take(Choice choice, Rational delay) {
        require(choice.window, delay);
        Simulation ready = after(delay);
        Stepper.Transition transition = choice.transition;
        if (transition.fault() != null) {
            throw new RunTimeError(transition.fault(), ready.trace());
        }
        List<Rational> values = new ArrayList<>(ready.clocks);
        for (long update : transition.updates()) {
            values.set(
                    Update.clock(update),
                    ready.clocks.get(Update.source(update)).plus(Rational.of(Update.offset(update))));
        }
        return new Simulation(
                stepper, names, transition.target(), values, ready.time, null, new Arrival(entered, transition));
    }

    /** The last step that was taken. */
    public Optional<Trace.Step> lastStep() {
        return Optional.ofNullable(arrival)
                .map(last -> new Trace.Step(
                        entered.time.minus(last.source().time),
                        entered.time,
                        names.moves(last.transition().edges()),
                        names.assignedClocks(last.transition().updates()),
                        entered.state()));
    }

    /** All that led here, as a finite trace. */
    public Trace trace() {
        List<Simulation> path = new ArrayList<>();
        Simulation first = entered;
        for (; first.arrival != null; first = first.arrival.source()) {
            path.add(first);
        }
        List<Trace.Step> steps = new AbstractList<>() {
            @Override
            public Trace.Step get(int index) {
                return path.get(path.size() - 1 - index).lastStep().orElseThrow();
            }

            @Override
            public int size() {
                return path.size();
            }
        };
        return new Trace(
                first.state(), steps, steps.size(), Trace.Ending.FINITE, time.minus(entered.time), false, List.of());
    }
}
