package elea.engine.lint;

import elea.emptiness.store.Nodes;
import elea.engine.input.Options;
import elea.engine.plan.Engine;
import elea.engine.plan.Guarantee;
import elea.engine.plan.Planner;
import elea.engine.plan.Question;
import elea.engine.plan.ResourceMonitor;
import elea.engine.plan.StateSpace;
import elea.engine.result.Rational;
import elea.engine.result.Trace;
import elea.engine.trace.TraceReader;
import elea.engine.trace.Traces;
import elea.frontend.network.Condition;
import elea.frontend.network.Location;
import elea.frontend.network.Network;
import elea.product.Product;
import elea.product.StateFormula;
import elea.product.analysis.ClockUse;
import elea.product.graph.Run;
import elea.product.timing.TimedRun;
import elea.storage.Undecided;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds a state from which no step is ever possible: one where time stops too, and one where it goes on. */
final class DeadEnds {
    private final ClockUse use;
    private final Network network;
    private final Flaws flaws;

    /** Whether time goes on, for each kind that has been reported. */
    private final Set<Boolean> found = new HashSet<>();

    DeadEnds(ClockUse use, Flaws flaws) {
        this.use = use;
        this.flaws = flaws;
        network = use.network();
    }

    void search(Options options, ResourceMonitor monitor) {
        if (use.comparesStopwatches()) {
            throw new Undecided("a difference of clocks involves a stopwatch, so no zone says where no step is left");
        }
        Question question = Question.states(use).needing(Guarantee.DEADLOCKS).needing(Guarantee.EXACT_PATHS);
        Engine engine = Engine.withoutAutomaton(new Planner(question, options), monitor, monitor.budget());
        Product product = engine.product;
        StateSpace space = StateSpace.of(engine);
        StateFormula stuck = space.compile(new Condition.Deadlock(false));
        Nodes nodes = space.nodes();
        List<String> spurious = new ArrayList<>();
        engine.run(() -> space.search(node -> {
            boolean endless = product.waitsForEver(nodes.state(node));
            if (!found.contains(endless) && space.meets(stuck, nodes, node)) {
                Predicate<Run> sameKind = path -> product.waitsForEver(path.state(path.steps())) == endless;
                found.add(endless);
                TimedRun timed =
                        space.tryToTime(nodes.runTo(node), stuck, sameKind).orElse(null);
                if (timed == null) {
                    spurious.add(endless ? "deadlock" : "timelock");
                    return found.size() == 2;
                }
                if (endless) {
                    reportDeadlock(Traces.finite(product, timed));
                } else {
                    reportTimelock(Traces.maximal(product, timed, List.of()));
                }
            }
            return found.size() == 2;
        }));
        if (!spurious.isEmpty()) {
            throw new Undecided("the approximation of the stopwatches has a " + String.join(" and a ", spurious)
                    + " that no real run was found to reach");
        }
    }

    private TraceReader atEnd(Trace trace) {
        TraceReader reader = new TraceReader(network);
        reader.start(trace.initial());
        trace.steps().forEach(reader::follow);
        reader.delay(trace.lastDelay());
        return reader;
    }

    private Location location(TraceReader reader, int process) {
        return network.processes().get(process).locations().get(reader.location(process));
    }

    private String name(TraceReader reader, int process) {
        return "`" + network.processes().get(process).name() + "."
                + location(reader, process).name() + "`";
    }

    /** It points at the process that moved last. */
    private void reportDeadlock(Trace trace) {
        TraceReader reader = atEnd(trace);
        int steps = trace.steps().size();
        int process = steps == 0
                ? 0
                : reader.process(trace.steps().get(steps - 1).moves().get(0).process());
        List<String> all = IntStream.range(0, network.processes().size())
                .mapToObj(p -> name(reader, p))
                .toList();
        flaws.report(
                "deadlock",
                location(reader, process).span(),
                "no step is ever possible again in " + Flaws.list(all) + ", although time goes on",
                "unless the model is meant to end here, look at the guards and partners of the edges from there",
                trace);
    }

    /** It points at an urgent location, or else at the invariant that runs out first. */
    private void reportTimelock(Trace trace) {
        TraceReader reader = atEnd(trace);
        int culprit = 0;
        String cause = "an urgent channel stops time";
        Rational least = null;
        for (int p = 0; p < network.processes().size(); p++) {
            Location location = location(reader, p);
            if (location.urgency() != Location.Urgency.NONE) {
                boolean committed = location.urgency() == Location.Urgency.COMMITTED;
                culprit = p;
                cause = name(reader, p) + " is " + (committed ? "committed" : "urgent") + " and stops time";
                least = Rational.of(-1);
                if (committed) {
                    break;
                }
            }
            for (long bound : Objects.requireNonNull(reader.constraints(reader.compile(location.invariant())))) {
                Rational room = reader.timeLeft(bound).orElse(null);
                // The trace has waited as long as it could, so a bound that is further off is not what stops it.
                if (room != null && room.compareTo(least == null ? Rational.of(1) : least) < 0) {
                    culprit = p;
                    cause = "the invariant of " + name(reader, p) + " stops time";
                    least = room;
                }
            }
        }
        flaws.report(
                "timelock",
                location(reader, culprit).span(),
                cause + ", and no step is possible",
                "formulas ignore every behaviour that ends here; add the edge that is missing, or let time pass",
                trace);
    }
}
