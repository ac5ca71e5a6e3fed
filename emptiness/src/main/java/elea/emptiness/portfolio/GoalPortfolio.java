package elea.emptiness.portfolio;

import elea.emptiness.Outcome;
import elea.emptiness.PausableSearch;
import elea.emptiness.Search;
import elea.emptiness.Thresholds;
import elea.emptiness.search.Reachability;
import elea.emptiness.store.Exploration;
import elea.emptiness.store.Nodes;
import elea.emptiness.store.Store;
import elea.emptiness.store.Waiting;
import elea.product.analysis.Relevance;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The default search for a reachable goal. Beside the complete search runs one that favours the named processes. */
public final class GoalPortfolio implements Search {
    private final Exploration exploration;
    private final Function<Nodes, IntPredicate> goal;
    private final Relevance relevance;
    private final Thresholds thresholds;
    private @Nullable Reachability guided;

    /** @param goal makes the test of some nodes */
    public GoalPortfolio(Exploration exploration, Function<Nodes, IntPredicate> goal, Relevance relevance) {
        this.exploration = exploration;
        this.goal = goal;
        this.relevance = relevance;
        thresholds = exploration.nodes().context().thresholds();
    }

    @Override
    public Outcome run() {
        Reachability complete = Reachability.of(exploration, goal.apply(exploration.nodes()));
        return new Portfolio(complete, List.of(this::guide), thresholds.firstPause(), thresholds).run();
    }

    /** The guided search is complete too, so its proof counts if it gets that far. */
    private Outcome guide(long size) {
        if (!relevance.isSelective() || !thresholds.guides(size)) {
            return PausableSearch.PAUSED;
        }
        if (guided == null) {
            Nodes nodes =
                    new Nodes(exploration.nodes().graph(), exploration.nodes().context());
            Waiting order = new FewProcessesFirst(nodes, relevance);
            guided = Reachability.of(new Exploration(nodes, Store.withoutEdges(nodes, true), order), goal.apply(nodes));
        }
        return guided.runUntil(2 * thresholds.sideEffort(size));
    }
}
