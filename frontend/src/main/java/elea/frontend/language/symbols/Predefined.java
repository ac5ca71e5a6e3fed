package elea.frontend.language.symbols;

import elea.frontend.language.types.Type;
import elea.frontend.lowering.Exprs;
import elea.frontend.network.Condition;
import elea.frontend.syntax.Feature;
import java.util.Locale;

/** The names that every model starts with, and may declare anew. */
public final class Predefined {
    private static final String REAL_FUNCTIONS =
            "fabs fmod fma fmax fmin fdim exp exp2 expm1 ln log log10 log2 log1p pow "
                    + "sqrt cbrt hypot sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh erf erfc tgamma lgamma "
                    + "ceil floor trunc round fint ldexp ilogb logb nextafter copysign signbit random normal random_normal "
                    + "random_poisson random_arcsine random_beta random_gamma random_tri random_weibull "
                    + "fpclassify isfinite isinf isnan isnormal isunordered";

    private final Scope scope;

    private Predefined(Scope scope) {
        this.scope = scope;
    }

    /** What the properties of any model can use. */
    public static Scope common() {
        Predefined names = new Predefined(Scope.empty());
        names.add("abs", Value.Builtin.ABS);
        names.add("deadlock", new Value.Truth(new Condition.Deadlock(false)));
        names.type("bool", Type.Range.BOOL);
        return names.scope;
    }

    public static Scope uppaal() {
        Predefined names = new Predefined(common());
        names.add("assert", Value.Builtin.ASSERT);
        names.add("exit", new Value.Unsupported(Feature.DYNAMIC));
        names.type("string", Type.Simple.STRING);
        names.type("clock", Type.Simple.CLOCK);
        names.type("chan", new Type.Channel(false, false));
        names.type("void", Type.Simple.VOID);
        names.type("double", Type.Simple.REAL);
        names.integers("int8", Byte.MIN_VALUE, Byte.MAX_VALUE);
        names.integers("uint8", 0, 255);
        names.integers("int16", Short.MIN_VALUE, Short.MAX_VALUE);
        names.integers("uint16", 0, 65_535);
        names.integers("int32", Integer.MIN_VALUE, Integer.MAX_VALUE);
        for (String name : REAL_FUNCTIONS.split(" ", -1)) {
            names.add(name, new Value.RealFunction(name));
        }
        names.real("FLT_MIN", Float.MIN_NORMAL);
        names.real("FLT_MAX", Float.MAX_VALUE);
        names.real("DBL_MIN", Double.MIN_NORMAL);
        names.real("DBL_MAX", Double.MAX_VALUE);
        names.real("M_PI", Math.PI);
        names.real("M_PI_2", Math.PI / 2);
        names.real("M_PI_4", Math.PI / 4);
        names.real("M_E", Math.E);
        names.real("M_LOG2E", 1.4426950408889634);
        names.real("M_LOG10E", 0.4342944819032518);
        names.real("M_LN2", 0.6931471805599453);
        names.real("M_LN10", 2.302585092994046);
        names.real("M_1_PI", 1 / Math.PI);
        names.real("M_2_PI", 2 / Math.PI);
        names.real("M_2_SQRTPI", 1.1283791670955126);
        names.real("M_SQRT2", Math.sqrt(2));
        names.real("M_SQRT1_2", Math.sqrt(0.5));
        return names.scope;
    }

    /** Whether a name is for features that few models use, so that a formula's own words and suggestions go first. */
    public static boolean isRare(Value value) {
        return value instanceof Value.Unsupported
                || value instanceof Value.RealFunction
                || (value instanceof Value.TypeName name && name.type() == Type.Simple.STRING)
                || value instanceof Value.Real;
    }

    private void integers(String name, int min, int max) {
        type(name + "_t", Type.Range.of(min, max));
        add(name.toUpperCase(Locale.ROOT) + "_MAX", Value.Int.of(Exprs.of(max)));
        if (min < 0) {
            add(name.toUpperCase(Locale.ROOT) + "_MIN", Value.Int.of(Exprs.of(min)));
        }
    }

    private void real(String name, double value) {
        add(name, Value.Real.of(value));
    }

    private void type(String name, Type type) {
        add(name, new Value.TypeName(type, false, false));
    }

    private void add(String name, Value value) {
        scope.overload(name, value, "a predefined name", null);
    }
}
