package elea.product;

import elea.frontend.network.Network;
import elea.frontend.network.Sync;
import elea.frontend.network.TimedProcess;
import elea.storage.Budget;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts from each step the clock values at which one of higher priority is possible. */
final class Priorities {
    private final CompiledNetwork network;
    private final Actions actions;
    private final Budget budget;

    Priorities(CompiledNetwork network, Actions actions, Budget budget) {
        this.network = network;
        this.actions = actions;
        this.budget = budget;
    }

    static boolean exist(Network network) {
        for (Sync sync : network.syncs()) {
            if (sync.priority() != 0) {
                return true;
            }
        }
        for (TimedProcess process : network.processes()) {
            if (process.priority() != network.processes().get(0).priority()) {
                return true;
            }
        }
        return false;
    }

    /** @param steps those of the machine's state, each with its vector's priority in place of marks */
    List<Action> restrict(List<Action> steps) {
        long[] ranks = new long[steps.size()];
        long[] @Nullable [] possible = new long[steps.size()][];
        for (int i = 0; i < ranks.length; i++) {
            ranks[i] = rank(steps.get(i));
            possible[i] = network.precondition(steps.get(i));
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
                result.add(actions.draftEdges(step).guard(piece).finish(0));
            }
        }
        return result;
    }

    private long rank(Action step) {
        long highest = Integer.MIN_VALUE;
        for (int edge : step.edges()) {
            int process = network.arcs[edge].process();
            highest = Math.max(highest, network.network.processes().get(process).priority());
        }
        return (step.marks() << 33) + highest;
    }
}
