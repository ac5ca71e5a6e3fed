package elea.ltl.automaton;

import java.util.function.IntPredicate;

/** A Boolean function of an automaton's propositions. */
public interface Label {
    /** Whether it holds where exactly the propositions that {@code letter} accepts, by their indices, are true. */
    boolean test(IntPredicate letter);

    /**
     * Whether its truth is the same, whatever the propositions are that have no value. The letter is asked only about the
     * others. A label that is not constant must override this.
     */
    default boolean isSettled(IntPredicate hasValue, IntPredicate letter) {
        return isTrue();
    }

    /** Whether it holds for every letter. */
    boolean isTrue();
}
