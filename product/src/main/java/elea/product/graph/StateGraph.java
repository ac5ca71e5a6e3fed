package elea.product.graph;

import elea.product.TimedAutomaton;
import elea.product.step.Acceptance;
import elea.product.step.Action;
import elea.product.step.Renaming;
import elea.storage.Worker;
import java.util.BitSet;
import java.util.function.IntConsumer;

/**
 * The graph that a search explores, built on demand. A state is a pair of ints: a discrete state and a zone. In a graph
 * without {@linkplain #hasZones zones} the latter is always 0, and a search stores none.
 */
public interface StateGraph {
    /**
     * The same graph, with the same numbers, for another worker to expand states in. Thread-safe, as are {@link
     * #action} and {@link #mayAccept}. The graphs that only depth-first searches use do not offer it.
     */
    default StateGraph fork(Worker worker) {
        throw new UnsupportedOperationException();
    }

    /** Whether states have zones, and so one may cover another. */
    boolean hasZones();

    Acceptance acceptance();

    Action action(int id);

    /** The {@code action} of an initial state is no action's id, only a number that {@link #complete} understands. */
    void forEachInitial(Sink sink);

    /** Reports the edges of a state, each with its action, which may carry a {@link Renaming}. Not re-entrant. */
    void forEachSuccessor(int state, int zone, Sink sink);

    /** A stored zone, to be compared with others. Not during {@link #forEachSuccessor}. */
    Candidate recall(int state, int zone);

    /** If false, no accepting cycle passes this discrete state. */
    boolean mayAccept(int state);

    /** Whether time can pass in a discrete state. */
    boolean delays(int state);

    /** See {@link TimedAutomaton#stopped}. */
    BitSet stopped(int state);

    /** Reports the clocks that a discrete state's invariant bounds from above. */
    void forEachBoundedClock(int state, IntConsumer action);

    /** A run of this graph as a run of the product, from one of its initial discrete states. */
    Run complete(Run run);

    interface Sink {
        /**
         * Asked before each successor's zone is computed, though not through a graph that has discrete states of its
         * own.
         */
        default boolean wants(Action action, int state) {
            return true;
        }

        void successor(int action, int state, Candidate zone);
    }

    /** A zone that has been computed and not yet stored. It is valid until the graph is next used. */
    interface Candidate {
        /** Stores it. */
        int intern();

        /**
         * Stores it, unless a zone with the same behaviour stands for it. A discrete state has finitely many of these.
         * Only one thread at a time may ask for those of one discrete state.
         */
        int representative();

        /** Whether a stored zone of its discrete state can do all that it can, with the same delays. */
        boolean isCoveredBy(int zone);

        boolean covers(int zone);

        /**
         * A summary, relative to any stored zone of its discrete state. One zone covers another only if its bits as the
         * larger include those of the other as the smaller.
         */
        long signature(int pivot, boolean asSmaller);

        /**
         * Whether it covers every zone of its discrete state, for the plain reason that it asks nothing of the clocks.
         */
        boolean isUnconstrained();
    }
}
