package elea.certify.evidence;

import java.util.List;

/**
 * A trace. That of a formula also says how the automaton of the violations reads it. All times are numerators.
 *
 * @param instance which instance of a leading {@code forall} it breaks
 * @param automaton the fingerprint of the automaton whose states it names
 * @param locations where each process starts
 * @param state the automaton's state after position 0
 * @param loopStart the index of the loop's first step; the number of steps if there is no loop
 * @param periodic shown to the reader, like the notes, and no part of the proof
 */
public record Witness(
        Ending ending,
        int instance,
        long automaton,
        long denominator,
        List<Integer> locations,
        int state,
        List<Step> steps,
        int loopStart,
        long lastDelay,
        boolean periodic,
        List<String> notes) {
    public enum Ending {
        FINITE,
        LOOP,
        ZENO_LOOP,
        IDLE,
        TIMELOCK
    }

    /** A process, and the index of an edge among its own. */
    public record Move(int process, int edge) {}

    /**
     * A delay, and then a position of the run.
     *
     * @param moves in the order of their updates; none while the run idles
     * @param state the automaton's state after it has read the position
     * @param resets the clocks that the automaton resets there
     * @param guard for a step of the loop, what the clocks satisfy whenever it is taken
     */
    public record Step(long delay, List<Move> moves, int state, List<Integer> resets, List<Constraint> guard) {}
}
