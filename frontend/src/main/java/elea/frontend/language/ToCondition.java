package elea.frontend.language;

import elea.frontend.lowering.Conditions;
import elea.frontend.lowering.Exprs;
import elea.frontend.network.Condition;
import elea.frontend.network.Expr;
import elea.frontend.source.Span;
import java.util.List;

/** Converts a value, which was written at {@code span}, to a condition. */
record ToCondition(Context context, Span span) implements Value.LeafVisitor<Condition> {

    @Override
    public Condition leaf(Value value) {
        return Conditions.test(Values.integer(context, value, span));
    }

    @Override
    public Condition truth(Value.Truth truth) {
        return truth.condition();
    }

    @Override
    public Condition conditional(Value.Choice choice) {
        Condition then = choice.then().accept(this);
        Condition otherwise = choice.otherwise().accept(this);
        if (Conditions.firstTimed(then) == null && Conditions.firstTimed(otherwise) == null) {
            return Conditions.test(
                    Exprs.conditional(choice.test(), Conditions.value(then), Conditions.value(otherwise)));
        }
        return Conditions.all(List.of(
                Conditions.junction(false, List.of(Conditions.test(Exprs.not(choice.test())), then)),
                Conditions.junction(false, List.of(Conditions.test(choice.test()), otherwise))));
    }

    @Override
    public Condition sequence(Value.After after) {
        Condition rest = after.value().accept(this);
        return Conditions.firstTimed(rest) == null
                ? Conditions.test(Exprs.sequence(after.first(), Conditions.value(rest)))
                : Conditions.all(List.of(Conditions.test(Exprs.sequence(after.first(), Expr.TRUE)), rest));
    }
}
