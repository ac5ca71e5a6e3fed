package elea.tests.differential;

import elea.api.Property;
import elea.api.Trace;
import elea.api.Verdict;
import elea.frontend.ParsedModel;
import elea.frontend.network.Query;
import elea.frontend.source.Source;
import elea.tests.oracle.QueryOracle;
import elea.tests.oracle.Regions;
import elea.tests.replay.Witnesses;
import java.util.Optional;

/** A query. */
record QueryQuestion(String text) implements Question {
    @Override
    public Property property() {
        return Property.query(text);
    }

    @Override
    public boolean isExistential() {
        return text.startsWith("E<>") || text.startsWith("E[]");
    }

    @Override
    public String arguments() {
        return "--query '" + text + "'";
    }

    @Override
    public Expectation expectation(ParsedModel model, Regions regions) {
        Query query = read(model);
        String answer = new QueryOracle(regions).answer(query);
        if (query instanceof Query.ClockExtremum || query instanceof Query.IntegerExtremum) {
            if (!regions.areComplete()) {
                return Expectation.of(true, result -> GridExtremum.check(regions, query, answer, result));
            }
            return Expectation.of(true, result -> {
                Disagreement.unlessEqual("the value", Optional.of(answer), result.value());
                result.trace().ifPresent(trace -> Witnesses.check(regions, trace, query));
            });
        }
        boolean holds = answer.equals("holds");
        if (!regions.areComplete() && holds != isExistential()) {
            // The grid has no witness, so either verdict may be right.
            return new Expectation(holds, result -> {
                if ((result.verdict() == Verdict.HOLDS) != holds) {
                    Witnesses.check(regions, Disagreement.traceOf(result), query);
                }
            });
        }
        boolean vacuous = !regions.hasInitialState();
        return Expectation.of(holds, result -> {
            Disagreement.unlessEqual("the warning `vacuous`", vacuous, FormulaQuestion.warns(result, "vacuous"));
            if (holds == isExistential()) {
                Witnesses.check(regions, Disagreement.traceOf(result), query);
            }
        });
    }

    @Override
    public void replay(ParsedModel model, Regions regions, Trace trace) {
        Witnesses.check(regions, trace, read(model));
    }

    private Query read(ParsedModel model) {
        return model.query(new Source("query", text).all()).get(0);
    }
}
