package elea.product.timing;

import elea.product.graph.Run;
import elea.storage.Undecided;
import java.util.Arrays;

/**
 * A run with a time for each of its steps.
 *
 * <p>The numerator of a time is at most 2^58, as is what the updates add to a clock, and the denominator is at most 2^28. So
 * a reader may add up a few times, clock values and constants over that denominator in a long.
 */
public final class TimedRun {
    private static final long MAX_NUMERATOR = 1L << 58;
    private static final long MAX_DENOMINATOR = 1L << 28;

    private final Run run;
    private final long[] times;
    private final long denominator;
    private final boolean divergent;
    private final boolean periodic;

    TimedRun(Run run, long[] times, long denominator, boolean divergent, boolean periodic) {
        if (denominator > MAX_DENOMINATOR || times[times.length - 1] > MAX_NUMERATOR) {
            throw tooLong();
        }
        this.run = run;
        this.times = times;
        this.denominator = denominator;
        this.divergent = divergent;
        this.periodic = periodic;
    }

    /** Ends the check if a numerator is beyond the limit. */
    static long numerator(long value) {
        if (Math.abs(value) > MAX_NUMERATOR) {
            throw tooLong();
        }
        return value;
    }

    static Undecided tooLong() {
        return new Undecided("a run was found whose exact times do not fit into 64 bits; use a coarser unit of time");
    }

    public Run run() {
        return run;
    }

    /** The numerator of a step's time. A finite run has one more, for the end of its last delay. */
    public long time(int step) {
        return times[step];
    }

    /** The same periodic run, with a loop of several turns. */
    TimedRun unrolled(int turns) {
        Run longer = run.unrolled(0, turns);
        long[] more = Arrays.copyOf(times, longer.steps() + 1);
        for (int step = run.steps() + 1; step < more.length; step++) {
            more[step] = more[step - run.loopLength()] + times[run.steps()] - times[run.loopStart()];
        }
        return new TimedRun(longer, more, denominator, divergent, periodic);
    }

    public long denominator() {
        return denominator;
    }

    /** Whether the loop can go on from here with diverging time. */
    public boolean isDivergent() {
        return divergent;
    }

    /** Whether the loop can go on with the same delays. */
    public boolean isPeriodic() {
        return periodic;
    }
}
