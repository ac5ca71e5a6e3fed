package elea.emptiness.cycles;

import elea.emptiness.Thresholds;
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
    public Pruning pruning(Nodes nodes) {
        return new Pruning(nodes, divergent ? Decomposition.Time.DIVERGES : Decomposition.Time.OPEN);
    }

    /** Tries a few loops of some pruned components, nearest to the initial nodes first. */
    public Optional<Run> tryLoops(Nodes nodes, List<Subgraph> components) {
        Thresholds thresholds = nodes.context().thresholds();
        List<Subgraph> nearest = new ArrayList<>(components);
        nearest.sort((a, b) -> Integer.compare(a.node(0), b.node(0)));
        for (Subgraph component : nearest.subList(0, Math.min(thresholds.componentsTried(), nearest.size()))) {
            Loops loops = new Loops(nodes, component, divergent);
            int[] starts = loops.starts();
            int count = Math.min(thresholds.startsTried(), starts.length);
            for (int i = 0; i < count; i++) {
                Loops.Loop loop = loops.from(starts[i * (starts.length / count)]);
                Run lasso = nodes.lassoAt(loop.start(), loop.run());
                if (isRun.test(lasso)) {
                    return Optional.of(lasso);
                }
            }
        }
        return Optional.empty();
    }
}
