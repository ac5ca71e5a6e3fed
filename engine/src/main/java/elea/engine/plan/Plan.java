package elea.engine.plan;

import elea.engine.input.Options;
import elea.engine.result.Outline;
import elea.frontend.network.Condition;
import elea.product.analysis.ClockBounds;
import elea.product.graph.Abstraction;
import elea.product.reduction.Reduction;
import elea.product.step.CompiledModel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a {@link Planner} has chosen for one search. An {@link Engine} builds it, and chooses nothing.
 *
 * @param options only their order, seed and limits still matter
 * @param observed the conditions whose truth the search must keep
 * @param zones whether the product needs a zone graph
 * @param adaptiveBounds the bounds that are found during the search, if any are
 * @param guesses whether Zeno runs are excluded by the guessing zone graph, and not by a tick clock
 * @param guided whether a guided search may run beside one for reachable states
 */
public record Plan(
        Question question,
        Options options,
        CompiledModel model,
        List<Condition> observed,
        List<Reduction> reductions,
        ClockBounds clockBounds,
        boolean zones,
        Abstraction abstraction,
        Options.Subsumption subsumption,
        Options.@Nullable Bounds adaptiveBounds,
        boolean guesses,
        SearchKind search,
        boolean guided,
        Outline outline) {
    public boolean subsumes() {
        return subsumption != Options.Subsumption.NONE;
    }

    /** Whether only runs with diverging time count. */
    public boolean isDivergent() {
        return question.needs(Guarantee.DIVERGENCE);
    }

    /** Whether the search for reachable states may find a goal by a path that is far from the shortest. */
    public boolean wanders() {
        return search == SearchKind.RANDOM || options.order().orElse(Options.Order.BFS) != Options.Order.BFS;
    }
}
