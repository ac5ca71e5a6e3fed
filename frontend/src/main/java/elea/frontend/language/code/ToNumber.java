package elea.frontend.language.code;

import elea.frontend.language.symbols.Value;
import elea.frontend.language.types.Type;
import elea.frontend.lowering.Conditions;
import elea.frontend.lowering.Exprs;
import elea.frontend.network.Condition;
import elea.frontend.network.Expr;
import elea.frontend.source.InputException;
import elea.frontend.source.Span;
import java.util.Objects;

/** Converts a value, which was written at {@code span}, to an integer or a scalar. */
record ToNumber(Context context, Span span) implements Value.Visitor<Value.Int> {

    @Override
    public Value.Int integer(Value.Int number) {
        return number;
    }

    @Override
    public Value.Int truth(Value.Truth truth) {
        Rates.refuse(truth.condition(), "be used as a number");
        Condition timed = Conditions.firstTimed(truth.condition());
        if (timed instanceof Condition.ClockComparison comparison) {
            throw Values.misplacedClock(context, comparison.clock().span());
        }
        if (timed != null) {
            throw new InputException(
                    span, "`deadlock` cannot be used as a number", "combine it with `and`, `or`, `not` and `imply`");
        }
        return Value.Int.of(Conditions.value(truth.condition()));
    }

    @Override
    public Value.Int clocks(Value.Clocks clocks) {
        throw Values.misplacedClock(
                context, Objects.requireNonNull(clocks.sum().anyClock()).span());
    }

    @Override
    public Value.Int ref(Value.Ref ref) {
        if (ref.type() instanceof Type.Range range) {
            return new Value.Int(ref.read(), range.scalars());
        }
        throw Values.isClock(ref)
                ? Values.misplacedClock(context, ref.span())
                : Values.mismatch(ref, "an integer", span);
    }

    @Override
    public Value.Int conditional(Value.Conditional conditional) {
        Value.Int then = conditional.then().accept(this);
        Expr otherwise = Values.element(context, conditional.otherwise(), then.scalars(), span);
        return new Value.Int(Exprs.conditional(conditional.test(), then.expr(), otherwise), then.scalars());
    }

    @Override
    public Value.Int sequence(Value.Sequence sequence) {
        Value.Int number = sequence.value().accept(this);
        return new Value.Int(Exprs.sequence(sequence.first(), number.expr()), number.scalars());
    }

    @Override
    public Value.Int entity(Value.Entity entity) {
        throw Values.mismatch(entity, "an integer", span);
    }
}
