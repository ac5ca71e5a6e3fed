package elea.engine.lint;

import elea.emptiness.store.Nodes;
import elea.engine.input.Options;
import elea.engine.plan.Engine;
import elea.engine.plan.Guarantee;
import elea.engine.plan.Planner;
import elea.engine.plan.Question;
import elea.engine.plan.ResourceMonitor;
import elea.engine.plan.StateSpace;
import elea.frontend.drawing.Drawing;
import elea.frontend.network.Condition;
import elea.frontend.network.Edge;
import elea.frontend.network.Location;
import elea.frontend.network.Network;
import elea.frontend.network.TimedProcess;
import elea.product.analysis.ClockUse;
import elea.product.analysis.EdgeNumbers;
import elea.product.graph.StateGraph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Finds the locations and edges that play no part. It goes by the edges as written, and names each cause once. */
final class DeadParts {
    private final List<TimedProcess> processes;
    private final List<Drawing> drawings;
    private final Partners partners;
    private final Flaws flaws;
    private final List<BitSet> reached = new ArrayList<>();

    private final BitSet taken = new BitSet();

    private final EdgeNumbers numbers;

    DeadParts(Network network, List<Drawing> drawings, Partners partners, Flaws flaws) {
        this.drawings = drawings;
        this.partners = partners;
        this.flaws = flaws;
        processes = network.processes();
        numbers = new EdgeNumbers(network);
        for (int p = 0; p < processes.size(); p++) {
            reached.add(new BitSet());
        }
    }

    /** The edges without a partner, which need no search. */
    void reportLoneEdges() {
        Flaws.Kind lone = flaws.new Kind("no-partner", "check the name and the direction on both sides");
        for (int p = 0; p < processes.size(); p++) {
            for (Drawing.Arrow arrow : drawings.get(p).arrows()) {
                String event = arrow.captions().stream()
                        .filter(caption -> caption.role() == Drawing.Role.EVENT)
                        .map(caption -> "`" + caption.text() + "`")
                        .findFirst()
                        .orElse("this edge");
                if (isAll(p, arrow, partners::isBlocked)) {
                    lone.add(
                            arrow.span(),
                            processes.get(p).name(),
                            "in %s, " + event + " has no partner, so the edge is never taken");
                } else if (isAll(p, arrow, partners::isUnheard)) {
                    lone.add(
                            arrow.span(),
                            processes.get(p).name(),
                            "in %s, the broadcast " + event + " has no receiver");
                }
            }
        }
        lone.report();
    }

    /** A faulty index of a channel makes an edge that synchronises with nothing; it does not count here. */
    private boolean isAll(int process, Drawing.Arrow arrow, BiPredicate<Integer, Edge> test) {
        List<Edge> edges = arrow.edges().stream()
                .map(processes.get(process).edges()::get)
                .filter(Edge::synchronised)
                .toList();
        return !edges.isEmpty() && edges.stream().allMatch(edge -> test.test(process, edge));
    }

    /** Explores the state space until every location and edge has played its part. */
    void search(ClockUse use, Options options, ResourceMonitor monitor) {
        Planner planner = new Planner(Question.states(use).needing(Guarantee.EXACT_PATHS), options);
        Engine engine = Engine.withoutAutomaton(planner, monitor, monitor.budget());
        StateSpace space = StateSpace.of(engine);
        Nodes nodes = space.nodes();
        StateGraph.Sink noting = (action, target, zone) -> {
            for (int edge : engine.graph.action(action).edges()) {
                taken.set(edge);
            }
        };
        engine.run(() -> space.search(node -> {
            int state = nodes.state(node);
            boolean open = false;
            for (int p = 0; p < processes.size(); p++) {
                int own = engine.product.location(state, p);
                reached.get(p).set(own);
                open = open || hasUntakenEdge(p, own);
            }
            // The search forgets the steps that lead to nothing new.
            if (open) {
                nodes.expand(node, noting);
            }
            return taken.nextClearBit(0) == numbers.count() && isAllReached();
        }));
        if (nodes.size() == 0) {
            reportNoStart();
        } else {
            reportUnused();
        }
    }

    private boolean isAllReached() {
        return IntStream.range(0, processes.size())
                .allMatch(p -> reached.get(p).nextClearBit(0)
                        == processes.get(p).locations().size());
    }

    private boolean hasUntakenEdge(int process, int location) {
        for (int e = taken.nextClearBit(numbers.of(process, 0));
                e < numbers.count() && numbers.process(e) == process;
                e = taken.nextClearBit(e + 1)) {
            if (numbers.edge(e).source() == location) {
                return true;
            }
        }
        return false;
    }

    private void reportNoStart() {
        Location first = processes.stream()
                .flatMap(process -> process.locations().stream())
                .filter(Location::initial)
                .min(Comparator.comparing(location -> location.invariant().equals(Condition.TRUE)))
                .orElseThrow();
        flaws.report(
                "no-initial-state",
                first.span(),
                "the model cannot start: the invariants of the initial locations do not hold at time 0",
                "check this invariant and the others against the initial values",
                null);
    }

    private void reportUnused() {
        Flaws.Kind locations = flaws.new Kind("unreachable-location", "check the edges that lead to it, or remove it");
        Flaws.Kind edges = flaws
        .new Kind("untaken-edge", "check its guard, the invariant of its target and its partners, or remove it");
        for (int p = 0; p < processes.size(); p++) {
            TimedProcess process = processes.get(p);
            List<Location> all = process.locations();
            for (int l = reached.get(p).nextClearBit(0);
                    l < all.size();
                    l = reached.get(p).nextClearBit(l + 1)) {
                locations.add(
                        all.get(l).span(),
                        process.name(),
                        "in %s, the location `" + all.get(l).name() + "` is never reached");
            }
            int owner = p;
            for (Drawing.Arrow arrow : drawings.get(p).arrows()) {
                if (reached.get(p).get(arrow.source())
                        && !isAll(p, arrow, partners::isBlocked)
                        && arrow.edges().stream().noneMatch(edge -> taken.get(numbers.of(owner, edge)))) {
                    edges.add(
                            arrow.span(),
                            process.name(),
                            "in %s, the edge from `" + all.get(arrow.source()).name() + "` to `"
                                    + all.get(arrow.target()).name() + "` is never taken");
                }
            }
        }
        locations.report();
        edges.report();
    }
}
