package elea.product.timing;

import elea.product.TimedSystem;
import elea.product.graph.Run;
import elea.storage.Budget;
import elea.zones.Bound;
import elea.zones.Constraint;
import elea.zones.Dbm;
import elea.zones.Update;
import org.jspecify.annotations.Nullable;

/**
 * The ω-iterability test of Deshpande, Herbreteau, Srivathsan, Tran and Walukiewicz, "Fast Detection of Cycles in Timed
 * Automata", extended to ask for diverging time and to start from the run's own prefix.
 *
 * <p>It takes the valuations from which the loop can turn once, twice, and so on, until they no longer change. Where
 * the paper squares the loop's relation to reach its bound of n² turns, this goes turn by turn, since the fixpoint
 * almost always comes within three. A positive answer rests on the fixpoint alone.
 *
 * <p>With stopwatches no zone holds those valuations. The test then asks for delays that can repeat in every turn.
 */
public final class Iterability {
    /** What each turn must add to the time. */
    enum TurnDuration {
        ANY,
        /** If no clock blocks the loop, such a run can be slowed down until its time diverges. */
        POSITIVE,
        WHOLE_UNIT
    }

    private final TimedSystem system;
    private final Budget budget;

    public Iterability(TimedSystem system, Budget budget) {
        this.system = system;
        this.budget = budget;
    }

    /** If true, the lasso is a run of the product; with diverging time, if that is asked for. */
    public boolean repeats(Run lasso, boolean divergent) {
        if (system.hasStopwatches()) {
            // The clocks of a loop have mostly settled after one turn.
            SymbolicPath settled = new SymbolicPath(system, lasso.unrolled(1, 1), budget);
            return new LinearRun(settled, false, budget).periodic(new LoopClocks(settled), divergent) != null;
        }
        SymbolicPath path = new SymbolicPath(system, lasso, budget);
        LoopClocks clocks = new LoopClocks(path);
        TurnDuration least = divergent ? divergentDuration(clocks) : TurnDuration.ANY;
        return least != null && forEver(path, clocks, least) != null;
    }

    /** The least duration that proves divergence, or null if time cannot diverge. */
    static @Nullable TurnDuration divergentDuration(LoopClocks clocks) {
        if (!clocks.isBlocked()) {
            return TurnDuration.POSITIVE;
        }
        return clocks.subtracts() ? TurnDuration.WHOLE_UNIT : null;
    }

    /** The constraint on a clock that measures one turn. */
    static long[] onDuration(TurnDuration least, int turnClock) {
        Long bound =
                switch (least) {
                    case ANY -> null;
                    case POSITIVE -> Bound.of(0, true);
                    case WHOLE_UNIT -> Bound.of(-1, false);
                };
        return bound == null ? new long[0] : new long[] {Constraint.of(0, turnClock, bound)};
    }

    /** The valuations from which the loop can repeat for ever; null unless the prefix is shown to reach one. */
    static @Nullable Dbm forEver(SymbolicPath path, LoopClocks clocks, TurnDuration least) {
        int turnClock = path.clocks + 1;
        if (clocks.isBlocked() && !clocks.subtracts() && !turnsQuickly(path, turnClock)) {
            return null;
        }
        Dbm zone = Dbm.universe();
        zone.constrain(path.invariant(path.run.loopStart()));
        int turns = (clocks.count() + 2) * (clocks.count() + 2) + 16;
        for (int turn = 0; turn < turns; turn++) {
            Dbm earlier = zone.copy();
            if (!undoTurn(path, earlier, onDuration(least, turnClock))) {
                return null;
            }
            if (earlier.includes(zone)) {
                Dbm reached = path.reached(path.run.loopStart(), false);
                return reached != null && reached.intersect(zone) ? zone : null;
            }
            zone = earlier;
        }
        return null;
    }

    /** A blocked loop needs ever shorter turns. Most that cannot have them fail this at once. */
    private static boolean turnsQuickly(SymbolicPath path, int turnClock) {
        long[] quick = {Constraint.of(turnClock, 0, Bound.of(1, true))};
        Dbm zone = Dbm.universe();
        boolean possible = true;
        for (int turn = 0; turn < 3 && possible; turn++) {
            possible = undoTurn(path, zone, quick);
        }
        return possible;
    }

    private static boolean undoTurn(SymbolicPath path, Dbm zone, long[] duration) {
        return zone.constrain(duration) && path.undoLoop(zone) && zone.undo(new long[] {Update.reset(path.clocks + 1)});
    }
}
