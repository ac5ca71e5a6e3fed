package elea.tests.differential;

import elea.api.Options;
import elea.api.Property;
import elea.api.Result;
import elea.api.Trace;
import elea.api.Verdict;
import elea.frontend.ParsedModel;
import elea.tests.logic.Formula;
import elea.tests.oracle.LtlOracle;
import elea.tests.oracle.Regions;
import elea.tests.replay.Counterexamples;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Whether a formula holds.
 *
 * @param accepting if not empty, the engine gets these labels in place of the formula that they stand for
 */
record FormulaQuestion(Formula formula, List<String> accepting, List<Formula> premises, Options options)
        implements Question {

    static FormulaQuestion accepting(List<String> labels, List<Formula> premises, Options options) {
        Formula formula = conjunction(labels.stream()
                        .map(label -> Formula.atom(label).eventually().always())
                        .toList())
                .not();
        return new FormulaQuestion(formula, labels, premises, options);
    }

    @Override
    public Property property() {
        return accepting.isEmpty() ? Property.ltl(formula.toString()) : Property.accepting(String.join(",", accepting));
    }

    @Override
    public List<Property> assumptions() {
        return premises.stream()
                .map(premise -> Property.ltl(premise.toString()))
                .toList();
    }

    @Override
    public String arguments() {
        return premises.stream().map(premise -> "--assume '" + premise + "' ").collect(Collectors.joining())
                + (accepting.isEmpty() ? "--ltl '" + formula + "'" : "--accepting " + String.join(",", accepting));
    }

    @Override
    public Expectation expectation(ParsedModel model, Regions regions) {
        LtlOracle oracle = new LtlOracle(regions, options.zeno(), options.idle());
        Formula premise = conjunction(premises);
        Formula whole = premise.implies(formula);
        if (!oracle.holds(whole)) {
            return Expectation.of(false, result -> replay(model, regions, Disagreement.traceOf(result)));
        }
        boolean vacuous = !oracle.someRunSatisfies(premise);
        // A finite behaviour may doom a formula without showing it, as any does `F(p & !p)`; but not an invariant.
        boolean isInvariant = premises.isEmpty()
                && formula.kind() == Formula.Kind.ALWAYS
                && !formula.isTimed()
                && formula.left().isPropositional();
        boolean timelock = oracle.someFiniteBehaviourProves(whole.not());
        if (!regions.areComplete()) {
            return new Expectation(true, result -> {
                if (result.verdict() != Verdict.HOLDS) {
                    replay(model, regions, Disagreement.traceOf(result));
                } else if (!vacuous) {
                    Disagreement.unlessEqual("the warning `vacuous`", false, warns(result, "vacuous"));
                    Disagreement.unlessEqual(
                            "whether a timelock goes unmentioned",
                            false,
                            timelock && !warns(result, "timelock") && !warns(result, "unchecked"));
                }
            });
        }
        Expectation holds = Expectation.of(true, result -> {
            Disagreement.unlessEqual("the warning `vacuous`", vacuous, warns(result, "vacuous"));
            if ((isInvariant || timelock) && !vacuous) {
                Disagreement.unlessEqual("the warning `timelock`", timelock, warns(result, "timelock"));
            }
        });
        if (vacuous) {
            return holds.noting(Tally.Note.VACUOUS_FORMULAS);
        }
        return timelock ? holds.noting(Tally.Note.TIMELOCK_WARNINGS) : holds;
    }

    @Override
    public void replay(ParsedModel model, Regions regions, Trace trace) {
        Counterexamples.check(regions, trace, conjunction(premises).implies(formula), options);
    }

    static boolean warns(Result result, String code) {
        return result.warnings().stream().anyMatch(warning -> warning.code().equals(code));
    }

    private static Formula conjunction(List<Formula> formulas) {
        return formulas.stream().reduce(Formula::and).orElse(Formula.TRUE);
    }
}
