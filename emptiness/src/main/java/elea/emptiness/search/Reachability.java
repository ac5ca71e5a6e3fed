package elea.emptiness.search;

import elea.emptiness.Outcome;
import elea.emptiness.PausableSearch;
import elea.emptiness.store.Exploration;
import elea.emptiness.store.Nodes;
import elea.product.code.ModelFault;
import elea.product.graph.Run;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * The search for a node that meets a goal, under any store and in any order. The goal is asked once about each node,
 * between expansions. Searches may share an exploration: each takes up what the last has left.
 */
public final class Reachability implements PausableSearch {
    /** Looks at a node, and may find a run through it. */
    interface Inspection {
        Optional<Run> inspect(int node);
    }

    private final Exploration exploration;
    private final Nodes nodes;
    private final Inspection inspection;
    private int next;

    Reachability(Exploration exploration, Inspection inspection) {
        this.exploration = exploration;
        this.inspection = inspection;
        nodes = exploration.nodes();
    }

    /** The search for the path to the first node that passes a test. */
    public static Reachability of(Exploration exploration, IntPredicate goal) {
        return new Reachability(
                exploration,
                node -> goal.test(node) ? Optional.of(exploration.nodes().runTo(node)) : Optional.empty());
    }

    @Override
    public Outcome runUntil(long size) {
        do {
            for (int known = nodes.size(); next < known; ) {
                Optional<Run> run = inspect(next++);
                if (run.isPresent()) {
                    return new Outcome.Found(run.get());
                }
            }
            if (next >= size) {
                return PAUSED;
            }
        } while (exploration.advance());
        return new Outcome.Exhausted();
    }

    private Optional<Run> inspect(int node) {
        try {
            return inspection.inspect(node);
        } catch (ModelFault fault) {
            throw nodes.faultAt(node, fault);
        }
    }

    @Override
    public long nextPause(long size) {
        return 2 * size;
    }
}
