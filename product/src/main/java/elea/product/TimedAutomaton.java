package elea.product;

import elea.product.step.Acceptance;
import elea.product.step.Action;
import elea.product.step.Actions;
import elea.product.step.Scope;
import elea.storage.Worker;
import elea.zones.ActiveClocksBuilder;
import elea.zones.Dbm;
import java.util.BitSet;
import java.util.function.IntConsumer;

/** A timed automaton with acceptance marks on its transitions, built on demand. */
public interface TimedAutomaton {
    /** The same automaton, with the same numbers for discrete states and actions, for another thread. Thread-safe. */
    TimedAutomaton fork(Worker worker);

    int clocks();

    Acceptance acceptance();

    Actions actions();

    /** The value at which each clock starts, by its number. The array is not to be changed. */
    int[] initialValues();

    /** Reports the discrete states in which a run may start, with the clocks at those values, if their invariants allow it. */
    void forEachInitial(IntConsumer action);

    /** Reports the transitions that leave a discrete state, in the same order on every call. Those that the sink does not admit may be missing. Not re-entrant. */
    void forEachTransition(int state, Sink sink);

    /**
     * Adds a discrete state's invariant and clock bounds to an empty builder.
     *
     * @return false if its integers break an invariant, so that the discrete state does not exist
     */
    boolean describe(int state, ActiveClocksBuilder active);

    /** The clocks that stand still while time passes in a discrete state that exists. The set is not to be changed. */
    BitSet stopped(int state);

    /** If false, no accepting cycle passes this discrete state. Thread-safe. */
    boolean mayAccept(int state);

    interface Sink extends Scope {
        /**
         * Asked before the updates of a step first run. If false, they do not, and the step is left out this time.
         * In a wide state it is also asked about the start of a guard, for all steps that share it.
         */
        @Override
        boolean admits(long[] guard);

        /** A new zone that holds all the valuations for which {@link #admits} answers. */
        default Dbm source() {
            return Dbm.universe();
        }

        /** The target of an action with a {@linkplain Action#fault fault} has no meaning. */
        void transition(Action action, int target);
    }
}
