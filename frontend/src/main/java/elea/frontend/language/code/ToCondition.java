package elea.frontend.language.code;

import elea.frontend.language.symbols.Value;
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
    public Condition conditional(Value.Conditional conditional) {
        Condition then = conditional.then().accept(this);
        Condition otherwise = conditional.otherwise().accept(this);
        if (Conditions.firstTimed(then) == null && Conditions.firstTimed(otherwise) == null) {
            return Conditions.test(
                    Exprs.conditional(conditional.test(), Conditions.value(then), Conditions.value(otherwise)));
        }
        return Conditions.all(List.of(
                Conditions.junction(false, List.of(Conditions.test(Exprs.not(conditional.test())), then)),
                Conditions.junction(false, List.of(Conditions.test(conditional.test()), otherwise))));
    }

    @Override
    public Condition sequence(Value.Sequence sequence) {
        Condition rest = sequence.value().accept(this);
        return Conditions.firstTimed(rest) == null
                ? Conditions.test(Exprs.sequence(sequence.first(), Conditions.value(rest)))
                : Conditions.all(List.of(Conditions.test(Exprs.sequence(sequence.first(), Expr.TRUE)), rest));
    }
}
