package elea.frontend.language.code;

import elea.frontend.analysis.Traversal;
import elea.frontend.network.Expr;
import elea.frontend.network.Place;
import elea.frontend.network.Statement;
import elea.frontend.network.Variable;
import elea.frontend.source.Span;
import elea.frontend.syntax.Feature;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Integers whose values a network cannot know, since they come from a {@code double} or a hybrid clock. Each is lowered
 * to a read of a variable that no network has, and must be dropped or refused before the network is built.
 */
public final class Unknowns {
    private static final int NO_CELL = -2;
    private static final List<Variable.Cell> ANY =
            List.of(new Variable.Cell("unknown", Integer.MIN_VALUE, Integer.MAX_VALUE, 0));

    private Unknowns() {}

    /** Refuses an expression that needs an unknown integer, perhaps in a function that it calls. */
    static void refuse(Expr expr) {
        expr.accept(new Refusal());
    }

    public static void refuse(Statement statement) {
        statement.accept(new Refusal());
    }

    private static final class Refusal extends Traversal {
        @Override
        public Void read(Expr.Read read) {
            Feature cause = cause(read.place().variable());
            if (cause != null) {
                throw new UnsupportedFeature(cause, read.place().span());
            }
            return super.read(read);
        }
    }

    static Place place(Feature cause, Span use) {
        return new Place(new Variable(cause.name(), Variable.Kind.STATE, NO_CELL, ANY, use), 0, List.of(), use);
    }

    /** The feature that makes a variable unknown, or null if it is one of the network. */
    public static @Nullable Feature cause(Variable variable) {
        return variable.first() == NO_CELL ? Feature.valueOf(variable.name()) : null;
    }
}
