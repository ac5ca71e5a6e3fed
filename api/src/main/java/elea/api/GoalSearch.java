package elea.api;

import elea.emptiness.Reachability;
import elea.emptiness.store.CoveringStore;
import elea.emptiness.store.Nodes;
import elea.emptiness.store.Waiting;
import elea.frontend.network.Condition;
import elea.frontend.network.Network;
import elea.product.StateFormula;
import elea.product.analysis.ClockBounds;
import elea.product.analysis.ClockUse;
import elea.product.graph.Focus;
import elea.product.graph.Run;
import elea.product.timing.Concretiser;
import elea.product.timing.TimedRun;
import elea.zones.storage.Undecided;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Chooses and runs the search for a reachable state that satisfies a state formula. */
final class GoalSearch {
    private final Condition goal;
    private final ClockUse use;
    private final Options options;
    private final Set<ClockBounds.Need> needs;

    /** Refuses options that are unsound for this goal. */
    GoalSearch(Network network, Condition goal, Options options) {
        this.goal = goal;
        this.options = options;
        use = new ClockUse(network, List.of(goal));
        Soundness.checkAbstraction(options, use);
        boolean deadlock = StateFormula.mentionsDeadlock(goal);
        if (deadlock) {
            Soundness.requireStaticBounds(options, "deadlocks");
        }
        needs = deadlock ? Set.of(ClockBounds.Need.NEGATIONS) : Set.of();
    }

    /** A trace to the goal, or null if it cannot be reached. */
    @Nullable
    Trace find(Meter meter) {
        Engine engine = Engine.unwatched(use, needs, options, meter, meter.budget());
        StateFormula formula = new StateFormula(engine.product, goal, engine.budget);
        return engine.run(() -> {
            Nodes nodes = new Nodes(engine.graph, engine.budget);
            boolean random = options.algorithm().equals(Optional.of(Options.Algorithm.RANDOM));
            Waiting waiting = random ? Waiting.deepRandom(options.seed(), engine.budget) : engine.waiting(nodes);
            Optional<Run> found =
                    Reachability.search(nodes, engine.store(nodes), waiting, meets(engine, formula, nodes));
            meter.freeze();
            if (found.isEmpty()) {
                return null;
            }
            boolean wandering = random
                    || options.order()
                            .filter(order -> order != Options.Order.BFS)
                            .isPresent();
            Run run = wandering ? shorten(engine, formula, nodes).orElse(found.get()) : found.get();
            TimedRun timed = new Concretiser(engine.product, engine.budget)
                    .finite(run, zone -> formula.within(run.location(run.steps()), zone));
            return Traces.finite(engine.product, timed, Trace.Ending.FINITE);
        });
    }

    private static IntPredicate meets(Engine engine, StateFormula formula, Nodes nodes) {
        return node -> {
            int location = nodes.location(node);
            return formula.mayHold(location)
                    && (formula.isDiscrete()
                            || !formula.within(location, engine.graph.toDbm(location, nodes.zone(node)))
                                    .isEmpty());
        };
    }

    /** Searches again, breadth first, within the locations that a deep search has seen. */
    private static Optional<Run> shorten(Engine engine, StateFormula formula, Nodes deep) {
        BitSet seen = new BitSet();
        List<Focus.Seed> seeds = new ArrayList<>();
        for (int node = 0; node < deep.size(); node++) {
            seen.set(deep.location(node));
            if (deep.parent(node) == Nodes.NONE) {
                Run start = deep.pathTo(node);
                seeds.add(new Focus.Seed(engine.graph, deep.location(node), deep.zone(node), () -> start));
            }
        }
        Nodes nodes = new Nodes(new Focus(engine.graph, seeds, seen::get), engine.budget);
        IntPredicate meets = meets(engine, formula, nodes);
        int limit = 4 * deep.size() + 10_000;
        IntPredicate bounded = node -> {
            if (node > limit) {
                throw new Undecided("the long witness will do");
            }
            return meets.test(node);
        };
        try {
            return Reachability.search(
                    nodes, new CoveringStore(nodes), Waiting.breadthFirst(false, engine.budget), bounded);
        } catch (Undecided tooCostly) {
            return Optional.empty();
        }
    }
}
