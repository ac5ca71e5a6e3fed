package elea.frontend.language.code;

import elea.frontend.analysis.Operands;
import elea.frontend.language.symbols.Value;
import elea.frontend.language.types.ScalarType;
import elea.frontend.language.types.Space;
import elea.frontend.language.types.Type;
import elea.frontend.lowering.ClockSum;
import elea.frontend.network.Condition;
import elea.frontend.network.Expr;
import elea.frontend.network.Statement;
import elea.frontend.source.InputException;
import elea.frontend.source.Span;
import elea.frontend.syntax.Feature;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Converts values to what their place in an expression needs, or says why they do not fit it. */
public final class Values {
    private static final Value.Visitor<Value> FIRST_LEAF = new Value.LeafVisitor<>() {

        @Override
        public Value leaf(Value leaf) {
            return leaf;
        }

        @Override
        public Value conditional(Value.Conditional conditional) {
            return conditional.then().accept(this);
        }

        @Override
        public Value sequence(Value.Sequence sequence) {
            return sequence.value().accept(this);
        }
    };

    private Values() {}

    /** Applies an operation to a value, or to each value that it may turn out to be. */
    static Value map(Context context, Value value, Span span, UnaryOperator<Value> operation) {
        return value.accept(new Value.LeafVisitor<>() {

            @Override
            public Value leaf(Value leaf) {
                return operation.apply(leaf);
            }

            @Override
            public Value conditional(Value.Conditional conditional) {
                context.state().countTerms(1, span);
                return new Value.Conditional(
                        conditional.test(),
                        conditional.then().accept(this),
                        conditional.otherwise().accept(this));
            }

            @Override
            public Value sequence(Value.Sequence sequence) {
                return new Value.Sequence(sequence.first(), sequence.value().accept(this));
            }
        });
    }

    /** One of the values that a value may turn out to be, which shows its type. */
    public static Value representative(Value value) {
        return value.accept(FIRST_LEAF);
    }

    /** Whether a value holds no other. */
    static boolean isLeaf(Value value) {
        return value == representative(value);
    }

    public static boolean isClock(Value value) {
        return value instanceof Value.Clocks || (value instanceof Value.Ref ref && ref.type() == Type.Simple.CLOCK);
    }

    /** Whether it is a {@code double} or a hybrid clock. */
    static boolean isReal(Value value) {
        Value leaf = representative(value);
        return leaf instanceof Value.Ref ref
                ? isReal(ref.type())
                : leaf instanceof Value.Real || leaf instanceof Value.UnknownReal;
    }

    static boolean isReal(Type type) {
        return type == Type.Simple.REAL || type == Type.Simple.HYBRID;
    }

    static boolean isCompound(Value value) {
        return value instanceof Value.Ref ref && ref.type().depth() > 0;
    }

    /** An integer that is no scalar. */
    public static Expr integer(Context context, Value value, Span span) {
        return element(context, value, null, span);
    }

    /** An element of a scalar set, or an integer if there is no set. A property may name an element by its number. */
    static Expr element(Context context, Value value, @Nullable ScalarType scalars, Span span) {
        Value.Int number = number(context, value, span);
        boolean numbered = context.state().mode != ElaborationState.Mode.MODEL
                && number.scalars() == null
                && number.expr() instanceof Expr.Constant;
        if (Objects.equals(number.scalars(), scalars) || numbered) {
            return number.expr();
        }
        throw new InputException(
                span,
                span.quoted()
                        + (scalars == null
                                ? " is a scalar, but an integer is needed here"
                                : " is not of the scalar set that is needed here"),
                "a scalar can only be assigned, be an index, or be compared by `==` and `!=` within its own set");
    }

    /** An integer or a scalar. */
    static Value.Int number(Context context, Value value, Span span) {
        return value.accept(new ToNumber(context, span));
    }

    static Condition condition(Context context, Value value, Span span) {
        return value.accept(new ToCondition(context, span));
    }

    static ClockSum clockSum(Context context, Value value, Span span) {
        if (value instanceof Value.Clocks clocks) {
            return clocks.sum();
        }
        return value instanceof Value.Ref ref && isClock(ref)
                ? ClockSum.of(ref.place(Space.CLOCK))
                : ClockSum.of(isReal(value) ? Reals.integer(context, value, span) : integer(context, value, span));
    }

    /** What evaluating a value changes, and the errors that it may raise, without the value. */
    static Statement effect(Context context, Value value, Span span) {
        return value.accept(new ToEffect(context, span));
    }

    /** Whether evaluating the value may run a statement, and so overwrite the locals of a function. */
    static boolean runsStatements(Value value) {
        if (value instanceof Value.Ref ref) {
            for (Value.Ref.Index index : ref.indices()) {
                if (Operands.runStatements(index.value())) {
                    return true;
                }
            }
            return false;
        }
        return !(value instanceof Value.Int number) || Operands.runStatements(number.expr());
    }

    public static RuntimeException mismatch(Value value, String needed, Span span) {
        Type type = value instanceof Value.Ref ref ? ref.type() : null;
        if (type == Type.Simple.STRING) {
            return new UnsupportedFeature(Feature.STRING, span);
        }
        if (isReal(value)) {
            return new UnsupportedFeature(type == Type.Simple.HYBRID ? Feature.HYBRID : Feature.DOUBLE, span);
        }
        return new InputException(
                span, span.quoted() + " is " + value.describe() + ", but " + needed + " is needed here", value.help());
    }

    static InputException misplacedClock(Context context, Span clock) {
        if (context.state().mode == ElaborationState.Mode.ATOM) {
            return new InputException(
                    clock,
                    clock.quoted() + " is a clock, and an LTL atom cannot read a clock",
                    "use a time bound such as `F[<=5] p`, or a query such as `A[] (p imply " + clock.text()
                            + " <= 5)`");
        }
        return new InputException(
                clock,
                clock.quoted() + " is a clock, but an integer is needed here",
                "a clock can be set, or be compared with an integer in a guard, an invariant or a query");
    }
}
