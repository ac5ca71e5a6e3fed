package elea.frontend.language.property;

import elea.frontend.language.code.Context;
import elea.frontend.language.code.Expressions;
import elea.frontend.language.code.Values;
import elea.frontend.language.symbols.Value;
import elea.frontend.language.types.Space;
import elea.frontend.network.Condition;
import elea.frontend.network.Query;
import elea.frontend.syntax.QuerySyntax;
import elea.frontend.syntax.Term;
import java.util.ArrayList;
import java.util.List;

/** Elaborates a query, into one for each item of its list. */
record Queries(Context context) implements QuerySyntax.Visitor<List<Query>> {

    @Override
    public List<Query> quantified(QuerySyntax.Quantified query) {
        Condition formula = Expressions.condition(context, query.formula());
        if (query.allPaths()) {
            return List.of(query.allStates() ? new Query.Invariantly(formula) : new Query.Eventually(formula));
        }
        return List.of(query.allStates() ? new Query.PotentiallyAlways(formula) : new Query.Possibly(formula));
    }

    @Override
    public List<Query> leadsTo(QuerySyntax.LeadsTo query) {
        return List.of(new Query.LeadsTo(
                Expressions.condition(context, query.trigger()), Expressions.condition(context, query.goal())));
    }

    @Override
    public List<Query> extremum(QuerySyntax.Extremum query) {
        Condition where = query.where() == null ? Condition.TRUE : Expressions.condition(context, query.where());
        List<Query> queries = new ArrayList<>();
        for (Term term : query.values()) {
            queries.add(extremum(query.supremum(), where, term));
        }
        return queries;
    }

    private Query extremum(boolean supremum, Condition where, Term term) {
        Value value = Expressions.value(context, term);
        if (value instanceof Value.Ref ref && Values.isClock(ref)) {
            return new Query.ClockExtremum(supremum, where, ref.place(Space.CLOCK));
        }
        if (Values.isClock(Values.representative(value))) {
            return new Query.Unsupported(
                    "`sup` and `inf` take an integer or one fixed clock, and no expression over clocks");
        }
        return new Query.IntegerExtremum(supremum, where, Values.integer(context, value, term.span()), term.span());
    }

    @Override
    public List<Query> unsupported(QuerySyntax.Unsupported query) {
        return List.of(new Query.Unsupported(query.reason()));
    }
}
