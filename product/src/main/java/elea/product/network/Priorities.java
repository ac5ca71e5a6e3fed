package elea.product.network;

import elea.product.step.Action;
import elea.product.step.Actions;
import elea.product.step.Conjunctions;
import elea.product.step.Firing;
import elea.product.step.Marks;
import elea.storage.Budget;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts from each step the clock values at which one of higher priority is possible. */
final class Priorities {
    private final CompiledNetwork network;
    private final Firing firing;
    private final Actions actions;
    private final Budget budget;

    Priorities(CompiledNetwork network, Firing firing, Actions actions, Budget budget) {
        this.network = network;
        this.firing = firing;
        this.actions = actions;
        this.budget = budget;
    }

    /** @param steps those of the machine's state, each with its vector's priority */
    List<Action> restrict(List<Action> steps) {
        long[] ranks = new long[steps.size()];
        long[] @Nullable [] possible = new long[steps.size()][];
        for (int i = 0; i < ranks.length; i++) {
            ranks[i] = rank(steps.get(i));
            possible[i] = firing.precondition(steps.get(i));
        }
        List<Action> result = new ArrayList<>();
        for (int i = 0; i < ranks.length; i++) {
            Action step = steps.get(i);
            if (step.fault() != null) {
                result.add(step);
                continue;
            }
            List<long[]> pieces = List.of(step.guard());
            for (int j = 0; j < ranks.length; j++) {
                if (ranks[j] > ranks[i] && possible[j] != null) {
                    pieces = Conjunctions.minus(pieces, possible[j], budget);
                }
            }
            for (long[] piece : pieces) {
                result.add(actions.draftEdges(step).guard(piece).finish(Marks.NONE));
            }
        }
        return result;
    }

    private long rank(Action step) {
        long highest = Integer.MIN_VALUE;
        for (int edge : step.edges()) {
            int process = network.arcs[edge].process();
            highest =
                    Math.max(highest, network.source().processes().get(process).priority());
        }
        return ((long) step.priority() << Integer.SIZE) + (highest - Integer.MIN_VALUE);
    }
}
