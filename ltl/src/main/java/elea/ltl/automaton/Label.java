package elea.ltl.automaton;

import java.util.function.IntPredicate;

/** A Boolean function of an automaton's propositions. */
public interface Label {
    /** Whether it holds where exactly the propositions that {@code letter} accepts, by their indices, are true. */
    boolean test(IntPredicate letter);

    /** Whether it holds for every letter. */
    boolean isTrue();
}
