package elea.tests.differential;

import elea.api.Options;
import elea.api.Property;
import elea.api.Trace;
import elea.frontend.ParsedModel;
import elea.tests.generate.Formulas;
import elea.tests.logic.Formula;
import elea.tests.oracle.LtlOracle;
import elea.tests.oracle.Regions;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Whether a formula holds, although one of its atoms has no value in some states. A run-time error is right only if a
 * behaviour comes to such a state where the formula needs the atom. A verdict is right only if it is that of the formula
 * with a value filled in.
 */
record PartialQuestion(Formulas.Partial formula, Options options) implements Question {
    private static final Pattern NO_VALUE = Pattern.compile("division by zero|is outside the array");

    @Override
    public Property property() {
        return Property.ltl(formula.written().toString());
    }

    @Override
    public String arguments() {
        return "--ltl '" + formula.written() + "'";
    }

    @Override
    public Expectation expectation(ParsedModel model, Regions regions) {
        Expectation total = total().expectation(model, regions);
        if (happens(formula.needed(), regions)) {
            // No step leads to position 0, so an error there has no trace.
            boolean atOnce = happens(formula.undefined(), regions);
            return total.allowingError()
                    .allowing(
                            error -> atOnce && NO_VALUE.matcher(error.render()).find())
                    .noting(Tally.Note.NEEDED_ATOMS_WITHOUT_VALUE);
        }
        return happens(formula.undefined().eventually(), regions)
                ? total.noting(Tally.Note.UNNEEDED_ATOMS_WITHOUT_VALUE)
                : total;
    }

    private boolean happens(Formula behaviour, Regions regions) {
        LtlOracle oracle = new LtlOracle(regions, options.zeno(), options.idle());
        return oracle.someFiniteBehaviourProves(behaviour) || oracle.someRunSatisfies(behaviour);
    }

    @Override
    public void replay(ParsedModel model, Regions regions, Trace trace) {
        total().replay(model, regions, trace);
    }

    private FormulaQuestion total() {
        return new FormulaQuestion(formula.total(), List.of(), List.of(), options);
    }
}
