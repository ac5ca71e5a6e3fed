package elea.frontend.lowering;

import elea.frontend.network.Expr;
import elea.frontend.network.Place;
import elea.frontend.network.Variable;
import java.util.ArrayList;
import java.util.List;

/** What can be told of an expression without running it. */
public final class Facts {
    private Facts() {}

    /** The values from {@code min} to {@code max}. */
    public record Interval(long min, long max) {
        private static final Interval ALL = new Interval(Integer.MIN_VALUE, Integer.MAX_VALUE);

        public boolean within(int low, int high) {
            return low <= min && max <= high;
        }

        private Interval hull(Interval other) {
            return new Interval(Math.min(min, other.min), Math.max(max, other.max));
        }
    }

    /** An interval that holds each value of the expression. */
    public static Interval range(Expr expr) {
        if (expr instanceof Expr.Constant constant) {
            return new Interval(constant.value(), constant.value());
        } else if (Exprs.isTruthValue(expr)) {
            return new Interval(0, 1);
        } else if (expr instanceof Expr.Sequence sequence) {
            return range(sequence.value());
        } else if (expr instanceof Expr.Conditional conditional) {
            return range(conditional.then()).hull(range(conditional.otherwise()));
        } else if (expr instanceof Expr.Read read) {
            // The indices move between cells of one type.
            Variable.Cell cell =
                    read.place().variable().cells().get(read.place().offset());
            return new Interval(cell.min(), cell.max());
        }
        Expr.Binary binary = (Expr.Binary) expr;
        Interval left = range(binary.left());
        Interval right = range(binary.right());
        Interval result =
                switch (binary.operator()) {
                    case ADD -> new Interval(left.min() + right.min(), left.max() + right.max());
                    case SUBTRACT -> new Interval(left.min() - right.max(), left.max() - right.min());
                    case REMAINDER ->
                        right.min() > 0
                                ? new Interval(left.min() < 0 ? 1 - right.max() : 0, right.max() - 1)
                                : Interval.ALL;
                    case MIN, MAX -> left.hull(right);
                    default -> Interval.ALL;
                };
        return result.within(Integer.MIN_VALUE, Integer.MAX_VALUE) ? result : Interval.ALL;
    }

    public static boolean runsStatements(Expr expr) {
        if (expr instanceof Expr.Sequence) {
            return true;
        }
        for (Expr operand : operands(expr)) {
            if (runsStatements(operand)) {
                return true;
            }
        }
        return false;
    }

    /** The number of nodes, outside statements. */
    public static long size(Expr expr) {
        long size = 1;
        for (Expr operand : operands(expr)) {
            size += size(operand);
        }
        return size;
    }

    private static List<Expr> operands(Expr expr) {
        if (expr instanceof Expr.Binary binary) {
            return List.of(binary.left(), binary.right());
        } else if (expr instanceof Expr.Conditional conditional) {
            return List.of(conditional.test(), conditional.then(), conditional.otherwise());
        }
        List<Expr> indices = new ArrayList<>();
        if (expr instanceof Expr.Read read) {
            for (Place.Index index : read.place().indices()) {
                indices.add(index.value());
            }
        }
        return indices;
    }
}
