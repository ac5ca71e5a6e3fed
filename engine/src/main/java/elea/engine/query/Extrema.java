package elea.engine.query;

import elea.emptiness.store.Nodes;
import elea.engine.plan.Engine;
import elea.engine.plan.ResourceMonitor;
import elea.engine.plan.StateSpace;
import elea.engine.result.Finding;
import elea.engine.result.Trace;
import elea.engine.trace.Traces;
import elea.frontend.network.Condition;
import elea.frontend.network.Expr;
import elea.frontend.network.Network;
import elea.frontend.network.Operator;
import elea.frontend.network.Query;
import elea.frontend.network.Relation;
import elea.product.Product;
import elea.product.StateFormula;
import elea.product.code.Compiler;
import elea.product.graph.Run;
import elea.product.timing.Concretiser;
import elea.product.timing.Pumping;
import elea.product.timing.TimedRun;
import elea.storage.Undecided;
import elea.zones.Bound;
import elea.zones.Dbm;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Answers {@code sup} and {@code inf}. */
final class Extrema {
    private static final int GROWTH = 4;

    /** With stopwatches a loop may never repeat its clock values, and so never be pumped. Each turn costs more to time. */
    private static final int MOST_TURNS = 256;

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
            if (best.node == Nodes.NONE) {
                return valued("none", null);
            }
            Operator atLeast = query.supremum() ? Operator.AT_LEAST : Operator.AT_MOST;
            RealExtremum real = new RealExtremum(
                    space,
                    query.where(),
                    query.supremum(),
                    level -> new Condition.Test(
                            new Expr.Binary(atLeast, query.value(), new Expr.Constant(level), query.span())));
            int extremum = (int) (sign * best.value);
            String bound = (query.supremum() ? "<=" : ">=") + extremum;
            return valued(bound, real.attaining(nodes.runTo(best.node), extremum, bound));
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
        Run path = nodes.runTo(best.node);
        RealExtremum real = new RealExtremum(space, query.where(), query.supremum(), level -> asGoodAs(level, false));
        if (query.supremum() && best.value > edge) {
            TimedRun beyond = real.reaching(path, asGoodAs(horizon, true), other -> true, "");
            Engine engine = space.engine();
            int last = beyond.run().state(beyond.run().steps());
            int x = product.evaluate(last, clock);
            boolean waits = where.isDiscrete()
                    && product.waitsForEver(last)
                    && !product.stopped(last).get(x);
            boolean unbounded = waits || new Pumping(product, ownConstants, engine.budget).raises(beyond, x);
            if (!unbounded && product.hasStopwatches() && turns(beyond.run()) > MOST_TURNS) {
                throw new Undecided("the value is not known: with the stopwatches, a real run passes " + horizon
                        + ", but no loop was found that raises the clock for ever");
            }
            return unbounded ? Optional.of(valued("unbounded", null)) : Optional.empty();
        }
        if (!query.supremum() && best.value < edge) {
            return Optional.empty();
        }
        int value = (int) Math.abs(Bound.constant(best.value));
        boolean strict = Bound.isStrict(best.value);
        String bound = (query.supremum() ? "<" : ">") + (strict ? "" : "=") + value;
        if (!strict) {
            return Optional.of(valued(bound, real.attaining(path, value, bound)));
        }
        // A bound that is not attained is shown by a run that comes within one unit of it.
        Predicate<Run> approaches = other -> {
            int last = other.state(other.steps());
            long limit = Compiler.constraint(
                    product.evaluate(last, clock), 0, query.supremum() ? Relation.AT_LEAST : Relation.AT_MOST, value);
            return new Concretiser(product, space.engine().budget)
                    .approaches(other, zone -> where.within(last, zone), limit);
        };
        TimedRun near =
                real.reaching(path, asGoodAs(query.supremum() ? value - 1 : value + 1, true), approaches, bound);
        return Optional.of(valued(bound, Traces.finite(product, near)));
    }

    /** How often a run visits the discrete state that it visits most. */
    private static int turns(Run run) {
        Map<Integer, Integer> visits = new HashMap<>();
        for (int i = 0; i <= run.steps(); i++) {
            visits.merge(run.state(i), 1, Integer::sum);
        }
        return Collections.max(visits.values());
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

    private static Finding valued(String value, @Nullable Trace trace) {
        return Finding.of(true, trace).withValue(value);
    }
}
