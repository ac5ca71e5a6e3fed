package elea.product.reduction;

import elea.product.code.Machine;
import elea.product.step.Action;
import elea.product.step.NextState;
import elea.product.step.Renaming;
import elea.product.step.Scope;
import java.util.List;
import java.util.function.BooleanSupplier;

/** The steps of a model as they are, except where a {@link Reduction}'s subclass says otherwise. */
public abstract class ReducedSteps implements NextState {
    private final NextState inner;

    protected ReducedSteps(NextState inner) {
        this.inner = inner;
    }

    @Override
    public final Machine machine() {
        return inner.machine();
    }

    @Override
    public final void forEachInitial(BooleanSupplier action) {
        inner.forEachInitial(action);
    }

    @Override
    public List<Action> steps(Scope scope) {
        return inner.steps(scope);
    }

    @Override
    public final boolean isWide(int participants) {
        return inner.isWide(participants);
    }

    @Override
    public Renaming fire(Action step) {
        return inner.fire(step);
    }

    @Override
    public final boolean testInvariant() {
        return inner.testInvariant();
    }

    @Override
    public final boolean letsTimePass() {
        return inner.letsTimePass();
    }
}
