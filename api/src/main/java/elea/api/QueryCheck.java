package elea.api;

import elea.frontend.Query;
import elea.frontend.network.Condition;
import elea.frontend.network.Network;
import java.util.function.Function;

/** Answers UPPAAL's queries. */
final class QueryCheck {
    private final Network network;
    private final Options options;

    QueryCheck(Network network, Options options) {
        this.network = network;
        this.options = options;
    }

    /** Refuses what cannot be answered soundly, and returns the work that remains. */
    Function<Meter, Finding> admit(Query query) {
        if (query instanceof Query.Possibly possibly) {
            return reach(possibly.goal(), true);
        } else if (query instanceof Query.Invariantly invariantly) {
            return reach(invariantly.invariant().negate(), false);
        }
        String reason =
                query instanceof Query.Unsupported unsupported ? unsupported.reason() : "only E<> and A[] are answered";
        return meter -> Finding.undecided(Verdict.UNSUPPORTED, reason);
    }

    private Function<Meter, Finding> reach(Condition goal, boolean holdsIfFound) {
        GoalSearch search = new GoalSearch(network, goal, options);
        return meter -> {
            Trace witness = search.find(meter);
            return Finding.of(holdsIfFound == (witness != null), witness);
        };
    }
}
