package elea.engine.query;

import elea.emptiness.Reachability;
import elea.emptiness.SideEffort;
import elea.emptiness.store.CoveringStore;
import elea.emptiness.store.FewProcessesFirst;
import elea.emptiness.store.Nodes;
import elea.engine.input.Options;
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
    private static final int FIRST_PAUSE = 64;

    private final StateSpace space;
    private final Engine engine;
    private final StateFormula goal;
    private final Relevance relevance;

    GoalSearch(StateSpace space, Condition goal) {
        this.space = space;
        this.goal = space.compile(goal);
        engine = space.engine();
        relevance = new Relevance(engine.product.use().network(), List.of(goal));
    }

    /** A trace to the goal, or null if it cannot be reached. */
    @Nullable
    Trace find(ResourceMonitor monitor) {
        Optional<Run> found = Engine.choosesItsSearch(engine.options)
                ? findWithScout()
                : space.search().search(meets(space.search()));
        monitor.freeze();
        if (found.isEmpty()) {
            return null;
        }
        boolean wandering = StateSpace.isRandom(engine.options)
                || engine.options
                        .order()
                        .filter(order -> order != Options.Order.BFS)
                        .isPresent();
        Run run = wandering ? shorten(space.search().nodes()).orElse(found.get()) : found.get();
        return Traces.finite(engine.product, space.time(run, goal));
    }

    private IntPredicate meets(Reachability search) {
        return node -> space.meets(goal, search.nodes(), node);
    }

    /** Each time the search has doubled, one that favours the processes named in the goal gets a turn. */
    private Optional<Run> findWithScout() {
        Reachability.Hunt main = space.search().hunt(meets(space.search()));
        Reachability.Hunt scout = null;
        for (long size = FIRST_PAUSE; !main.advanceTo(size); size *= 2) {
            if (SideEffort.scouts(size, relevance)) {
                if (scout == null) {
                    Nodes nodes = new Nodes(engine.graph, engine.budget);
                    Reachability search =
                            new Reachability(nodes, new CoveringStore(nodes), new FewProcessesFirst(nodes, relevance));
                    scout = search.hunt(meets(search));
                }
                if (scout.advanceTo(2 * SideEffort.at(size))) {
                    return scout.path();
                }
            }
        }
        return main.path();
    }

    /** Searches again, breadth first, within the locations that a deep search has seen. */
    private Optional<Run> shorten(Nodes deep) {
        BitSet seen = new BitSet();
        List<SeededSubgraph.Seed> seeds = new ArrayList<>();
        for (int node = 0; node < deep.size(); node++) {
            seen.set(deep.location(node));
            if (deep.parent(node) == Nodes.NONE) {
                Run start = deep.pathTo(node);
                seeds.add(new SeededSubgraph.Seed(engine.graph, deep.location(node), deep.zone(node), () -> start));
            }
        }
        try {
            Reachability again =
                    Reachability.shortest(new SeededSubgraph(engine.graph, seeds, seen::get), engine.budget.scratch());
            Reachability.Hunt hunt = again.hunt(meets(again));
            hunt.advanceTo(4L * deep.size() + 10_000);
            return hunt.path();
        } catch (Undecided tooCostly) {
            return Optional.empty();
        }
    }
}
