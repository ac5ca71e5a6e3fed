package elea.product.network;

import elea.product.step.Action;
import elea.product.step.Actions;
import elea.product.step.Conjunctions;
import elea.product.step.Firing;
import elea.product.step.Marks;
import elea.product.step.Scope;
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

    /**
     * Where steps were left out, one of them might have the higher priority. Those clock values are cut too: they lie
     * outside the scope, and so each guard stays one under which its step is possible.
     *
     * @param steps those of the machine's state, each with its vector's priority
     */
    List<Action> restrict(List<Action> steps, List<Steps.Omitted> omitted, Scope scope) {
        long[] ranks = new long[steps.size()];
        long[] @Nullable [] possible = new long[steps.size()][];
        for (int i = 0; i < ranks.length; i++) {
            ranks[i] = rank(steps.get(i));
            possible[i] = firing.precondition(steps.get(i));
        }
        long[] omittedRanks = new long[omitted.size()];
        for (int j = 0; j < omittedRanks.length; j++) {
            omittedRanks[j] = highestRank(omitted.get(j).vector());
        }
        List<Action> result = new ArrayList<>();
        for (int i = 0; i < ranks.length; i++) {
            budget.poll();
            Action step = steps.get(i);
            if (step.fault() != null) {
                result.add(step);
                continue;
            }
            List<long[]> pieces = List.of(step.guard());
            for (int j = 0; j < ranks.length; j++) {
                if (ranks[j] > ranks[i] && possible[j] != null) {
                    pieces = minus(pieces, possible[j], scope);
                }
            }
            for (int j = 0; j < omittedRanks.length; j++) {
                if (omittedRanks[j] > ranks[i]) {
                    pieces = minus(pieces, omitted.get(j).guard(), scope);
                }
            }
            for (long[] piece : pieces) {
                result.add(actions.draftEdges(step).guard(piece).finish(Marks.NONE));
            }
        }
        return result;
    }

    private List<long[]> minus(List<long[]> pieces, long[] removed, Scope scope) {
        List<long[]> wanted = new ArrayList<>();
        for (long[] piece : Conjunctions.minus(pieces, removed, budget)) {
            if (scope.admits(piece)) {
                wanted.add(piece);
            }
        }
        return wanted;
    }

    private long highestRank(Vector vector) {
        long highest = Integer.MIN_VALUE;
        for (Vector.Member member : vector.members) {
            highest = Math.max(
                    highest, network.source().processes().get(member.process()).priority());
        }
        return rank(vector.priority, highest);
    }

    private long rank(Action step) {
        long highest = Integer.MIN_VALUE;
        for (int edge : step.edges()) {
            int process = network.arcs[edge].process();
            highest =
                    Math.max(highest, network.source().processes().get(process).priority());
        }
        return rank(step.priority(), highest);
    }

    private static long rank(int ofVector, long ofProcess) {
        return ((long) ofVector << Integer.SIZE) + (ofProcess - Integer.MIN_VALUE);
    }
}
