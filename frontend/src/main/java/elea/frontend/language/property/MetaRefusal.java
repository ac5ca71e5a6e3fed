package elea.frontend.language.property;

import elea.frontend.analysis.Traversal;
import elea.frontend.network.Expr;
import elea.frontend.network.Variable;
import elea.frontend.source.UnsupportedProperty;
import elea.frontend.syntax.Feature;

/**
 * Refuses a property that reads a variable outside the state. It walks the lowered property, where every way to read
 * a value has become an {@link Expr.Read}: whole arrays and records, arguments, references and the bodies of functions.
 */
final class MetaRefusal extends Traversal {

    @Override
    public Void read(Expr.Read read) {
        if (read.place().variable().kind() == Variable.Kind.META) {
            throw new UnsupportedProperty(read.place().span(), "Elea does not support " + Feature.META_IN_PROPERTY);
        }
        return super.read(read);
    }
}
