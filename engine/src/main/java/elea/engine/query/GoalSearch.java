package elea.engine.query;

import elea.emptiness.Search;
import elea.emptiness.portfolio.GoalPortfolio;
import elea.emptiness.search.Reachability;
import elea.emptiness.store.Exploration;
import elea.emptiness.store.Nodes;
import elea.engine.plan.Engine;
import elea.engine.plan.ResourceMonitor;
import elea.engine.plan.StateSpace;
import elea.engine.result.Trace;
import elea.engine.trace.Traces;
import elea.frontend.network.Condition;
import elea.product.StateFormula;
import elea.product.analysis.Relevance;
import elea.product.graph.Run;
import elea.product.graph.SeededSubgraph;
import elea.storage.Undecided;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Finds a reachable state that satisfies a state formula, and a short way there. */
final class GoalSearch {

    private final StateSpace space;
    private final Engine engine;
    private final StateFormula goal;
    private final Relevance relevance;

    GoalSearch(StateSpace space, Condition goal) {
        this.space = space;
        this.goal = space.compile(goal);
        engine = space.engine();
        relevance = new Relevance(engine.network(), List.of(goal));
    }

    /** A trace to the goal, or null if it cannot be reached. */
    @Nullable
    Trace find(ResourceMonitor monitor) {
        Search search = engine.plan.guided()
                ? new GoalPortfolio(space.exploration(), this::meets, relevance)
                : Reachability.of(space.exploration(), meets(space.nodes()));
        Optional<Run> found = search.run().decide();
        monitor.freeze();
        if (found.isEmpty()) {
            return null;
        }
        Run run = engine.plan.wanders() ? shorten(space.nodes()).orElse(found.get()) : found.get();
        return Traces.finite(engine.product, space.time(run, goal));
    }

    private IntPredicate meets(Nodes nodes) {
        return node -> space.meets(goal, nodes, node);
    }

    /** Searches again, breadth first, within the discrete states that a deep search has seen. */
    private Optional<Run> shorten(Nodes deep) {
        BitSet seen = new BitSet();
        List<SeededSubgraph.Seed> seeds = new ArrayList<>();
        for (int node = 0; node < deep.size(); node++) {
            seen.set(deep.state(node));
            if (deep.parent(node) == Nodes.NONE) {
                Run start = deep.pathTo(node);
                seeds.add(new SeededSubgraph.Seed(engine.graph, deep.state(node), deep.zone(node), () -> start));
            }
        }
        try {
            Exploration again =
                    Exploration.shortest(new SeededSubgraph(engine.graph, seeds, seen::get), engine.context.scratch());
            return Reachability.of(again, meets(again.nodes()))
                    .runUntil(4L * deep.size() + 10_000)
                    .asGuess();
        } catch (Undecided tooCostly) {
            return Optional.empty();
        }
    }
}
