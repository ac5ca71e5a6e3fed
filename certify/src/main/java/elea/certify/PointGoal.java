package elea.certify;

import elea.frontend.network.Condition;
import java.util.List;
import java.util.function.Predicate;

/** The state formula of a query, at one valuation of one discrete state. It may throw {@link Fault}. */
final class PointGoal implements Condition.Visitor<Boolean> {
    private final Semantics semantics;
    private final State state;
    private final Valuation valuation;

    PointGoal(Semantics semantics, State state, Valuation valuation) {
        this.semantics = semantics;
        this.state = state;
        this.valuation = valuation;
    }

    boolean holds(Condition condition) {
        semantics.interpreter.load(state);
        return condition.accept(this);
    }

    @Override
    public Boolean test(Condition.Test test) {
        return semantics.interpreter.holds(test.expr());
    }

    @Override
    public Boolean clockComparison(Condition.ClockComparison comparison) {
        return valuation.satisfies(List.of(semantics.interpreter.constraint(comparison)));
    }

    @Override
    public Boolean all(Condition.All all) {
        return all.parts().stream().allMatch(this::holds);
    }

    @Override
    public Boolean any(Condition.Any any) {
        return any.parts().stream().anyMatch(this::holds);
    }

    @Override
    public Boolean rate(Condition.Rate rate) {
        throw new IllegalArgumentException("a rate stands only in an invariant");
    }

    /** A step's guard holds the invariant, which is convex, and so holds all the way there. */
    @Override
    public Boolean deadlock(Condition.Deadlock deadlock) {
        boolean delays = semantics.delays(state);
        Rates rates = semantics.rates(state);
        Predicate<Guard> comes = guard ->
                delays ? valuation.canWaitFor(guard.constraints(), rates) : valuation.satisfies(guard.constraints());
        return semantics.steps(state, comes).stream().anyMatch(step -> comes.test(step.guard())) == deadlock.negated();
    }
}
