package elea.emptiness;

/** A search that can stop to give others a turn, and go on afterwards. */
public interface PausableSearch extends Search {
    /** The one outcome after which a search can go on. */
    Outcome PAUSED = new Outcome.GaveUp("the search has paused");

    /** Goes on until it has ended, or else is {@link #PAUSED} when it has so many nodes. */
    Outcome runUntil(long nodes);

    /** When to pause next, after a pause that was due at so many nodes. */
    long nextPause(long nodes);

    @Override
    default Outcome run() {
        return runUntil(Long.MAX_VALUE);
    }
}
