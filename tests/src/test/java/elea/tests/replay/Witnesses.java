package elea.tests.replay;

import elea.api.Options;
import elea.api.Trace;
import elea.frontend.network.Condition;
import elea.frontend.network.Query;
import elea.tests.logic.Formula;
import elea.tests.oracle.RegionGraph;
import elea.tests.oracle.RegionGraph.Node;
import elea.tests.oracle.Regions;
import elea.tests.semantics.ModelError;
import elea.tests.semantics.State;
import elea.tests.semantics.Valuation;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks the traces that answer queries. */
public final class Witnesses {
    /** With stopwatches, a loop is followed for so many turns beyond those of its trace. */
    private static final int MORE_TURNS = 12;

    private final Regions regions;
    private final Replay replay;
    private final Trace.Ending ending;

    private Witnesses(Regions regions, Trace trace) {
        this.regions = regions;
        this.replay = new Replay(regions.interpreter(), trace);
        this.ending = trace.ending();
    }

    /** Throws {@link BadTrace} unless the trace proves an existential query, or refutes a universal one. */
    public static void check(Regions regions, Trace trace, Query query) {
        Witnesses witness = new Witnesses(regions, trace);
        if (query instanceof Query.Possibly possibly) {
            witness.reaches(possibly.goal());
        } else if (query instanceof Query.Invariantly invariantly) {
            witness.reaches(invariantly.invariant().negate());
        } else if (query instanceof Query.PotentiallyAlways always) {
            witness.keeps(always.invariant(), null);
        } else if (query instanceof Query.Eventually eventually) {
            witness.keeps(eventually.goal().negate(), null);
        } else if (query instanceof Query.LeadsTo leadsTo) {
            witness.keeps(leadsTo.goal().negate(), leadsTo.trigger());
        } else if (query instanceof Query.ClockExtremum extremum) {
            witness.reaches(extremum.where());
        } else {
            witness.reaches(((Query.IntegerExtremum) query).where());
        }
    }

    /** Throws {@link BadTrace} unless the trace is a finite behaviour, such as the one before a run-time error. */
    public static void checkApproach(Regions regions, Trace trace) {
        try {
            new Witnesses(regions, trace).reaches(Condition.TRUE);
        } catch (ModelError earlier) {
            // A step is found among all those of its state, and another of them may be faulty.
        }
    }

    /** Whether a step after a trace, now or after a delay, is a run-time error. */
    public static boolean leadsToError(Regions regions, Trace trace) {
        try {
            State<Valuation> end = new Replay(regions.interpreter(), trace).end();
            regions.ask(graph -> {
                Node node = graph.nodeOf(end);
                while (!node.equals(node.last())) {
                    node.arcs();
                    node = node.delays().get(0).target();
                }
                return node.arcs();
            });
            return false;
        } catch (ModelError error) {
            return true;
        }
    }

    private void reaches(Condition goal) {
        BadTrace.unless(ending == Trace.Ending.FINITE, "a path to a state ends in " + ending);
        BadTrace.unless(regions.ask(graph -> graph.nodeOf(replay.end()).satisfies(goal)), "it ends short of its goal");
    }

    /** Checks for a maximal path that keeps a condition, from its start or else from a moment with the trigger. */
    private void keeps(Condition kept, @Nullable Condition trigger) {
        BadTrace.unless(ending != Trace.Ending.FINITE, "it is no maximal path");
        if (ending == Trace.Ending.TIMELOCK) {
            BadTrace.unless(regions.ask(graph -> isTimelock(graph.nodeOf(replay.end()))), "it ends in no timelock");
        } else {
            Continuation.check(regions, replay, Options.Idle.ANYWHERE, Formula.TRUE, Condition.TRUE);
            if (ending != Trace.Ending.IDLE) {
                Continuation.check(regions, replay, Options.Idle.ANYWHERE, Formula.TRUE, kept);
            }
        }
        boolean keeps = regions.ask(graph -> {
            List<Node> moments = moments(graph);
            int from = moments.size();
            while (from > 0 && moments.get(from - 1).satisfies(kept)) {
                from--;
            }
            return trigger == null
                    ? from == 0
                    : moments.subList(from, moments.size()).stream().anyMatch(node -> node.satisfies(trigger));
        });
        BadTrace.unless(keeps, "it does not keep its condition");
    }

    /** Below a strict invariant there is no last moment, so there it is enough that no step is left. */
    private static boolean isTimelock(Node end) {
        Node last = end.last();
        boolean hasLastMoment = last.isUrgent() || last.isInstant();
        return end.isDeadlocked() && last.delays().isEmpty() && (end.equals(last) || !hasLastMoment);
    }

    /** The regions that the trace passes through, in order. */
    private List<Node> moments(RegionGraph graph) {
        List<Node> moments = new ArrayList<>();
        State<Valuation> state = null;
        for (Replay.Position position : replay.positions()) {
            if (state != null) {
                waitFor(graph.nodeOf(replay.delay(state, position.delay())), moments);
            }
            state = position.state();
            moments.add(graph.nodeOf(state));
        }
        for (int turn = 0; turn < MORE_TURNS && !regions.areComplete(); turn++) {
            for (Replay.Position position : replay.loop()) {
                state = replay.delay(Objects.requireNonNull(state), position.delay());
                waitFor(graph.nodeOf(state), moments);
                state = replay.step(state, position.moves()).target();
                moments.add(graph.nodeOf(state));
            }
        }
        if (replay.loop().isEmpty()) {
            waitFor(graph.nodeOf(replay.last()).last(), moments);
        }
        return moments;
    }

    private static void waitFor(Node end, List<Node> moments) {
        for (Node node = moments.get(moments.size() - 1); !node.region().isAlike(end.region()); moments.add(node)) {
            node = node.delays().get(0).target();
        }
    }
}
