package elea.frontend.language.symbols;

import elea.frontend.language.types.Type;
import elea.frontend.lowering.Exprs;
import elea.frontend.network.Condition;
import elea.frontend.syntax.Feature;
import java.util.Locale;

/** The names that every model starts with, and may declare anew. */
public final class Predefined {
    private static final String REAL_NAMES = "fabs fmod fma fmax fmin fdim exp exp2 expm1 ln log log10 log2 log1p pow "
            + "sqrt cbrt hypot sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh erf erfc tgamma lgamma "
            + "ceil floor trunc round fint ldexp ilogb logb nextafter copysign signbit random normal random_normal "
            + "random_poisson random_arcsine random_beta random_gamma random_tri random_weibull FLT_MIN FLT_MAX DBL_MIN "
            + "DBL_MAX M_PI M_PI_2 M_PI_4 M_E M_LOG2E M_LOG10E M_LN2 M_LN10 M_1_PI M_2_PI M_2_SQRTPI M_SQRT2 M_SQRT1_2";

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
        names.add("string", new Value.Unsupported(Feature.STRING));
        names.type("clock", Type.Simple.CLOCK);
        names.type("chan", new Type.Channel(false, false));
        names.type("void", Type.Simple.VOID);
        names.type("double", Type.Simple.REAL);
        names.integers("int8", Byte.MIN_VALUE, Byte.MAX_VALUE);
        names.integers("uint8", 0, 255);
        names.integers("int16", Short.MIN_VALUE, Short.MAX_VALUE);
        names.integers("uint16", 0, 65_535);
        names.integers("int32", Integer.MIN_VALUE, Integer.MAX_VALUE);
        for (String name : REAL_NAMES.split(" ", -1)) {
            names.add(name, new Value.Unsupported(Feature.DOUBLE));
        }
        return names.scope;
    }

    private void integers(String name, int min, int max) {
        type(name + "_t", Type.Range.of(min, max));
        add(name.toUpperCase(Locale.ROOT) + "_MAX", Value.Int.of(Exprs.of(max)));
        if (min < 0) {
            add(name.toUpperCase(Locale.ROOT) + "_MIN", Value.Int.of(Exprs.of(min)));
        }
    }

    private void type(String name, Type type) {
        add(name, new Value.TypeName(type, false, false));
    }

    private void add(String name, Value value) {
        scope.overload(name, value, "a predefined name", null);
    }
}
