package elea.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A state of a model with exact clock values, and the steps that led to it. Each step gives a new object, so keeping
 * the old one is an undo. Those of one {@link #start} must be used by one thread at a time. A time that no longer fits
 * into a {@link Rational} throws {@link ArithmeticException}.
 */
public final class Simulation {
    private final elea.engine.simulate.Simulation inner;

    private Simulation(elea.engine.simulate.Simulation inner) {
        this.inner = inner;
    }

    /** A step that is possible after some delay. */
    public static final class Choice {
        private final elea.engine.simulate.Simulation.Choice inner;

        private Choice(elea.engine.simulate.Simulation.Choice inner) {
            this.inner = inner;
        }

        public List<Trace.Move> moves() {
            return inner.moves().stream().map(Trace.Move::from).toList();
        }

        public Window window() {
            return Window.from(inner.window());
        }

        /**
         * Waits, and takes the step.
         *
         * @throws IllegalArgumentException if the delay is outside the window
         * @throws EleaException if the step is a run-time error of the model
         */
        public Simulation take(Rational delay) {
            return new Simulation(EleaException.translating(() -> inner.take(delay.inner())));
        }
    }

    /**
     * One for each initial state, up to 1,000.
     *
     * @throws EleaException if an initial invariant is a run-time error
     */
    public static List<Simulation> start(Model model) {
        return EleaException.translating(() -> elea.engine.simulate.Simulation.start(model.inner())).stream()
                .map(Simulation::new)
                .toList();
    }

    public Trace.State state() {
        return Trace.State.from(inner.state());
    }

    public Rational time() {
        return Rational.from(inner.time());
    }

    /**
     * How long the model may wait from here.
     *
     * @throws EleaException if the guard of an urgent channel is a run-time error
     */
    public Window delays() {
        return Window.from(EleaException.translating(inner::delays));
    }

    /** The steps that are possible now or after a delay, always in the same order. */
    public List<Choice> choices() {
        return EleaException.translating(inner::choices).stream()
                .map(Choice::new)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /**
     * Lets time pass without a step.
     *
     * @throws IllegalArgumentException if the delay is outside {@link #delays}
     */
    public Simulation after(Rational delay) {
        return new Simulation(EleaException.translating(() -> inner.after(delay.inner())));
    }

    /** The last step that was taken. */
    public Optional<Trace.Step> lastStep() {
        return inner.lastStep().map(Trace.Step::from);
    }

    /** All that led here, as a finite trace. */
    public Trace trace() {
        return Trace.from(inner.trace());
    }
}
