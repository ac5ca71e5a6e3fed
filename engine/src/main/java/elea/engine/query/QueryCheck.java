package elea.engine.query;

import elea.engine.input.Options;
import elea.engine.plan.ResourceMonitor;
import elea.engine.result.Finding;
import elea.engine.result.Trace;
import elea.engine.result.Verdict;
import elea.frontend.Query;
import elea.frontend.network.Condition;
import elea.frontend.network.Network;
import java.util.List;
import java.util.function.Function;

/** Answers UPPAAL's queries. */
public final class QueryCheck {
    private final Network network;
    private final Options options;
    private final StateSpaces spaces;

    public QueryCheck(Network network, Options options) {
        this.network = network;
        this.options = options;
        spaces = new StateSpaces(network, options);
    }

    /** Refuses what cannot be answered soundly, and returns the work that remains. */
    public Function<ResourceMonitor, Finding> admit(Query query, String text) {
        if (query instanceof Query.Possibly possibly) {
            return reach(possibly.goal(), true);
        } else if (query instanceof Query.Invariantly invariantly) {
            return reach(invariantly.invariant().negate(), false);
        } else if (query instanceof Query.PotentiallyAlways always) {
            return apart(new PathCheck(network, options, null, always.invariant(), true, text)::check);
        } else if (query instanceof Query.Eventually eventually) {
            return apart(new PathCheck(network, options, null, eventually.goal().negate(), false, text)::check);
        } else if (query instanceof Query.LeadsTo leads) {
            return apart(new PathCheck(
                    network, options, leads.trigger(), leads.goal().negate(), false, text)::check);
        } else if (query instanceof Query.IntegerExtremum extremum) {
            return Extrema.ofInteger(extremum, spaces);
        } else if (query instanceof Query.ClockExtremum extremum) {
            return Extrema.ofClock(extremum, spaces);
        }
        return monitor -> Finding.undecided(Verdict.UNSUPPORTED, ((Query.Unsupported) query).reason());
    }

    private Function<ResourceMonitor, Finding> reach(Condition goal, boolean holdsIfFound) {
        StateSpaces.Booking booking = spaces.book(List.of(goal));
        return monitor -> booking.use(monitor, space -> {
            Trace witness = new GoalSearch(space, goal).find(monitor);
            return Finding.of(holdsIfFound == (witness != null), witness);
        });
    }

    /** Wraps work that has a search of its own, and may need the memory that earlier queries have filled. */
    public Function<ResourceMonitor, Finding> apart(Function<ResourceMonitor, Finding> work) {
        return monitor -> {
            spaces.makeRoom(null);
            return work.apply(monitor);
        };
    }
}
