package elea.tests.oracle;

import elea.api.Options;
import elea.frontend.network.Condition;
import elea.frontend.network.Relation;
import elea.tests.logic.Tableau;
import elea.tests.semantics.Clocks;
import elea.tests.semantics.Evaluator;
import elea.tests.semantics.Fraction;
import elea.tests.semantics.Interpreter;
import elea.tests.semantics.Move;
import elea.tests.semantics.State;
import elea.tests.semantics.Step;
import elea.tests.semantics.TooLarge;
import elea.tests.semantics.Valuation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The region graph of a network, built as it is walked. After the network's clocks come those of a formula, if any, and
 * then perhaps a tick clock, which returns to 0 whenever a unit of time has passed: time diverges on just those paths
 * that tick infinitely often. With stopwatches, {@linkplain GridPoint points of a grid} take the place of regions.
 */
public final class RegionGraph {
    /** A discrete step between two nodes. */
    public record Arc(List<Move> moves, long assigned, Node target) {}

    /** The passing of time, up to the next region. */
    public record Delay(Node target, boolean ticks) {}

    private final Interpreter interpreter;
    private final Ceilings ceilings;
    private final boolean ticking;
    private final int maxNodes;
    private final Map<State<ClockState>, Node> nodes = new HashMap<>();

    RegionGraph(Interpreter interpreter, Ceilings ceilings, boolean ticking, int maxNodes) {
        this.interpreter = interpreter;
        this.ceilings = ceilings;
        this.ticking = ticking;
        this.maxNodes = maxNodes;
    }

    Ceilings ceilings() {
        return ceilings;
    }

    RegionGraph refined(Ceilings.TooLow request) {
        return new RegionGraph(interpreter, ceilings.raised(request), ticking, maxNodes);
    }

    List<Node> initialNodes() {
        return interpreter.initialStates(regionOf(Valuation.zero(ceilings.size() - 1))).stream()
                .map(this::node)
                .toList();
    }

    Set<Node> reachableNodes() {
        return Graphs.reachable(initialNodes(), Node::successors);
    }

    /** The node of an exact state that has the clocks of the network and of the formula. */
    public Node nodeOf(State<Valuation> state) {
        List<Fraction> values = new ArrayList<>(state.clocks().values());
        if (ticking) {
            values.add(Fraction.ZERO);
        }
        return node(new State<>(state.discrete(), regionOf(new Valuation(values))));
    }

    private ClockState regionOf(Valuation valuation) {
        return interpreter.hasRates() ? GridPoint.of(valuation, ceilings) : Region.of(valuation, ceilings);
    }

    private Node node(State<ClockState> state) {
        if (nodes.size() > maxNodes) {
            throw new TooLarge("too many regions");
        }
        return nodes.computeIfAbsent(state, Node::new);
    }

    /** A discrete state with a region. Equal only to itself. */
    public final class Node {
        private final State<ClockState> state;
        private final BitSet stopped;
        private boolean hasStep;
        private @Nullable List<Arc> arcs;
        private @Nullable List<Delay> delays;
        private @Nullable Node last;

        private Node(State<ClockState> state) {
            this.state = state;
            stopped = interpreter.stopped(state);
        }

        public ClockState region() {
            return state.clocks();
        }

        public boolean isInstant() {
            return region().isInstant(stopped);
        }

        boolean mayBranch() {
            return region().mayBranch(stopped);
        }

        boolean stops(int clock) {
            return stopped.get(clock);
        }

        /** Whether a step is possible, be it one that the graph does not follow. */
        public boolean hasStep() {
            return !arcs().isEmpty() || hasStep;
        }

        public List<Arc> arcs() {
            if (arcs == null) {
                List<Arc> found = new ArrayList<>();
                List<Step<ClockState>> steps = interpreter.steps(state);
                hasStep = !steps.isEmpty();
                for (Step<ClockState> step : hasStep && mayBranch() ? steps : List.<Step<ClockState>>of()) {
                    found.add(new Arc(step.moves(), step.assigned(), node(step.target())));
                }
                arcs = found;
            }
            return arcs;
        }

        /** At most one. Invariants are convex, so it is enough that they hold in each region on the way. */
        public List<Delay> delays() {
            if (delays == null) {
                ClockState later = region().later(stopped);
                int tick = ceilings.size() - 2;
                boolean ticks = ticking && later.satisfies(tick, Clocks.ZERO, Relation.AT_LEAST, ceilings.grain());
                State<ClockState> target =
                        new State<>(state.discrete(), ticks ? later.assign(tick, Clocks.ZERO, 0) : later);
                delays = !isUrgent() && interpreter.invariantsHold(target)
                        ? List.of(new Delay(node(target), ticks))
                        : List.of();
            }
            return delays;
        }

        List<Node> successors() {
            List<Node> successors = new ArrayList<>();
            delays().forEach(delay -> successors.add(delay.target()));
            arcs().forEach(arc -> successors.add(arc.target()));
            return successors;
        }

        public boolean isUrgent() {
            return interpreter.stopsTime(state);
        }

        /** Where waiting ends: time cannot enter another region, or has passed all that the network asks about. */
        public Node last() {
            if (last == null) {
                last = delays().isEmpty() || isSettled()
                        ? this
                        : delays().get(0).target().last();
            }
            return last;
        }

        private boolean isSettled() {
            for (int clock = 0; clock < interpreter.clocks(); clock++) {
                if (!region().isBeyondCeiling(clock) && !stops(clock)) {
                    return false;
                }
            }
            return true;
        }

        /** Whether a run may stop stepping here and let time pass for ever. */
        public boolean mayIdle(Options.Idle idle) {
            return switch (idle) {
                case ANYWHERE -> !last().delays().isEmpty();
                case STUCK -> mayIdle(Options.Idle.ANYWHERE) && !last().hasStep();
                case NEVER -> false;
            };
        }

        /** Whether no step is possible, now or after any delay. */
        public boolean isDeadlocked() {
            return !hasStep() && (equals(last()) || delays().get(0).target().isDeadlocked());
        }

        public boolean satisfies(Condition condition) {
            return evaluator(List.of()).holds(condition, this::isDeadlocked);
        }

        Evaluator<ClockState> evaluator(List<Move> entering) {
            return new Evaluator<>(interpreter.network(), state, entering);
        }

        /** This node, with the formula's clocks started and stopped as a guess says. */
        Node after(Tableau.Guess guess) {
            if (guess.started() == 0 && guess.stopped() == 0) {
                return this;
            }
            ClockState region = region();
            for (int clock = 0; (guess.started() | guess.stopped()) >> clock != 0; clock++) {
                if ((guess.started() >> clock & 1) != 0) {
                    region = region.assign(interpreter.clocks() + clock, Clocks.ZERO, 0);
                } else if ((guess.stopped() >> clock & 1) != 0) {
                    region = region.forget(interpreter.clocks() + clock);
                }
            }
            return node(new State<>(state.discrete(), region));
        }
    }
}
