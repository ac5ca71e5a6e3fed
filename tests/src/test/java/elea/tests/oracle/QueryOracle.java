package elea.tests.oracle;

import elea.frontend.network.Condition;
import elea.frontend.network.Query;
import elea.tests.oracle.Graphs.Link;
import elea.tests.oracle.RegionGraph.Node;
import elea.tests.semantics.TooLarge;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Answers queries. */
public final class QueryOracle {
    private final Regions regions;

    public QueryOracle(Regions regions) {
        this.regions = regions;
    }

    /** Gives {@code holds}, {@code violated}, or the value of a {@code sup} or {@code inf}. */
    public String answer(Query query) {
        if (query instanceof Query.IntegerExtremum extremum) {
            return regions.ask(graph -> extremum(graph, extremum));
        }
        if (query instanceof Query.ClockExtremum extremum) {
            return extremum.supremum() && growsWithoutBound(extremum)
                    ? "unbounded"
                    : regions.ask(graph -> extremum(graph, extremum));
        }
        return regions.ask(graph -> holds(graph, query)) ? "holds" : "violated";
    }

    private boolean holds(RegionGraph graph, Query query) {
        if (query instanceof Query.Possibly possibly) {
            return !reachable(graph, possibly.goal()).isEmpty();
        }
        if (query instanceof Query.Invariantly invariantly) {
            return graph.reachableNodes().stream().allMatch(node -> node.satisfies(invariantly.invariant()));
        }
        if (query instanceof Query.PotentiallyAlways always) {
            return startsMaximalPath(graph.initialNodes(), node -> node.satisfies(always.invariant()));
        }
        if (query instanceof Query.Eventually eventually) {
            return !startsMaximalPath(graph.initialNodes(), node -> !node.satisfies(eventually.goal()));
        }
        Query.LeadsTo leadsTo = (Query.LeadsTo) query;
        return !startsMaximalPath(reachable(graph, leadsTo.trigger()), node -> !node.satisfies(leadsTo.goal()));
    }

    private static List<Node> reachable(RegionGraph graph, Condition condition) {
        return graph.reachableNodes().stream()
                .filter(node -> node.satisfies(condition))
                .toList();
    }

    /**
     * A last delay that never ends is a loop on the last region, and a timelock is given one. So is the last region
     * below a strict invariant, if it has no step.
     */
    private boolean startsMaximalPath(List<Node> sources, Predicate<Node> throughout) {
        Function<Node, List<Link<Node>>> links = node -> {
            if (!throughout.test(node)) {
                return List.of();
            }
            List<Node> successors = node.successors();
            return linksTo(successors.isEmpty() && !node.hasStep() ? List.of(node) : successors);
        };
        return Graphs.hasCycle(sources, links, 0, regions.maxNodes());
    }

    private static List<Link<Node>> linksTo(List<Node> targets) {
        return targets.stream().map(target -> new Link<>(target, 0)).toList();
    }

    private static String extremum(RegionGraph graph, Query.IntegerExtremum query) {
        IntStream values = reachable(graph, query.where()).stream()
                .mapToInt(node -> node.evaluator(List.of()).value(query.value()));
        OptionalInt best = query.supremum() ? values.max() : values.min();
        return best.isEmpty() ? "none" : (query.supremum() ? "<=" : ">=") + best.getAsInt();
    }

    /** Raises the clock's ceiling until the extreme value lies below it. */
    private static String extremum(RegionGraph graph, Query.ClockExtremum query) {
        int clock = clock(query);
        IntStream codes = reachable(graph, query.where()).stream()
                .mapToInt(node -> node.region().code(clock));
        OptionalInt best = query.supremum() ? codes.max() : codes.min();
        if (best.isEmpty()) {
            return "none";
        }
        int code = best.getAsInt();
        if (code > 2 * graph.ceilings().of(clock + 1, 0)) {
            throw new Ceilings.TooLow(clock + 1, 0, 0);
        }
        long grains = query.supremum() ? (code + 1) / 2 : code / 2;
        return (query.supremum() ? "<" : ">")
                + (code % 2 == 0 ? "=" : "")
                + grains * graph.ceilings().grain();
    }

    /** Whether a cycle lets time pass and then leads to the query's states, all without setting the clock. */
    private boolean growsWithoutBound(Query.ClockExtremum query) {
        int clock = clock(query);
        Function<Node, List<Link<Node>>> keepingClock = node -> {
            List<Link<Node>> links = new ArrayList<>();
            node.delays()
                    .forEach(delay ->
                            links.add(new Link<>(delay.target(), delay.ticks() && !node.stops(clock) ? 1 : 0)));
            node.arcs().stream()
                    .filter(arc -> (arc.assigned() >> clock & 1) == 0)
                    .forEach(arc -> links.add(new Link<>(arc.target(), 0)));
            return links;
        };
        return regions.ask(0, true, graph -> {
            Map<Node, List<Node>> predecessors = new HashMap<>();
            for (Node node : graph.reachableNodes()) {
                for (Link<Node> link : keepingClock.apply(node)) {
                    predecessors
                            .computeIfAbsent(link.target(), target -> new ArrayList<>())
                            .add(node);
                }
            }
            Set<Node> leading = Graphs.reachable(
                    reachable(graph, query.where()), node -> predecessors.getOrDefault(node, List.of()));
            return Graphs.hasCycle(
                    leading,
                    node -> leading.contains(node) ? keepingClock.apply(node) : List.of(),
                    1,
                    regions.maxNodes());
        });
    }

    private static int clock(Query.ClockExtremum query) {
        if (!query.clock().indices().isEmpty()) {
            throw new TooLarge("the clock of an extremum has a variable index");
        }
        return query.clock().base();
    }
}
