package elea.emptiness;

/** A search for a run: a path to a goal, or an accepting lasso. Its constructor takes all that it needs. */
public interface Search {
    /**
     * Runs it, once.
     *
     * @throws Undecided at a limit of the budget
     */
    Outcome run();
}
