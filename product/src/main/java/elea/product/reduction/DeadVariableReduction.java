package elea.product.reduction;

import elea.frontend.network.Condition;
import elea.product.analysis.DeadVariables;
import elea.product.code.Machine;
import elea.product.step.Action;
import elea.product.step.CompiledModel;
import elea.product.step.NextState;
import elea.product.step.Renaming;
import elea.storage.Budget;
import java.util.List;
import java.util.Optional;

/** Returns each {@linkplain DeadVariables dead variable} to its initial value, which merges bisimilar states. */
public final class DeadVariableReduction implements Reduction {
    private final int[][] deadAfterEdge;

    private DeadVariableReduction(int[][] deadAfterEdge) {
        this.deadAfterEdge = deadAfterEdge;
    }

    /** The reduction under a property that observes some conditions, unless no variable is ever dead. */
    public static Optional<Reduction> of(CompiledModel model, List<Condition> observed, Budget budget) {
        int[][] dead = DeadVariables.afterEachEdge(model.source(), model.footprints(), observed, budget);
        for (int[] cells : dead) {
            if (cells.length > 0) {
                return Optional.of(new DeadVariableReduction(dead));
            }
        }
        return Optional.empty();
    }

    @Override
    public NextState apply(NextState steps) {
        Machine machine = steps.machine();
        return new ReducedSteps(steps) {
            @Override
            public Renaming fire(Action step) {
                Renaming renaming = super.fire(step);
                for (int edge : step.edges()) {
                    for (int cell : deadAfterEdge[renaming.edge(edge)]) {
                        machine.clear(cell, 1);
                    }
                }
                return renaming;
            }
        };
    }
}
