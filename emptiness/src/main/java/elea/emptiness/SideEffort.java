package elea.emptiness;

import elea.product.analysis.Relevance;

/** How much a complete search spends on attempts to end early. */
public final class SideEffort {
    private static final int SHARE = 16;

    /** A search that has come this far is short, and needs no scout. */
    private static final int SCOUT_FROM = 1 << 11;

    private static final int SCOUT_UNTIL = 1 << 16;

    private SideEffort() {}

    /** The visits that are due when the search has doubled to so many nodes. What has failed often gains little from more. */
    public static long at(long nodes) {
        return Math.min(nodes / SHARE, 12 * (long) Math.sqrt((double) nodes));
    }

    /** Whether a second search, which favours the named processes, is to have a turn. */
    public static boolean scouts(long nodes, Relevance relevance) {
        return relevance.isSelective() && nodes >= SCOUT_FROM && nodes <= SCOUT_UNTIL;
    }
}
