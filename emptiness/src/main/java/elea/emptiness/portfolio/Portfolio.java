package elea.emptiness.portfolio;

import elea.emptiness.Outcome;
import elea.emptiness.PausableSearch;
import elea.emptiness.Search;
import elea.emptiness.Thresholds;
import java.util.List;

/** A complete search that pauses each time it has doubled, so that guesses get a shrinking share of the effort. */
final class Portfolio implements Search {
    /** One way to end early. */
    interface Guess {
        /** Takes a turn beside a search that has paused at so many nodes. */
        Outcome attempt(long nodes);
    }

    private final PausableSearch complete;
    private final List<Guess> guesses;
    private final long firstPause;
    private final long headStart;

    /** @param headStart the nodes of the complete search before the first guess */
    Portfolio(PausableSearch complete, List<Guess> guesses, long headStart, Thresholds thresholds) {
        this.complete = complete;
        this.guesses = guesses;
        this.headStart = headStart;
        firstPause = thresholds.firstPause();
    }

    @Override
    public Outcome run() {
        Outcome outcome = complete.runUntil(headStart);
        for (long size = firstPause; outcome == PausableSearch.PAUSED; ) {
            for (Guess guess : guesses) {
                Outcome guessed = guess.attempt(size);
                if (guessed.isDecided()) {
                    return guessed;
                }
            }
            size = complete.nextPause(size);
            outcome = complete.runUntil(size);
        }
        return outcome;
    }
}
