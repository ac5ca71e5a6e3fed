package elea.frontend.language.code;

import elea.frontend.language.symbols.Value;
import elea.frontend.network.Operator;
import elea.frontend.source.Span;
import elea.frontend.syntax.Feature;
import elea.frontend.syntax.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The operators and predefined functions on {@code double} values. Those that it cannot compute give unknown values. */
final class RealFunctions {
    private static final Set<String> INTEGER_RESULTS =
            Set.of("fint ilogb fpclassify signbit isfinite isinf isnan isnormal isunordered".split(" ", -1));

    private RealFunctions() {}

    static Value call(Context context, String name, Term.Call call) {
        List<Value> arguments = new ArrayList<>();
        for (Term argument : call.arguments()) {
            arguments.add(Reals.wanted(context, argument));
        }
        return apply(context, name, call, arguments);
    }

    static Value apply(Context context, String name, Term.Call call, List<Value> arguments) {
        Span span = call.span();
        DoubleUnaryOperator unary = unary(name);
        DoubleBinaryOperator binary = binary(name);
        Value result = new Value.UnknownReal(Feature.DOUBLE, span);
        if (unary != null) {
            Calls.checkCount(call.callee().span(), 1, arguments.size(), span);
            result = Reals.combine(context, arguments.get(0), Value.Real.of(0), (x, y) -> unary.applyAsDouble(x), span);
        } else if (binary != null) {
            Calls.checkCount(call.callee().span(), 2, arguments.size(), span);
            result = Reals.combine(context, arguments.get(0), arguments.get(1), binary, span);
        } else {
            for (Value argument : arguments) {
                result = Reals.combine(context, result, argument, (x, y) -> Double.NaN, span);
            }
        }
        return INTEGER_RESULTS.contains(name) ? Value.Int.of(Reals.integer(context, result, span)) : result;
    }

    static DoubleBinaryOperator arithmetic(Operator operator, Span span) {
        return switch (operator) {
            case ADD -> (x, y) -> x + y;
            case SUBTRACT -> (x, y) -> x - y;
            case MULTIPLY -> (x, y) -> x * y;
            case DIVIDE -> (x, y) -> x / y;
            case MIN -> Math::min;
            case MAX -> Math::max;
            default -> throw new UnsupportedFeature(Feature.DOUBLE, span);
        };
    }

    /** {@link StrictMath} gives the same network on every machine, which evidence relies on. */
    private static @Nullable DoubleUnaryOperator unary(String name) {
        return switch (name) {
            case "fabs", "abs" -> Math::abs;
            case "exp2" -> x -> StrictMath.pow(2, x);
            case "ln" -> StrictMath::log;
            case "log", "log10" -> StrictMath::log10;
            case "log2" -> RealFunctions::log2;
            case "trunc", "fint" -> RealFunctions::truncate;
            case "round" -> RealFunctions::round;
            case "signbit" -> x -> x < 0 ? 1 : x > 0 ? 0 : Double.NaN;
            case "exp" -> StrictMath::exp;
            case "expm1" -> StrictMath::expm1;
            case "log1p" -> StrictMath::log1p;
            case "sqrt" -> StrictMath::sqrt;
            case "cbrt" -> StrictMath::cbrt;
            case "sin" -> StrictMath::sin;
            case "cos" -> StrictMath::cos;
            case "tan" -> StrictMath::tan;
            case "asin" -> StrictMath::asin;
            case "acos" -> StrictMath::acos;
            case "atan" -> StrictMath::atan;
            case "sinh" -> StrictMath::sinh;
            case "cosh" -> StrictMath::cosh;
            case "tanh" -> StrictMath::tanh;
            case "ceil" -> StrictMath::ceil;
            case "floor" -> StrictMath::floor;
            default -> null;
        };
    }

    private static @Nullable DoubleBinaryOperator binary(String name) {
        return switch (name) {
            case "fmod" -> (x, y) -> x % y;
            case "fmax" -> Math::max;
            case "fmin" -> Math::min;
            case "fdim" -> (x, y) -> Math.max(0, x - y);
            case "pow" -> StrictMath::pow;
            case "hypot" -> StrictMath::hypot;
            case "atan2" -> StrictMath::atan2;
            case "ldexp" -> (x, y) -> Math.scalb(x, (int) y);
            default -> null;
        };
    }

    private static double truncate(double x) {
        return x < 0 ? Math.ceil(x) : Math.floor(x);
    }

    /** Halves go away from zero, as in C. */
    private static double round(double x) {
        double whole = truncate(x);
        return Math.abs(x - whole) >= 0.5 ? whole + Math.signum(x) : whole;
    }

    /** Exact on the powers of two. */
    private static double log2(double x) {
        int exponent = Math.getExponent(x);
        return exponent + StrictMath.log(Math.scalb(x, -exponent)) / StrictMath.log(2);
    }
}
