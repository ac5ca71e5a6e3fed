package elea.emptiness.portfolio;

import elea.product.TimedSystem;
import elea.product.analysis.Relevance;
import elea.product.step.Action;
import elea.storage.Budget;
import elea.storage.Ints;
import java.util.SplittableRandom;

/**
 * The order in which one probe tries edges. It heads for acceptance, and otherwise follows preferences that are drawn
 * at random but then kept. A probe that keeps its preferences soon repeats itself, which is what a lasso needs.
 */
final class ProbeOrder {
    private static final int TIE_BITS = 24;
    private static final int WEIGHT_BITS = 24;

    private final TimedSystem system;
    private final Relevance relevance;
    private final long seed;

    /**
     * Whether copies of a template share their preferences. Where all must choose alike, chance would never have it.
     */
    private final boolean symmetric;

    /**
     * Whether the processes take turns, as they must if each has a deadline. Otherwise few are busy, and loops are
     * short.
     */
    private final boolean fair;

    private final boolean namedFirst;
    private final Ints lastTaken;
    private int clock;

    ProbeOrder(TimedSystem system, Relevance relevance, SplittableRandom random, Budget budget) {
        this.system = system;
        this.relevance = relevance;
        seed = random.nextLong();
        symmetric = random.nextInt(4) > 0;
        fair = symmetric && random.nextInt(3) > 0;
        namedFirst = !symmetric && random.nextBoolean();
        lastTaken = new Ints(budget);
    }

    /** Lower is better. */
    long rank(Action action, int target, int wantedSet) {
        if (action.isIdle()) {
            return 0;
        }
        long promise = action.marks().has(wantedSet) ? 1 : 2 + Math.min(1000, system.distanceToAcceptance(target));
        long weight = 0;
        long tie = 0;
        boolean named = false;
        for (int edge : action.edges()) {
            weight += draw(symmetric ? relevance.placeInProcess(edge) : edge);
            tie += fair ? lastTaken.get(edge) : draw(~edge);
            named |= relevance.isNamed(edge);
        }
        int count = action.edges().length;
        long rank = (promise << 1) | (namedFirst && !named ? 1 : 0);
        return (((rank << WEIGHT_BITS) | (weight / count)) << TIE_BITS)
                | (named && !fair ? 0 : (tie / count) & ((1 << TIE_BITS) - 1));
    }

    void take(Action action) {
        clock++;
        for (int edge : action.edges()) {
            lastTaken.set(edge, clock);
        }
    }

    private long draw(int key) {
        long mixed = (seed + key) * 0x9E3779B97F4A7C15L;
        return ((mixed ^ (mixed >>> 31)) * 0xD6E8FEB86659FD93L) >>> (Long.SIZE - WEIGHT_BITS);
    }
}
