package elea.api;

import elea.emptiness.Reachability;
import elea.emptiness.store.Nodes;
import elea.frontend.network.Condition;
import elea.product.StateFormula;
import elea.product.graph.Focus;
import elea.product.graph.Run;
import elea.zones.storage.Undecided;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds a reachable state that satisfies a state formula, and a short way there. */
final class GoalSearch {
    private final StateSpace space;
    private final Engine engine;
    private final StateFormula goal;

    GoalSearch(StateSpace space, Condition goal) {
        this.space = space;
        this.goal = space.compile(goal);
        engine = space.engine();
    }

    /** A trace to the goal, or null if it cannot be reached. */
    @Nullable
    Trace find(Meter meter) {
        Nodes nodes = space.search().nodes();
        Optional<Run> found = space.search().search(node -> space.meets(goal, nodes, node));
        meter.freeze();
        if (found.isEmpty()) {
            return null;
        }
        boolean wandering = StateSpace.isRandom(engine.options)
                || engine.options
                        .order()
                        .filter(order -> order != Options.Order.BFS)
                        .isPresent();
        Run run = wandering ? shorten(nodes).orElse(found.get()) : found.get();
        return Traces.finite(engine.product, space.time(run, goal));
    }

    /** Searches again, breadth first, within the locations that a deep search has seen. */
    private Optional<Run> shorten(Nodes deep) {
        BitSet seen = new BitSet();
        List<Focus.Seed> seeds = new ArrayList<>();
        for (int node = 0; node < deep.size(); node++) {
            seen.set(deep.location(node));
            if (deep.parent(node) == Nodes.NONE) {
                Run start = deep.pathTo(node);
                seeds.add(new Focus.Seed(engine.graph, deep.location(node), deep.zone(node), () -> start));
            }
        }
        try {
            Reachability again =
                    Reachability.shortest(new Focus(engine.graph, seeds, seen::get), engine.budget.scratch());
            int limit = 4 * deep.size() + 10_000;
            int node = again.find(next -> next > limit || space.meets(goal, again.nodes(), next));
            return node == Nodes.NONE || node > limit ? Optional.empty() : Optional.of(again.pathTo(node));
        } catch (Undecided tooCostly) {
            return Optional.empty();
        }
    }
}
