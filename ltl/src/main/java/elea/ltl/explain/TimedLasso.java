package elea.ltl.explain;

/** The positions of a run: 0 to {@code length() - 1}, after which those from {@link #loopStart} on repeat. */
public interface TimedLasso {
    int length();

    int loopStart();

    Truth atom(int proposition, int position);

    /**
     * The time from a position to the next, in a unit that makes all such times whole numbers. NaN where it is open or
     * differs from turn to turn. Time is taken to diverge.
     */
    double delay(int position);

    /** How many units of {@link #delay} make one of the model. */
    double unit();

    default int next(int position) {
        return position + 1 < length() ? position + 1 : loopStart();
    }
}
