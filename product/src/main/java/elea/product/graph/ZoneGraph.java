package elea.product.graph;

import elea.product.Action;
import java.util.function.IntConsumer;

/** A generalized Büchi graph, built on demand. A state is a pair of ints: a location and a zone. */
public interface ZoneGraph {
    /**
     * The same graph, with the same numbers, for another thread to expand states in. Thread-safe, as are {@link #action} and
     * {@link #mayAccept}. The graphs that only depth-first searches use do not offer it.
     */
    default ZoneGraph fork() {
        throw new UnsupportedOperationException();
    }

    /** A bit for each acceptance set; a cycle accepts when its actions carry them all. */
    long allMarks();

    Action action(int id);

    /** The {@code action} of an initial state is no action's id, only a number that {@link #complete} understands. */
    void forEachInitial(Sink sink);

    /** Reports the successors in the same order on every call. Not re-entrant. */
    void forEachSuccessor(int location, int zone, Sink sink);

    /** A stored zone, to be compared with others. Not during {@link #forEachSuccessor}. */
    Candidate recall(int location, int zone);

    /** If false, no accepting cycle passes this location. */
    boolean mayAccept(int location);

    /** Whether time can pass in a location. */
    boolean delays(int location);

    /** Reports the clocks that a location's invariant bounds from above. */
    void forEachBoundedClock(int location, IntConsumer action);

    /** A run of this graph as a run of the product, from one of its initial locations. */
    Run complete(Run run);

    interface Sink {
        /** Asked before each successor's zone is computed, though not through a graph that has locations of its own. */
        default boolean wants(Action action, int location) {
            return true;
        }

        void successor(int action, int location, Candidate zone);
    }

    /** A zone that has been computed and not yet stored. It is valid until the graph is next used. */
    interface Candidate {
        /** Stores it. */
        int intern();

        /** Stores it, unless a zone with the same behaviour stands for it. A location has finitely many of these. Only one thread at a time may ask for those of one location. */
        int representative();

        /** Whether a stored zone of its location can do all that it can, with the same delays. */
        boolean isCoveredBy(int zone);

        boolean covers(int zone);

        /**
         * A summary, relative to any stored zone of its location. One zone covers another only if its bits as the larger include
         * those of the other as the smaller.
         */
        long signature(int pivot, boolean asSmaller);

        /** Whether it covers every zone of its location, for the plain reason that it asks nothing of the clocks. */
        boolean isUnconstrained();
    }
}
