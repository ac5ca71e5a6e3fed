package elea.frontend.language.property;

import elea.frontend.analysis.Traversal;
import elea.frontend.language.code.RealVariables;
import elea.frontend.language.code.Unknowns;
import elea.frontend.network.Expr;
import elea.frontend.network.Variable;
import elea.frontend.source.UnsupportedProperty;
import elea.frontend.syntax.Feature;

/**
 * Refuses a property that reads a value outside the state. It walks the lowered property, where every way to read
 * a value has become an {@link Expr.Read}: whole arrays and records, arguments, references and the bodies of functions.
 */
final class StatelessRefusal extends Traversal {
    private final RealVariables reals;

    StatelessRefusal(RealVariables reals) {
        this.reals = reals;
    }

    @Override
    public Void read(Expr.Read read) {
        Variable variable = read.place().variable();
        Feature cause = variable.kind() == Variable.Kind.META
                ? reals.dropped.getOrDefault(variable.span(), Feature.META_IN_PROPERTY)
                : Unknowns.cause(variable);
        if (cause != null) {
            throw new UnsupportedProperty(read.place().span(), "Elea does not support " + cause);
        }
        return super.read(read);
    }
}
