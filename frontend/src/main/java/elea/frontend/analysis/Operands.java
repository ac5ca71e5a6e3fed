package elea.frontend.analysis;

import elea.frontend.network.Expr;
import elea.frontend.network.Place;
import java.util.ArrayList;
import java.util.List;

/** Questions about an expression and the operands below it, outside its statements. */
public final class Operands {
    private static final Expr.Visitor<List<Expr>> DIRECT = new Expr.Visitor<>() {

        @Override
        public List<Expr> constant(Expr.Constant constant) {
            return List.of();
        }

        @Override
        public List<Expr> read(Expr.Read read) {
            List<Expr> indices = new ArrayList<>();
            for (Place.Index index : read.place().indices()) {
                indices.add(index.value());
            }
            return indices;
        }

        @Override
        public List<Expr> binary(Expr.Binary binary) {
            return List.of(binary.left(), binary.right());
        }

        @Override
        public List<Expr> conditional(Expr.Conditional conditional) {
            return List.of(conditional.test(), conditional.then(), conditional.otherwise());
        }

        @Override
        public List<Expr> sequence(Expr.Sequence sequence) {
            return List.of();
        }

        @Override
        public List<Expr> at(Expr.At at) {
            return List.of();
        }

        @Override
        public List<Expr> took(Expr.Took took) {
            return List.of();
        }
    };

    private Operands() {}

    /** Whether evaluating the expression may run a statement. */
    public static boolean runStatements(Expr expr) {
        for (Expr operand : expr.accept(DIRECT)) {
            if (runStatements(operand)) {
                return true;
            }
        }
        return expr instanceof Expr.Sequence;
    }

    /** The number of nodes. */
    public static long count(Expr expr) {
        long count = 1;
        for (Expr operand : expr.accept(DIRECT)) {
            count += count(operand);
        }
        return count;
    }
}
