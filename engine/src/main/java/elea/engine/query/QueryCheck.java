package elea.engine.query;

import elea.engine.input.Options;
import elea.engine.plan.ResourceMonitor;
import elea.engine.result.Finding;
import elea.engine.result.Trace;
import elea.engine.result.Verdict;
import elea.engine.result.Warning;
import elea.frontend.network.Condition;
import elea.frontend.network.Network;
import elea.frontend.network.Query;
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
        return query.accept(new Admission(text));
    }

    private final class Admission implements Query.Visitor<Function<ResourceMonitor, Finding>> {
        private final String text;

        Admission(String text) {
            this.text = text;
        }

        @Override
        public Function<ResourceMonitor, Finding> possibly(Query.Possibly query) {
            return reach(query.goal(), true);
        }

        @Override
        public Function<ResourceMonitor, Finding> invariantly(Query.Invariantly query) {
            return reach(query.invariant().negate(), false);
        }

        @Override
        public Function<ResourceMonitor, Finding> potentiallyAlways(Query.PotentiallyAlways query) {
            return onPaths(new PathCheck(network, options, null, query.invariant(), true, text));
        }

        @Override
        public Function<ResourceMonitor, Finding> eventually(Query.Eventually query) {
            return onPaths(new PathCheck(network, options, null, query.goal().negate(), false, text));
        }

        @Override
        public Function<ResourceMonitor, Finding> leadsTo(Query.LeadsTo query) {
            return onPaths(new PathCheck(
                    network, options, query.trigger(), query.goal().negate(), false, text));
        }

        @Override
        public Function<ResourceMonitor, Finding> integerExtremum(Query.IntegerExtremum query) {
            return onStates(Extrema.ofInteger(query, spaces));
        }

        @Override
        public Function<ResourceMonitor, Finding> clockExtremum(Query.ClockExtremum query) {
            return onStates(Extrema.ofClock(query, spaces));
        }

        @Override
        public Function<ResourceMonitor, Finding> unsupported(Query.Unsupported query) {
            return monitor -> Finding.undecided(Verdict.UNSUPPORTED, query.reason());
        }
    }

    private Function<ResourceMonitor, Finding> reach(Condition goal, boolean holdsIfFound) {
        StateSpaces.Booking booking = spaces.bookUntil(goal);
        return onStates(monitor -> booking.use(monitor, space -> {
            Trace witness = new GoalSearch(space, goal).find(monitor);
            return Finding.of(holdsIfFound == (witness != null), witness);
        }));
    }

    private Function<ResourceMonitor, Finding> onStates(Function<ResourceMonitor, Finding> work) {
        return monitor -> warnIf(work.apply(monitor), spaces.areEmpty());
    }

    private Function<ResourceMonitor, Finding> onPaths(PathCheck check) {
        return apart(monitor -> warnIf(check.check(monitor), check.isStartless()));
    }

    private static Finding warnIf(Finding finding, boolean noInitialState) {
        return noInitialState
                ? finding.with(new Warning(
                        "vacuous",
                        "the model has no initial state, so the query is decided on no state at all; look for an"
                                + " invariant of an initial location that fails at time 0"))
                : finding;
    }

    /** Wraps work that has a search of its own, and may need the memory that earlier queries have filled. */
    public Function<ResourceMonitor, Finding> apart(Function<ResourceMonitor, Finding> work) {
        return monitor -> {
            spaces.makeRoom(null);
            return work.apply(monitor);
        };
    }
}
