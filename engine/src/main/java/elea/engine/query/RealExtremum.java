package elea.engine.query;

import elea.engine.plan.StateSpace;
import elea.engine.result.Trace;
import elea.engine.trace.Traces;
import elea.frontend.network.Condition;
import elea.frontend.network.Network;
import elea.product.StateFormula;
import elea.product.graph.Run;
import elea.product.timing.TimedRun;
import elea.storage.Undecided;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/**
 * Finds the run that shows an extremum. With stopwatches the zones give only an outer bound, and that is the extremum
 * only if a real run reaches it.
 */
final class RealExtremum {
    private final StateSpace space;
    private final Condition where;
    private final boolean supremum;
    private final IntFunction<Condition> asGoodAs;

    /** @param asGoodAs gives the condition that the value has reached a level, from below for a supremum */
    RealExtremum(StateSpace space, Condition where, boolean supremum, IntFunction<Condition> asGoodAs) {
        this.space = space;
        this.where = where;
        this.supremum = supremum;
        this.asGoodAs = asGoodAs;
    }

    /** See {@link #reaching}. */
    Trace attaining(Run path, int level, String outerBound) {
        return Traces.finite(space.engine().product, reaching(path, asGoodAs.apply(level), other -> true, outerBound));
    }

    /**
     * A run to a state of the query's condition that also meets another.
     *
     * @param path where the zones have such a state
     * @param wanted with stopwatches, a further test of the run's path
     * @param outerBound what the zones say, such as {@code <=9}; empty if they give no bound
     * @throws Undecided with the bounds that are known, if no real run is found
     */
    TimedRun reaching(Run path, Condition more, Predicate<Run> wanted, String outerBound) {
        return space.tryToTime(path, whereAnd(more), wanted)
                .orElseThrow(() -> new Undecided("the value is not known exactly: the approximation of the stopwatches "
                        + (outerBound.isEmpty() ? "gives no bound" : "shows that it is " + outerBound) + ", and "
                        + innerBound(path)));
    }

    private String innerBound(Run spurious) {
        Optional<TimedRun> any = space.tryToTime(spurious, space.compile(where), other -> true);
        if (any.isEmpty()) {
            return "no real run was found that satisfies the query's condition";
        }
        // Bisection, on levels that grow with the sign.
        int sign = supremum ? 1 : -1;
        long reached = -Network.MAX_CLOCK_CONSTANT;
        if (!reaches(any.get().run(), sign * reached)) {
            return "a real run satisfies the query's condition";
        }
        for (long missed = Network.MAX_CLOCK_CONSTANT + 1L; missed - reached > 1; ) {
            long middle = (reached + missed) / 2;
            if (reaches(any.get().run(), sign * middle)) {
                reached = middle;
            } else {
                missed = middle;
            }
        }
        return "a real run reaches " + sign * reached;
    }

    private boolean reaches(Run path, long level) {
        return space.along(path, whereAnd(asGoodAs.apply((int) level))) != null;
    }

    private StateFormula whereAnd(Condition more) {
        return space.compile(new Condition.All(List.of(where, more)));
    }
}
