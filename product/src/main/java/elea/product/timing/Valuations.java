package elea.product.timing;

import elea.zones.Update;
import java.util.BitSet;
import java.util.function.IntFunction;

/** Walks along a timed run, with the value of each clock. Values and times are numerators. */
public final class Valuations {
    private final TimedRun timed;
    private final IntFunction<long[]> updates;
    private final IntFunction<BitSet> stopped;
    private final int[] initial;
    private final long[] values;
    private int step;

    /**
     * Starts at the initial state.
     *
     * @param initial the value of each clock there, by its number
     * @param updates gives those of each step; the ones to further clocks are skipped
     * @param stopped gives the clocks that stand still after each step
     */
    public Valuations(TimedRun timed, int[] initial, IntFunction<long[]> updates, IntFunction<BitSet> stopped) {
        this.timed = timed;
        this.updates = updates;
        this.stopped = stopped;
        this.initial = initial;
        values = new long[initial.length];
        restart();
    }

    private void restart() {
        for (int clock = 0; clock < values.length; clock++) {
            values[clock] = initial[clock] * timed.denominator();
        }
        step = 0;
    }

    /** The values just after a step, by clock number. Cheap if the steps ascend. */
    public long[] after(int wanted) {
        if (wanted < step) {
            restart();
        }
        while (step < wanted) {
            long[] before = delayed(step, values, timed.time(step + 1) - timed.time(step));
            System.arraycopy(before, 0, values, 0, values.length);
            for (long update : updates.apply(++step)) {
                if (Update.clock(update) < values.length) {
                    values[Update.clock(update)] =
                            before[Update.source(update)] + Update.offset(update) * timed.denominator();
                }
            }
        }
        return values.clone();
    }

    /** The values at the end of the delay that follows a step. */
    public long[] leaving(int wanted) {
        return delayed(wanted, after(wanted), timed.time(wanted + 1) - timed.time(wanted));
    }

    /** Some values, after a delay in the state that a step enters. */
    long[] delayed(int entered, long[] start, long delay) {
        BitSet still = stopped.apply(entered);
        long[] later = start.clone();
        for (int x = 1; x < later.length; x++) {
            later[x] += still.get(x) ? 0 : delay;
        }
        return later;
    }
}
