package elea.tests.oracle;

import elea.api.Options;
import elea.frontend.network.Condition;
import elea.frontend.network.Expr;
import elea.tests.oracle.Graphs.Link;
import elea.tests.oracle.RegionGraph.Node;
import elea.tests.semantics.Move;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the flaws of a network on its region graph. */
public final class LintOracle {
    private final Regions regions;

    public LintOracle(Regions regions) {
        this.regions = regions;
    }

    /** Time is bounded on just those paths that tick finitely often. */
    public boolean hasZenoRun() {
        return regions.ask(0, true, graph -> hasZenoRunFrom(graph.reachableNodes()));
    }

    private boolean hasZenoRunFrom(Collection<Node> sources) {
        Function<Node, List<Link<Node>>> withoutTicks = node -> Stream.concat(
                        node.delays().stream()
                                .filter(delay -> !delay.ticks())
                                .map(delay -> new Link<>(delay.target(), 0)),
                        node.arcs().stream().map(arc -> new Link<>(arc.target(), 1)))
                .toList();
        return Graphs.hasCycle(sources, withoutTicks, 1, regions.maxNodes());
    }

    public boolean hasTimelock() {
        return regions.ask(graph -> graph.reachableNodes().stream().anyMatch(LintOracle::isTimelock));
    }

    public boolean hasDeadlock() {
        return regions.ask(graph -> graph.reachableNodes().stream().anyMatch(LintOracle::isDeadlock));
    }

    public static boolean isTimelock(Node node) {
        return node.isDeadlocked() && !node.mayIdle(Options.Idle.ANYWHERE);
    }

    public static boolean isDeadlock(Node node) {
        return node.isDeadlocked() && node.mayIdle(Options.Idle.ANYWHERE);
    }

    public boolean reaches(int process, int location) {
        Condition there = new Condition.Test(new Expr.At(process, Set.of(location)));
        return regions.ask(graph -> graph.reachableNodes().stream().anyMatch(node -> node.satisfies(there)));
    }

    public Set<Move> takenEdges() {
        return regions.ask(graph -> graph.reachableNodes().stream()
                .flatMap(node -> node.arcs().stream())
                .flatMap(arc -> arc.moves().stream())
                .collect(Collectors.toSet()));
    }
}
