package elea.engine.plan;

import static elea.engine.plan.Guarantee.CYCLES;
import static elea.engine.plan.Guarantee.DEADLOCKS;
import static elea.engine.plan.Guarantee.DIVERGENCE;
import static elea.engine.plan.Guarantee.EQUAL_DELAYS;
import static elea.engine.plan.Guarantee.NEXT;
import static elea.engine.plan.Guarantee.REACHABILITY;

import elea.frontend.network.Condition;
import elea.product.reduction.DeadVariableReduction;
import elea.product.reduction.Reduction;
import elea.product.step.CompiledModel;
import elea.storage.Budget;
import java.util.List;
import java.util.Optional;

/** The reductions that the planner may choose, in the order in which they apply. */
enum ReductionKind {
    /** Dead variables. States that differ only in those are bisimilar. */
    DEAD(REACHABILITY, DEADLOCKS, CYCLES, NEXT, DIVERGENCE, EQUAL_DELAYS) {
        @Override
        Optional<Reduction> create(CompiledModel model, List<Condition> observed, Budget budget) {
            return DeadVariableReduction.of(model, observed, budget);
        }
    };

    @SuppressWarnings("ImmutableEnumChecker") // Never changed, and only copies leave.
    private final Guarantee[] preserves;

    ReductionKind(Guarantee... preserves) {
        this.preserves = preserves;
    }

    Part<ReductionKind> part() {
        return Part.of(this, preserves);
    }

    /** The reduction under a property that observes some conditions, unless it would change nothing. */
    abstract Optional<Reduction> create(CompiledModel model, List<Condition> observed, Budget budget);
}
