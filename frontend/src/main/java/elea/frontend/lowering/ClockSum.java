package elea.frontend.lowering;

import elea.frontend.network.Condition;
import elea.frontend.network.Expr;
import elea.frontend.network.Operator;
import elea.frontend.network.Place;
import elea.frontend.source.InputException;
import elea.frontend.source.Limit;
import elea.frontend.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code plus - minus + offset}: the only kind of arithmetic that clocks can take part in. */
public record ClockSum(@Nullable Place plus, @Nullable Place minus, Expr offset) {
    public static ClockSum of(Expr integer) {
        return new ClockSum(null, null, integer);
    }

    public static ClockSum of(Place clock) {
        return new ClockSum(clock, null, Exprs.of(0));
    }

    /** One of its clocks, or null if it is an integer. */
    public @Nullable Place anyClock() {
        return plus != null ? plus : minus;
    }

    /** The sum or the difference. */
    public ClockSum combine(boolean add, ClockSum other, Span span) {
        return new ClockSum(
                only(plus, add ? other.plus : other.minus),
                only(minus, add ? other.minus : other.plus),
                Exprs.binary(add ? Operator.ADD : Operator.SUBTRACT, offset, other.offset, span));
    }

    /** Compares this with another. Requires a clock on at least one side. */
    public Condition compare(Operator operator, ClockSum right, Span span) {
        assert anyClock() != null || right.anyClock() != null;
        Place up = only(plus, right.minus);
        Place down = only(minus, right.plus);
        // The clock that was written without a minus sign leads, so that a bound keeps the sign it was given.
        if (up != null && (plus != null || down == null)) {
            Expr bound = difference(right.offset, offset, span);
            return Conditions.compare(up, down, operator, false, bound, span);
        }
        Expr bound = difference(offset, right.offset, span);
        return Conditions.compare(Objects.requireNonNull(down), up, operator, true, bound, span);
    }

    /** The model does not write this subtraction, so it must not wrap a constant bound into the allowed range. */
    private static Expr difference(Expr left, Expr right, Span span) {
        if (left instanceof Expr.Constant a && right instanceof Expr.Constant b) {
            Limit.CLOCK_CONSTANT.check(Math.abs((long) a.value() - b.value()), span);
        }
        return Exprs.binary(Operator.SUBTRACT, left, right, span);
    }

    private static @Nullable Place only(@Nullable Place first, @Nullable Place second) {
        if (first != null && second != null) {
            throw new InputException(
                    second.span(),
                    "the clocks " + first.span().quoted() + " and "
                            + second.span().quoted() + " cannot be added",
                    "only a clock, or the difference of two, can be compared with an integer");
        }
        return first != null ? first : second;
    }
}
