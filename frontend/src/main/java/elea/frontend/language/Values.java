package elea.frontend.language;

import elea.frontend.analysis.Operands;
import elea.frontend.lowering.ClockSum;
import elea.frontend.lowering.Conditions;
import elea.frontend.lowering.Exprs;
import elea.frontend.lowering.Statements;
import elea.frontend.network.Condition;
import elea.frontend.network.Expr;
import elea.frontend.network.Statement;
import elea.frontend.source.InputException;
import elea.frontend.source.Span;
import elea.frontend.syntax.Feature;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Converts values to what their place in an expression needs, or says why they do not fit it. */
final class Values {
    private Values() {}

    /** Applies an operation to a value, or to each value that it may turn out to be. */
    static Value map(Context context, Value value, Span span, UnaryOperator<Value> operation) {
        if (value instanceof Value.After after) {
            return new Value.After(after.first(), map(context, after.value(), span, operation));
        }
        if (value instanceof Value.Choice choice) {
            context.session().spend(1, span);
            return new Value.Choice(
                    choice.test(),
                    map(context, choice.then(), span, operation),
                    map(context, choice.otherwise(), span, operation));
        }
        return operation.apply(value);
    }

    /** One of the values that a value may turn out to be, which shows its type. */
    static Value sample(Value value) {
        if (value instanceof Value.After after) {
            return sample(after.value());
        }
        return value instanceof Value.Choice choice ? sample(choice.then()) : value;
    }

    static boolean isClock(Value value) {
        return value instanceof Value.Clocks || (value instanceof Value.Ref ref && ref.type() == Type.Simple.CLOCK);
    }

    static boolean isCompound(Value value) {
        return value instanceof Value.Ref ref && ref.type().depth() > 0;
    }

    /** An integer that is no scalar. */
    static Expr integer(Context context, Value value, Span span) {
        return element(context, value, null, span);
    }

    /** An element of a scalar set, or an integer if there is no set. A property may name an element by its number. */
    static Expr element(Context context, Value value, @Nullable Scalars scalars, Span span) {
        Value.Int number = number(context, value, span);
        boolean numbered = context.session().mode != Session.Mode.MODEL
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
        if (value instanceof Value.Int number) {
            return number;
        } else if (value instanceof Value.Ref ref && ref.type() instanceof Type.Range range) {

            return new Value.Int(ref.read(), range.scalars());
        } else if (value instanceof Value.After after) {
            Value.Int number = number(context, after.value(), span);
            return new Value.Int(Exprs.sequence(after.first(), number.expr()), number.scalars());
        } else if (value instanceof Value.Choice choice) {
            Value.Int then = number(context, choice.then(), span);
            Expr otherwise = element(context, choice.otherwise(), then.scalars(), span);
            return new Value.Int(Exprs.conditional(choice.test(), then.expr(), otherwise), then.scalars());
        } else if (value instanceof Value.Truth truth) {
            Condition timed = Conditions.firstTimed(truth.condition());
            if (timed instanceof Condition.ClockComparison comparison) {
                throw misplacedClock(context, comparison.clock().span());
            }
            if (timed != null) {
                throw new InputException(
                        span,
                        "`deadlock` cannot be used as a number",
                        "combine it with `and`, `or`, `not` and `imply`");
            }
            return Value.Int.of(Conditions.value(truth.condition()));
        } else if (isClock(value)) {
            throw misplacedClock(
                    context,
                    Objects.requireNonNull(clockSum(context, value, span).anyClock())
                            .span());
        }
        throw mismatch(value, "an integer", span);
    }

