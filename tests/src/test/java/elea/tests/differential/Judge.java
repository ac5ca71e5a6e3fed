package elea.tests.differential;

/** Who says what the right answer is. */
enum Judge {
    /** The region graph. */
    ORACLE,
    /**
     * The engine's own search with the fewest shortcuts. It is not independent, but copes with larger networks, on
     * which the default strategy probes, prunes and refines far more often.
     */
    PLAINEST_SEARCH
}
