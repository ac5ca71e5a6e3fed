package elea.engine.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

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

    /**
     * The location of each process and the value of each integer and clock, in the model's order.
     *
     * @param stopped the clocks that stand still while time passes
     */
    public record State(
            Map<String, String> locations,
            Map<String, Integer> variables,
            Map<String, Rational> clocks,
            List<String> stopped) {
        public State after(Rational delay) {
            Map<String, Rational> later = new LinkedHashMap<>();
            clocks.forEach((name, value) -> later.put(name, value.plus(delay)));
            stopped.forEach(name -> later.put(name, Objects.requireNonNull(clocks.get(name))));
            return new State(locations, variables, later, stopped);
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
    public record Step(Rational delay, Rational time, List<Move> moves, List<String> assignedClocks, State state) {}

    /**
     * The part of one process in a step.
     *
     * @param edge the index of the edge among those of its process
     */
    public record Move(String process, String source, String target, String event, int edge) {}
}
