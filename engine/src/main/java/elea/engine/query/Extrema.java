package elea.engine.query;

import elea.emptiness.store.Nodes;
import elea.engine.plan.ResourceMonitor;
import elea.engine.plan.StateSpace;
import elea.engine.result.Finding;
import elea.engine.result.Trace;
import elea.engine.trace.Traces;
import elea.frontend.Query;
import elea.frontend.network.Condition;
import elea.frontend.network.Expr;
import elea.frontend.network.Network;
import elea.frontend.network.Relation;
import elea.product.Product;
import elea.product.StateFormula;
import elea.product.timing.Pumping;
import elea.product.timing.TimedRun;
import elea.storage.Undecided;
import elea.zones.Bound;
import elea.zones.Dbm;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Answers {@code sup} and {@code inf}. */
final class Extrema {
    private static final int GROWTH = 4;

    private final Query.ClockExtremum query;
    private final StateSpaces spaces;

    /** The best value so far, of which larger is better, and the node that has it. */
    private static final class Best {
        long value = Long.MIN_VALUE;
        int node = Nodes.NONE;

        void offer(long newValue, int newNode) {
            if (newValue > value) {
                value = newValue;
                node = newNode;
            }
        }
    }

    private Extrema(Query.ClockExtremum query, StateSpaces spaces) {
        this.query = query;
        this.spaces = spaces;
    }

    static Function<ResourceMonitor, Finding> ofInteger(Query.IntegerExtremum query, StateSpaces spaces) {
        StateSpaces.Booking booking = spaces.book(List.of(query.where(), new Condition.Test(query.value())));
        long sign = query.supremum() ? 1 : -1;
        return monitor -> booking.use(monitor, space -> {
            StateFormula where = space.compile(query.where());
            Product product = space.engine().product;
            int value = product.model().code().compiler().expression(query.value());
            Nodes nodes = space.nodes();
            Best best = new Best();
            space.search(node -> {
                if (space.meets(where, nodes, node)) {
                    best.offer(sign * product.evaluate(nodes.state(node), value), node);
                }
                return false;
            });
            monitor.freeze();
            return best.node == Nodes.NONE
                    ? valued("none", null)
                    : valued((query.supremum() ? "<=" : ">=") + sign * best.value, trace(space, best.node, where));
        });
    }

    static Function<ResourceMonitor, Finding> ofClock(Query.ClockExtremum query, StateSpaces spaces) {
        Extrema extrema = new Extrema(query, spaces);
        StateSpaces.Booking plain = spaces.alone(List.of(query.where()));
        return monitor -> extrema.search(plain.largestConstant(monitor), monitor);
    }

    /**
     * An abstraction that observes a constant keeps the clock's values up to it. The constant grows until the extremum
     * lies below it, or until a run that passes it can be pumped.
     */
    private Finding search(long ownConstants, ResourceMonitor monitor) {
        for (long horizon = 2 * ownConstants + 2; ; horizon *= GROWTH) {
            int observed = (int) Math.min(horizon, Network.MAX_CLOCK_CONSTANT);
            Optional<Finding> finding = spaces.alone(List.of(query.where(), asGoodAs(observed, false)))
                    .use(monitor, space -> within(observed, ownConstants, space, monitor));
            if (finding.isPresent()) {
                return finding.get();
            } else if (observed == Network.MAX_CLOCK_CONSTANT) {
                throw new Undecided("the value lies beyond the limit of 2^30 on clock constants");
            }
        }
    }

    private Optional<Finding> within(int horizon, long ownConstants, StateSpace space, ResourceMonitor monitor) {
        StateFormula where = space.compile(query.where());
        Product product = space.engine().product;
        int clock = product.model().code().compiler().clockNumber(query.clock());
        Nodes nodes = space.nodes();
        Best best = new Best();
        long edge = Bound.of(query.supremum() ? horizon : -horizon, false);
        space.search(node -> {
            for (Dbm zone : space.within(where, nodes, node)) {
                int x = product.evaluate(nodes.state(node), clock);
                best.offer(query.supremum() ? zone.get(x, 0) : zone.get(0, x), node);
            }
            return query.supremum() && best.value > edge;
        });
        monitor.freeze();
        if (best.node == Nodes.NONE) {
            return Optional.of(valued("none", null));
        }
        if (query.supremum() && best.value > edge) {
            TimedRun beyond = space.time(space.nodes().runTo(best.node), whereAnd(asGoodAs(horizon, true), space));
            Pumping pumping = new Pumping(product, ownConstants, space.engine().budget);
            boolean unbounded = pumping.raises(beyond, product.evaluate(nodes.state(best.node), clock));
            return unbounded ? Optional.of(valued("unbounded", null)) : Optional.empty();
        }
        if (!query.supremum() && best.value < edge) {
            return Optional.empty();
        }
        int value = (int) Math.abs(Bound.constant(best.value));
        boolean strict = Bound.isStrict(best.value);
        // A bound that is not attained is shown by a run that comes within one unit of it.
        Condition near = asGoodAs(!strict ? value : query.supremum() ? value - 1 : value + 1, strict);
        String relation = (query.supremum() ? "<" : ">") + (strict ? "" : "=");
        return Optional.of(valued(relation + value, trace(space, best.node, whereAnd(near, space))));
    }

    private Condition asGoodAs(int value, boolean strictly) {
        Relation worse = strictly ? Relation.AT_MOST : Relation.LESS;
        if (!query.supremum()) {
            worse = strictly ? Relation.AT_LEAST : Relation.GREATER;
        }
        return new Condition.ClockComparison(
                query.clock(),
                null,
                worse.negate(),
                new Expr.Constant(value),
                query.clock().span());
    }

    private StateFormula whereAnd(Condition more, StateSpace space) {
        return space.compile(new Condition.All(List.of(query.where(), more)));
    }

    private static Trace trace(StateSpace space, int node, StateFormula end) {
        return Traces.finite(space.engine().product, space.time(space.nodes().runTo(node), end));
    }

    private static Finding valued(String value, @Nullable Trace trace) {
        return Finding.of(true, trace).withValue(value);
    }
}
