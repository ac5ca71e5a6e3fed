package elea.frontend.language.code;

import elea.frontend.language.symbols.Value;
import elea.frontend.language.types.Space;
import elea.frontend.language.types.Type;
import elea.frontend.lowering.Conditions;
import elea.frontend.network.Condition;
import elea.frontend.network.Expr;
import elea.frontend.source.InputException;
import elea.frontend.source.Span;
import elea.frontend.syntax.Feature;
import elea.frontend.syntax.Term;

/** Elaborates {@code clock' == rate}, and refuses it wherever it gives no clock a rate. */
public final class Rates {
    private Rates() {}

    static Value equation(Context context, Term.Primed primed, Term rate, Span span) {
        if (context.state().mode != ElaborationState.Mode.MODEL) {
            throw misplaced(span, "stand in a property");
        }
        Span written = primed.clock().span();
        return Values.map(context, Expressions.value(context, primed.clock()), written, clock -> {
            Value given = Reals.wanted(context, rate);
            if (clock instanceof Value.Ref ref && ref.type() == Type.Simple.HYBRID) {
                return new Value.Truth(
                        new Condition.Rate(context.state().unknown(Feature.HYBRID, written), Expr.TRUE, span));
            }
            if (!(clock instanceof Value.Ref ref && Values.isClock(ref))) {
                throw Values.mismatch(clock, "a clock", written);
            }
            boolean real = Values.isReal(given) || Values.isClock(Values.representative(given));
            Expr value =
                    real ? Reals.integer(context, given, rate.span()) : Values.integer(context, given, rate.span());
            if (real && value instanceof Expr.Read && context.state().dead == 0) {
                throw new UnsupportedFeature(Feature.RATE, rate.span());
            }
            if (value instanceof Expr.Constant constant
                    && constant.value() != 0
                    && constant.value() != 1
                    && context.state().dead == 0) {
                throw new InputException(
                        rate.span(),
                        "the rate of " + written.quoted() + " is " + constant.value() + ", but a rate must be 0 or 1",
                        "a clock either runs or is stopped; scale its bounds, or declare it `hybrid` if nothing depends on it");
            }
            return new Value.Truth(new Condition.Rate(ref.place(Space.CLOCK), value, span));
        });
    }

    /** Refuses a condition that holds a rate, which cannot do something such as "be negated". */
    public static void refuse(Condition condition, String use) {
        if (condition instanceof Condition.Rate rate) {
            throw misplaced(rate.span(), use);
        }
        for (Condition part : Conditions.parts(condition)) {
            refuse(part, use);
        }
    }

    static InputException misplaced(Span rate, String use) {
        return new InputException(
                rate,
                "the rate " + rate.quoted() + " cannot " + use,
                "a rate belongs in an invariant, as in `x' == 0`, `x' == running` or `waiting imply x' == 0`");
    }
}
