package elea.tests.oracle;

import elea.api.Options;
import elea.frontend.network.Condition;
import elea.tests.logic.Formula;
import elea.tests.logic.Tableau;
import java.util.List;

/** Decides formulas. */
public final class LtlOracle {
    private final Regions regions;
    private final Runs.Rules rules;

    public LtlOracle(Regions regions, Options.Zeno zeno, Options.Idle idle) {
        this.regions = regions;
        Runs.Pace pace = zeno == Options.Zeno.EXCLUDE ? Runs.Pace.DIVERGENT : Runs.Pace.ANY;
        this.rules = new Runs.Rules(pace, idle, List.of(), Condition.TRUE);
    }

    public boolean someRunSatisfies(Formula formula) {
        return new Runs(regions, new Tableau(formula), rules).exist();
    }

    public boolean holds(Formula formula) {
        return !someRunSatisfies(formula.not());
    }

    /** Whether a finite behaviour, which need not go on to be a run, meets every obligation of a formula. */
    public boolean someFiniteBehaviourProves(Formula formula) {
        Runs.Rules stepping = new Runs.Rules(Runs.Pace.ANY, Options.Idle.NEVER, List.of(), Condition.TRUE);
        return new Runs(regions, new Tableau(formula), stepping).canDischarge();
    }
}
