package elea.tests.oracle;

import elea.api.Options;
import elea.frontend.network.Condition;
import elea.tests.logic.Tableau;
import elea.tests.oracle.Graphs.Link;
import elea.tests.oracle.RegionGraph.Node;
import elea.tests.semantics.Clocks;
import elea.tests.semantics.Move;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Searches the product of a region graph and a tableau for a run that satisfies the tableau's formula. */
public final class Runs {
    /** The phase of a run that has stopped stepping. */
    public static final int IDLING = -1;

    private static final long POSITION = 1L << 62;
    private static final long PACE = 1L << 61;
    private static final int PRODUCT_FACTOR = 4;

    /** How time must behave. All but {@code ANY} need a graph that ticks. */
    public enum Pace {
        ANY,
        DIVERGENT,
        BOUNDED
    }

    /**
     * Which runs count.
     *
     * @param loop the steps that a run must take, round and round; empty if it is free
     * @param throughout what must hold at every moment
     */
    public record Rules(Pace pace, Options.Idle idle, List<List<Move>> loop, Condition throughout) {}

    /**
     * A state of the product, after the tableau has read the last position.
     *
     * @param phase the index of the loop's next step, or {@link #IDLING}
     * @param frozen whether the run has promised not to tick any more
     */
    public record Point(Node node, Tableau.Obligations obligations, int phase, boolean frozen) {}

    private final Regions regions;
    private final Tableau tableau;
    private final Rules rules;

    public Runs(Regions regions, Tableau tableau, Rules rules) {
        this.regions = regions;
        this.tableau = tableau;
        this.rules = rules;
    }

    /** Whether some run from an initial state counts. */
    public boolean exist() {
        return existFrom(this::starts);
    }

    /** Whether some finite behaviour leaves the tableau with no obligations. */
    boolean canDischarge() {
        Function<Point, List<Point>> successors =
                point -> links(point).stream().map(Link::target).toList();
        return regions.ask(
                tableau.clocks(),
                false,
                graph -> Graphs.reachable(starts(graph), successors).stream()
                        .anyMatch(point -> point.obligations().equals(new Tableau.Obligations(0, 0))));
    }

    private List<Point> starts(RegionGraph graph) {
        List<Link<Point>> starts = new ArrayList<>();
        for (Node node : graph.initialNodes()) {
            enter(new Point(node, tableau.initial(), 0, false), List.of(), starts);
        }
        return starts.stream().map(Link::target).toList();
    }

    /** Whether some run from one of these points counts. */
    public boolean existFrom(Function<RegionGraph, List<Point>> starts) {
        long wanted = tableau.allMarks() | POSITION | (rules.pace() == Pace.ANY ? 0 : PACE);
        return regions.ask(
                tableau.clocks(),
                rules.pace() != Pace.ANY,
                graph ->
                        Graphs.hasCycle(starts.apply(graph), this::links, wanted, PRODUCT_FACTOR * regions.maxNodes()));
    }

    private List<Link<Point>> links(Point point) {
        List<Link<Point>> links = new ArrayList<>();
        Node node = point.node();
        Tableau.Obligations obligations = point.obligations();
        if (!node.satisfies(rules.throughout())) {
            return links;
        }
        if (point.phase() == IDLING) {
            enter(point, List.of(), links);
        } else {
            if (node.mayIdle(rules.idle())) {
                // Without time bounds, it makes no difference when the positions of an idling run begin.
                Node from = tableau.clocks() == 0 ? node.last() : node;
                links.add(new Link<>(new Point(from, obligations, IDLING, point.frozen()), 0));
            }
            List<List<Move>> loop = rules.loop();
            int nextPhase = loop.isEmpty() ? 0 : (point.phase() + 1) % loop.size();
            for (RegionGraph.Arc arc : node.arcs()) {
                if (loop.isEmpty() || loop.get(point.phase()).equals(arc.moves())) {
                    enter(new Point(arc.target(), obligations, nextPhase, point.frozen()), arc.moves(), links);
                }
            }
        }
        for (RegionGraph.Delay delay : node.delays()) {
            if (!(delay.ticks() && point.frozen())) {
                long marks = delay.ticks() && rules.pace() == Pace.DIVERGENT ? PACE : 0;
                links.add(new Link<>(new Point(delay.target(), obligations, point.phase(), point.frozen()), marks));
            }
        }
        if (rules.pace() == Pace.BOUNDED) {
            links.add(new Link<>(new Point(node, obligations, point.phase(), true), PACE));
        }
        return links;
    }

    /** Adds a link for each way in which the tableau can read a new position. */
    private void enter(Point position, List<Move> moves, List<Link<Point>> links) {
        Node node = position.node();
        int firstClock = regions.interpreter().clocks();
        List<Tableau.Guess> guesses = tableau.read(
                position.obligations(),
                regions.letter(tableau, node.evaluator(moves)),
                (clock, bound) ->
                        node.region().satisfies(firstClock + clock, Clocks.ZERO, bound.relation(), bound.constant()));
        for (Tableau.Guess guess : guesses) {
            if (guess.started() != 0 && position.phase() == IDLING && !node.mayBranch()) {
                continue;
            }
            Point target = new Point(node.after(guess), guess.next(), position.phase(), position.frozen());
            links.add(new Link<>(target, guess.marks() | POSITION));
        }
    }
}
