package elea.frontend.language.code;

import elea.frontend.language.symbols.Value;
import elea.frontend.language.types.Space;
import elea.frontend.network.Statement;
import elea.frontend.network.Variable;
import elea.frontend.source.Span;
import elea.frontend.syntax.Feature;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a model and its properties know of the {@code double} variables, which have no cells in the network. */
public final class RealVariables {
    /** The values of those that never change. NaN stands for one that could not be computed. */
    private final Map<Variable, double[]> fixed = new HashMap<>();

    /** The integer variables that depend on an unknown value, by their declarations, and the cause of each. */
    public final Map<Span, Feature> dropped = new HashMap<>();

    private @Nullable Variable initialising;

    /** Makes a variable a constant, whose values are those that an initialiser stores in it while it is lowered. */
    public Statement initialise(Variable variable, Supplier<Statement> initialiser) {
        fixed.put(variable, new double[variable.cells().size()]);
        initialising = variable;
        try {
            return initialiser.get();
        } finally {
            initialising = null;
        }
    }

    /** Whether a store in this place gives a constant its value. */
    boolean initialises(Value.Ref target) {
        return initialising != null && initialising.equals(target.variables().get(Space.REAL));
    }

    /** The values of all cells of the variable that a place lies in, or null if it may change. */
    double @Nullable [] values(Value.Ref ref) {
        return fixed.get(ref.variables().get(Space.REAL));
    }
}
