package elea.tests.differential;

import elea.api.Progress;

/**
 * Cancels a check after it has asked so many times whether it should stop. Unlike a time limit, this ends at the same
 * point on every machine, so a campaign has the same tally on all of them.
 */
final class Patience implements Progress {
    /** For a search that may rightly never end. */
    static final long SHORT = 150;

    /** For a search that may rightly be slow, such as one without subsumption. */
    static final long ORDINARY = 500;

    /** For the default strategy, which has blown up if it needs more on networks this small. */
    static final long LONG = 50_000;

    private long left;

    Patience(long polls) {
        left = polls;
    }

    /** Whether a message says that a check was cancelled. */
    static boolean ranOut(String message) {
        return message.contains("interrupted");
    }

    @Override
    public boolean isCancelled() {
        return --left < 0;
    }
}
