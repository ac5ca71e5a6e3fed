package elea.frontend.analysis;

import elea.frontend.lowering.Exprs;
import elea.frontend.network.Expr;
import elea.frontend.network.Place;
import elea.frontend.network.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The values from {@code min} to {@code max}. */
public record Interval(long min, long max) {
    private static final Interval ALL = new Interval(Integer.MIN_VALUE, Integer.MAX_VALUE);
    private static final Interval TRUTH = new Interval(0, 1);
    private static final Bounds DECLARED = new Bounds(null);

    /** An interval that holds each value of the expression. */
    public static Interval of(Expr expr) {
        return DECLARED.of(expr);
    }

    /** An interval that holds each value of the expression while one variable has its initial value. */
    static Interval withInitial(Variable variable, Expr expr) {
        return new Bounds(variable).of(expr);
    }

    public boolean within(int low, int high) {
        return low <= min && max <= high;
    }

    boolean contains(int value) {
        return min <= value && value <= max;
    }

    private Interval hull(Interval other) {
        return new Interval(Math.min(min, other.min), Math.max(max, other.max));
    }

    private record Bounds(@Nullable Variable initial) implements Expr.Visitor<Interval> {
        Interval of(Expr expr) {
            return expr.accept(this);
        }

        @Override
        public Interval constant(Expr.Constant constant) {
            return new Interval(constant.value(), constant.value());
        }

        @Override
        public Interval read(Expr.Read read) {
            Place place = read.place();
            List<Variable.Cell> cells = place.variable().cells();
            // The indices move between cells of one type.
            Variable.Cell first = cells.get(place.offset());
            if (initial == null || !initial.equals(place.variable())) {
                return new Interval(first.min(), first.max());
            }
            Interval values = new Interval(first.initial(), first.initial());
            for (Variable.Cell cell : place.indices().isEmpty() ? List.of(first) : cells) {
                values = values.hull(new Interval(cell.initial(), cell.initial()));
            }
            return values;
        }

        @Override
        public Interval binary(Expr.Binary binary) {
            Interval left = of(binary.left());
            Interval right = of(binary.right());
            Interval result =
                    switch (binary.operator()) {
                        case ADD -> new Interval(left.min + right.min, left.max + right.max);
                        case SUBTRACT -> new Interval(left.min - right.max, left.max - right.min);
                        case REMAINDER ->
                            right.min > 0 ? new Interval(left.min < 0 ? 1 - right.max : 0, right.max - 1) : ALL;
                        case MIN, MAX -> left.hull(right);
                        case EQUAL, NOT_EQUAL, LESS, AT_MOST, GREATER, AT_LEAST -> TRUTH;
                        case MULTIPLY, DIVIDE, SHIFT_LEFT, SHIFT_RIGHT, BIT_AND, BIT_OR, BIT_XOR -> ALL;
                    };
            return result.within(Integer.MIN_VALUE, Integer.MAX_VALUE) ? result : ALL;
        }

        @Override
        public Interval conditional(Expr.Conditional conditional) {
            return Exprs.isTruthValue(conditional)
                    ? TRUTH
                    : of(conditional.then()).hull(of(conditional.otherwise()));
        }

        @Override
        public Interval sequence(Expr.Sequence sequence) {
            return of(sequence.value());
        }

        @Override
        public Interval at(Expr.At at) {
            return TRUTH;
        }

        @Override
        public Interval took(Expr.Took took) {
            return TRUTH;
        }
    }
}
