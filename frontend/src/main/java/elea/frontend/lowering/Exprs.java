package elea.frontend.lowering;

import elea.frontend.network.Expr;
import elea.frontend.network.Operator;
import elea.frontend.network.Place;
import elea.frontend.network.Statement;
import elea.frontend.network.Variable;
import elea.frontend.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds expressions with their constants folded. What would fault is left as it is, to fault only if it runs. */
public final class Exprs {
    private static final Expr.Visitor<Boolean> IS_TRUTH_VALUE = new Expr.Visitor<>() {

        @Override
        public Boolean constant(Expr.Constant constant) {
            return constant.value() == 0 || constant.value() == 1;
        }

        @Override
        public Boolean read(Expr.Read read) {
            return false;
        }

        @Override
        public Boolean binary(Expr.Binary binary) {
            return isComparison(binary.operator());
        }

        @Override
        public Boolean conditional(Expr.Conditional conditional) {
            return isTruthValue(conditional.then()) && isTruthValue(conditional.otherwise());
        }

        @Override
        public Boolean sequence(Expr.Sequence sequence) {
            return false;
        }

        @Override
        public Boolean at(Expr.At at) {
            return true;
        }

        @Override
        public Boolean took(Expr.Took took) {
            return true;
        }
    };

    private Exprs() {}

    public static Expr of(int value) {
        return new Expr.Constant(value);
    }

    public static Expr of(boolean value) {
        return value ? Expr.TRUE : Expr.FALSE;
    }

    public static boolean is(Expr expr, int value) {
        return expr instanceof Expr.Constant constant && constant.value() == value;
    }

    public static Expr binary(Operator operator, Expr left, Expr right, Span span) {
        if (left instanceof Expr.Constant a && right instanceof Expr.Constant b && operator.accepts(b.value())) {
            long result = operator.apply(a.value(), b.value());
            if (result == (int) result) {
                return of((int) result);
            }
        }
        if ((operator == Operator.ADD || operator == Operator.SUBTRACT) && is(right, 0)) {
            return left;
        }
        return operator == Operator.ADD && is(left, 0) ? right : new Expr.Binary(operator, left, right, span);
    }

    public static Expr negate(Expr operand, Span span) {
        return binary(Operator.SUBTRACT, of(0), operand, span);
    }

    public static Expr conditional(Expr test, Expr then, Expr otherwise) {
        if (test instanceof Expr.Constant constant) {
            return constant.value() != 0 ? then : otherwise;
        }
        return is(then, 1) && is(otherwise, 0) && isTruthValue(test)
                ? test
                : new Expr.Conditional(test, then, otherwise);
    }

    public static Expr not(Expr operand) {
        if (operand instanceof Expr.Binary binary) {
            Operator opposite = opposite(binary.operator());
            if (opposite != null) {
                return new Expr.Binary(opposite, binary.left(), binary.right(), binary.span());
            }
        }
        if (operand instanceof Expr.Conditional inner && is(inner.then(), 0) && is(inner.otherwise(), 1)) {
            return truth(inner.test());
        }
        return conditional(operand, Expr.FALSE, Expr.TRUE);
    }

    /** 1 where the operand is not 0, and else 0. */
    public static Expr truth(Expr operand) {
        return conditional(operand, Expr.TRUE, Expr.FALSE);
    }

    /** The conjunction or disjunction, read from the left, as a balanced tree so that no walk of it goes deep. */
    public static Expr junction(boolean all, List<Expr> parts) {
        if (parts.size() <= 1) {
            return parts.isEmpty() ? of(all) : truth(parts.get(0));
        }
        Expr left = junction(all, parts.subList(0, parts.size() / 2));
        Expr right = junction(all, parts.subList(parts.size() / 2, parts.size()));
        return all ? conditional(left, right, Expr.FALSE) : conditional(left, Expr.TRUE, right);
    }

    public static Expr sequence(Statement first, Expr value) {
        return Statements.isSkip(first) ? value : new Expr.Sequence(first, value);
    }

    /** The value of a place, which is a constant if it is a known cell of a constant table. */
    public static Expr read(Place place) {
        Variable variable = place.variable();
        return variable.kind() == Variable.Kind.CONSTANT && place.indices().isEmpty()
                ? of(variable.cells().get(place.offset()).initial())
                : new Expr.Read(place);
    }

    /** A place moved on by one more index, which becomes part of its offset if it is constant and in range. */
    public static Place index(Place array, Place.Index index, Span span) {
        if (index.value() instanceof Expr.Constant at && at.value() >= index.low() && at.value() <= index.high()) {
            int offset = array.offset() + (at.value() - index.low()) * index.stride();
            return new Place(array.variable(), offset, array.indices(), span);
        }
        List<Place.Index> indices = new ArrayList<>(array.indices());
        indices.add(index);
        return new Place(array.variable(), array.offset(), List.copyOf(indices), span);
    }

    public static boolean isComparison(Operator operator) {
        return opposite(operator) != null;
    }

    /** Whether the expression is plainly 0 or 1. */
    public static boolean isTruthValue(Expr expr) {
        return expr.accept(IS_TRUTH_VALUE);
    }

    private static @Nullable Operator opposite(Operator operator) {
        return switch (operator) {
            case EQUAL -> Operator.NOT_EQUAL;
            case NOT_EQUAL -> Operator.EQUAL;
            case LESS -> Operator.AT_LEAST;
            case AT_MOST -> Operator.GREATER;
            case GREATER -> Operator.AT_MOST;
            case AT_LEAST -> Operator.LESS;
            default -> null;
        };
    }
}