    static Condition condition(Context context, Value value, Span span) {
        if (value instanceof Value.Truth truth) {
            return truth.condition();
        }
        if (value instanceof Value.After after) {
            Condition rest = condition(context, after.value(), span);
            return Conditions.firstTimed(rest) == null
                    ? Conditions.test(Exprs.sequence(after.first(), Conditions.value(rest)))
                    : Conditions.all(List.of(Conditions.test(Exprs.sequence(after.first(), Expr.TRUE)), rest));
        }
        if (value instanceof Value.Choice choice) {
            Condition then = condition(context, choice.then(), span);
            Condition otherwise = condition(context, choice.otherwise(), span);
            if (Conditions.firstTimed(then) == null && Conditions.firstTimed(otherwise) == null) {
                return Conditions.test(
                        Exprs.conditional(choice.test(), Conditions.value(then), Conditions.value(otherwise)));
            }
            return Conditions.all(List.of(
                    Conditions.junction(false, List.of(Conditions.test(Exprs.not(choice.test())), then)),
                    Conditions.junction(false, List.of(Conditions.test(choice.test()), otherwise))));
        }
        return Conditions.test(integer(context, value, span));
    }

    static ClockSum clockSum(Context context, Value value, Span span) {
        if (value instanceof Value.Clocks clocks) {
            return clocks.sum();
        }
        return value instanceof Value.Ref ref && isClock(ref)
                ? ClockSum.of(ref.place(Space.CLOCK))
                : ClockSum.of(integer(context, value, span));
    }

    /** What evaluating a value changes, and the errors that it may raise, without the value. */
    static Statement effect(Context context, Value value, Span span) {
        if (value instanceof Value.After after) {
            return Statements.block(List.of(after.first(), effect(context, after.value(), span)));
        } else if (value instanceof Value.Choice choice) {
            return Statements.branch(
                    choice.test(), effect(context, choice.then(), span), effect(context, choice.otherwise(), span));
        } else if (value instanceof Value.Int || value instanceof Value.Truth) {
            return Discarded.of(number(context, value, span).expr());
        } else if (value instanceof Value.Ref ref) {
            List<Statement> checks = new ArrayList<>();
            for (Value.Ref.Step step : ref.steps()) {
                checks.add(Discarded.index(step.index(), step.low(), step.high(), ref.span()));
            }
            return Statements.block(checks);
        } else if (value == Value.Builtin.NOTHING) {
            return Statement.SKIP;
        }
        throw mismatch(value, "an assignment or a call", span);
    }

    /** Whether evaluating the value may run a statement, and so overwrite the locals of a function. */
    static boolean runsStatements(Value value) {
        if (value instanceof Value.Ref ref) {
            for (Value.Ref.Step step : ref.steps()) {
                if (Operands.runStatements(step.index())) {
                    return true;
                }
            }
            return false;
        }
        return !(value instanceof Value.Int number) || Operands.runStatements(number.expr());
    }

    static RuntimeException mismatch(Value value, String needed, Span span) {
        if (value instanceof Value.Ref ref && ref.type() == Type.Simple.REAL) {
            return new OutOfScope(Feature.DOUBLE, span);
        }
        String help = null;
        if (value instanceof Value.Instance process) {
            List<String> members = process.members().names();
            help = "name a part of it, as in `" + process.name() + "." + members.get(members.size() - 1) + "`";
        } else if (value instanceof Value.Family family) {
            help = "name one of them, such as `" + family.instances().get(0).name() + "`";
        } else if (value instanceof Value.Callable) {
            help = "call it with `(...)`";
        }
        return new InputException(
                span, span.quoted() + " is " + describe(value) + ", but " + needed + " is needed here", help);
    }

    private static String describe(Value value) {
        if (value instanceof Value.Ref ref) {
            return Types.describe(ref.type());
        } else if (value instanceof Value.Int number) {
            return number.scalars() != null
                    ? "a scalar"
                    : number.expr() instanceof Expr.Constant ? "a constant" : "an integer";
        } else if (value instanceof Value.Truth) {
            return "a condition";
        } else if (value instanceof Value.Clocks) {
            return "a clock expression";
        } else if (value instanceof Value.TypeName) {
            return "a type";
        } else if (value instanceof Value.Instance) {
            return "a process";
        } else if (value instanceof Value.Family) {
            return "a set of processes";
        } else if (value instanceof Value.After || value instanceof Value.Choice) {
            return "computed at run time";
        }
        return value == Value.Builtin.NOTHING ? "without a result" : "a function";
    }

    static InputException misplacedClock(Context context, Span clock) {
        if (context.session().mode == Session.Mode.ATOM) {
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
