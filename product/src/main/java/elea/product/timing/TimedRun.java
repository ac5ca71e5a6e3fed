package elea.product.timing;

import elea.product.graph.Run;
import java.util.Arrays;

/** A run with a time for each of its steps. */
public final class TimedRun {
    private final Run run;
    private final long[] times;
    private final long denominator;
    private final boolean divergent;
    private final boolean periodic;

    TimedRun(Run run, long[] times, long denominator, boolean divergent, boolean periodic) {
        this.run = run;
        this.times = times;
        this.denominator = denominator;
        this.divergent = divergent;
        this.periodic = periodic;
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
