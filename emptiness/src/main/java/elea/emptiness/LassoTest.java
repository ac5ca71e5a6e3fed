package elea.emptiness;

import elea.emptiness.dfs.Subgraph;
import elea.emptiness.store.Nodes;
import elea.product.graph.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Tests the loops of a subsumption graph exactly, since its cycles need not be real.
 *
 * @param isRun the iterability test, on lassos of the product
 * @param divergent whether only runs with diverging time count
 */
public record LassoTest(Predicate<Run> isRun, boolean divergent) {
    private static final int COMPONENTS_TRIED = 8;
    private static final int STARTS_TRIED = 3;

    Pruning pruning(Nodes nodes) {
        return new Pruning(nodes, divergent ? Pruning.Runs.DIVERGENT : Pruning.Runs.DIVERGENT_OR_ZENO);
    }

    /** Tries a few loops of some pruned components, nearest to the initial nodes first. */
    Optional<Run> tryLoops(Nodes nodes, List<Subgraph> components) {
        List<Subgraph> nearest = new ArrayList<>(components);
        nearest.sort((a, b) -> Integer.compare(a.node(0), b.node(0)));
        for (Subgraph component : nearest.subList(0, Math.min(COMPONENTS_TRIED, nearest.size()))) {
            Loops loops = new Loops(nodes, component, divergent);
            int[] starts = loops.starts();
            int count = Math.min(STARTS_TRIED, starts.length);
            for (int i = 0; i < count; i++) {
                Loops.Loop loop = loops.from(starts[i * (starts.length / count)]);
                Run lasso = nodes.graph().complete(nodes.pathTo(loop.start()).then(loop.run()));
                if (isRun.test(lasso)) {
                    return Optional.of(lasso);
                }
            }
        }
        return Optional.empty();
    }
}
