package elea.emptiness;

/**
 * The sizes at which searches change their ways. No verdict but {@code unknown} depends on one, and tests make them
 * {@link #SMALL} to show that.
 *
 * @param parallelFrom until so many nodes are known, or a second has passed, other cores are better left to the
 *     compiler
 * @param longList an antichain of more zones keeps signatures of them
 * @param leastLate so many nodes may be expanded in vain before unconstrained zones are hurried
 * @param firstPause the nodes at which a complete search first gives guesses a turn
 * @param sideShare guesses get at most one visit for so many nodes
 * @param guidedFrom a search with fewer nodes is short, and needs no guided search beside it
 * @param guidedUntil beyond so many nodes the guided search has failed too often
 * @param smallGraph beyond this size, a look into the components must wait longer, since it reads the whole graph
 * @param terminalEffort the visits for probes from the first state that is sure to accept
 * @param probeUnit the least effort that is worth the start of a probe
 * @param componentsTried how many components have their loops tested exactly
 * @param startsTried how many loops of each
 * @param refinementRounds a refinement that needs more is unrolling a loop, and a depth-first search does that faster
 * @param plainTrial the nodes of the trial that shows whether zones matter under static clock bounds
 * @param lazyTrial the same, under lazy ones
 * @param unfoldingEffort with stopwatches, the steps of all paths that are tested after the first was spurious
 * @param wideFrom where so many participants of a synchronisation have guards on clocks, steps are listed for each zone
 * @param indexFrom from so many receivers of a channel, or channels of a location, the steps are found by an index
 */
public record Thresholds(
        int parallelFrom,
        int longList,
        int leastLate,
        int firstPause,
        int sideShare,
        int guidedFrom,
        int guidedUntil,
        int smallGraph,
        int terminalEffort,
        int probeUnit,
        int componentsTried,
        int startsTried,
        int refinementRounds,
        int plainTrial,
        int lazyTrial,
        int unfoldingEffort,
        int wideFrom,
        int indexFrom) {
    /** With these, a model of a few dozen states reaches the code that is meant for millions. */
    public static final Thresholds SMALL =
            new Thresholds(0, 2, 0, 2, 2, 2, 1 << 16, 8, 4, 4, 1, 1, 1, 64, 4, 20_000, 1, 1);

    /**
     * The thresholds for a check that starts now: {@link #SMALL} if the system property {@code elea.thresholds} is
     * {@code small}. Otherwise {@code elea.parallel.from} may set the first.
     */
    public static Thresholds configured() {
        if ("small".equals(System.getProperty("elea.thresholds"))) {
            return SMALL;
        }
        int parallelFrom = Integer.getInteger("elea.parallel.from", 100_000);
        return new Thresholds(
                parallelFrom, 24, 4, 64, 16, 1 << 11, 1 << 16, 1 << 14, 1_000, 48, 8, 3, 4, 512, 4096, 400_000, 7, 100);
    }

    /**
     * The visits for guesses when a search has doubled to so many nodes. What has failed often gains little from more.
     */
    public long sideEffort(long nodes) {
        return Math.min(nodes / sideShare, 12 * (long) Math.sqrt((double) nodes));
    }

    /** Whether a guided search has a turn beside one with so many nodes. */
    public boolean guides(long nodes) {
        return nodes >= guidedFrom && nodes <= guidedUntil;
    }
}
