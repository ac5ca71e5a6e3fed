package elea.product;

import elea.zones.ActiveClocksBuilder;
import java.util.function.IntConsumer;

/** A timed automaton with generalized Büchi acceptance on its transitions, built on demand. */
public interface TimedAutomaton {
    /** The same automaton, with the same numbers for locations and actions, for another thread. Thread-safe. */
    TimedAutomaton fork();

    int clocks();

    /** At least 1. */
    int sets();

    Actions actions();

    /** Reports the locations in which a run may start, with all clocks at 0, if their invariants allow it. */
    void forEachInitial(IntConsumer action);

    /** Reports the transitions that leave a location, in the same order on every call. Not re-entrant. */
    void forEachTransition(int location, Sink sink);

    /**
     * Adds a location's invariant and clock bounds to an empty builder.
     *
     * @return false if its integers break an invariant, so that the location does not exist
     */
    boolean describe(int location, ActiveClocksBuilder active);

    /** If false, no accepting cycle passes this location. Thread-safe. */
    boolean mayAccept(int location);

    interface Sink {
        /**
         * Asked before the updates of a step first run. If false, they do not, and the step is left out this time.
         */
        boolean admits(long[] guard);

        /** The target of an action with a {@linkplain Action#fault fault} has no meaning. */
        void transition(Action action, int target);
    }
}
