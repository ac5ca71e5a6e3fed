package elea.ltl.automaton;

import elea.frontend.network.Relation;
import java.util.List;

/**
 * An automaton that reads one letter at each position of a run. It accepts if it takes edges of every acceptance set
 * infinitely often; with no sets, if it never gets stuck.
 *
 * @param propositions their texts; labels refer to them by index
 * @param clocks how many clocks it has for time bounds; all are 0 at position 0, and advance with the run's time
 * @param edges those that leave each state; states are numbered from 0
 */
public record Automaton(
        List<String> propositions, int sets, int clocks, List<Integer> initial, List<List<Transition>> edges) {

    /** Marks are the bits of a long, of which the non-Zeno constructions need one. */
    public static final int MAX_SETS = 62;

    /** Requires at most {@link #MAX_SETS} sets. */
    public Automaton {
        assert sets <= MAX_SETS;
    }

    /**
     * An edge.
     *
     * @param guard must hold at the time of the position, before the resets
     * @param marks a bit for each acceptance set that it belongs to
     */
    public record Transition(Label label, List<ClockTest> guard, List<Integer> resets, long marks, int target) {}

    public record ClockTest(int clock, Relation relation, int bound) {}

    public int states() {
        return edges.size();
    }

    public long allMarks() {
        return (1L << sets) - 1;
    }
}
