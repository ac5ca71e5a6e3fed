package elea.api;

import elea.engine.result.ClockValues;
import elea.engine.result.NamedValues;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A behaviour of the model, with exact delays. Its steps may number millions and are built on demand: iterate over them
 * in order, and do not copy them.
 *
 * @param loopStart the index of the first step of the loop, which runs to the last step; {@code steps.size()} if there
 *     is no loop
 * @param lastDelay the time that passes after the last step of a finite trace; 0 for the other endings
 * @param periodic whether the loop can repeat for ever with the delays shown; otherwise later turns take the same edges
 *     after other delays
 * @param notes sentences that explain the trace, such as when a deadline passed
 */
public record Trace(
        State initial,
        List<Step> steps,
        int loopStart,
        Ending ending,
        Rational lastDelay,
        boolean periodic,
        List<String> notes) {
    public enum Ending {
        /** The trace has reached the state that was asked for. */
        FINITE,
        /** The loop repeats for ever, and time diverges. */
        LOOP,
        /** The loop repeats for ever, in bounded time. */
        ZENO_LOOP,
        /** After the last step, time passes for ever. */
        IDLE,
        /** After the last delay, neither a step nor a delay is possible. */
        TIMELOCK
    }

    /** The location of each process and the value of each integer and clock, in the model's order. */
    public record State(Map<String, String> locations, Map<String, Integer> variables, Map<String, Rational> clocks) {
        /** The variables whose values differ from those in another state, in order. It is quick for two states of one trace. */
        public Map<String, Integer> variablesChangedSince(State before) {
            return NamedValues.changes(before.variables, variables);
        }

        /** The stopwatches that stand still here, in the model's order. */
        public List<String> stoppedClocks() {
            return clocks instanceof ClockValues<Rational> values ? values.stopped() : List.of();
        }

        /** This state after a delay, whether or not the model allows that. */
        public State after(Rational delay) {
            return from(inner().after(delay.inner()));
        }

        static State from(elea.engine.result.Trace.State inner) {
            Map<String, Rational> clocks = NamedValues.convert(inner.clocks(), Rational::from);
            return new State(
                    inner.locations(),
                    inner.variables(),
                    inner.stopped().isEmpty() ? clocks : new ClockValues<>(clocks, inner.stopped()));
        }

        elea.engine.result.Trace.State inner() {
            return new elea.engine.result.Trace.State(
                    locations, variables, NamedValues.convert(clocks, Rational::inner), stoppedClocks());
        }
    }

    /**
     * A delay and then a discrete step.
     *
     * @param time when the step happens
     * @param moves in the order in which their updates run
     * @param assignedClocks the clocks that the step sets
     * @param state the state that the step enters
     */
    public record Step(Rational delay, Rational time, List<Move> moves, List<String> assignedClocks, State state) {
        static Step from(elea.engine.result.Trace.Step inner) {
            return new Step(
                    Rational.from(inner.delay()),
                    Rational.from(inner.time()),
                    inner.moves().stream().map(Move::from).toList(),
                    inner.assignedClocks(),
                    State.from(inner.state()));
        }

        elea.engine.result.Trace.Step inner() {
            return new elea.engine.result.Trace.Step(
                    delay.inner(),
                    time.inner(),
                    moves.stream().map(Move::inner).toList(),
                    assignedClocks,
                    state.inner());
        }
    }

    /**
     * The part of one process in a step.
     *
     * @param edge the index of the edge among those of its process
     */
    public record Move(String process, String source, String target, String event, int edge) {
        static Move from(elea.engine.result.Trace.Move inner) {
            return new Move(inner.process(), inner.source(), inner.target(), inner.event(), inner.edge());
        }

        elea.engine.result.Trace.Move inner() {
            return new elea.engine.result.Trace.Move(process, source, target, event, edge);
        }
    }

    static Trace from(elea.engine.result.Trace inner) {
        return new Trace(
                State.from(inner.initial()),
                view(inner.steps(), Step::from),
                inner.loopStart(),
                Ending.valueOf(inner.ending().name()),
                Rational.from(inner.lastDelay()),
                inner.periodic(),
                inner.notes());
    }

    elea.engine.result.Trace inner() {
        return new elea.engine.result.Trace(
                initial.inner(),
                view(steps, Step::inner),
                loopStart,
                elea.engine.result.Trace.Ending.valueOf(ending.name()),
                lastDelay.inner(),
                periodic,
                notes);
    }

    /** Converts each step when it is asked for, so that a long trace is never held whole. */
    private static <A, B> List<B> view(List<A> steps, Function<A, B> convert) {
        return new AbstractList<>() {
            @Override
            public B get(int index) {
                return convert.apply(steps.get(index));
            }

            @Override
            public int size() {
                return steps.size();
            }
        };
    }
}
