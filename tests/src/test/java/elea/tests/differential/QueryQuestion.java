package elea.tests.differential;

import elea.api.Property;
import elea.api.Trace;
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
            return Expectation.of(true, result -> {
                Disagreement.unlessEqual("the value", Optional.of(answer), result.value());
                result.trace().ifPresent(trace -> Witnesses.check(regions, trace, query));
            });
        }
        boolean holds = answer.equals("holds");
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
