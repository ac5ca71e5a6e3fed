package elea.frontend.language.code;

import elea.frontend.analysis.Faults;
import elea.frontend.analysis.Interference;
import elea.frontend.analysis.Interval;
import elea.frontend.language.symbols.Value;
import elea.frontend.language.types.Type;
import elea.frontend.lowering.Exprs;
import elea.frontend.lowering.Statements;
import elea.frontend.network.Expr;
import elea.frontend.network.Operator;
import elea.frontend.network.Place;
import elea.frontend.network.Statement;
import elea.frontend.source.Span;
import elea.frontend.syntax.Feature;
import elea.frontend.syntax.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Elaborates {@code double} values. One that is a function of few integers becomes a table where an integer is made
 * of it, and a constant if it has no inputs. Any other gives an {@link Unknowns unknown integer}.
 */
final class Reals {
    /** Up to this many combinations of inputs are tabulated. */
    private static final int MOST_CASES = 1_024;

    /** Up to this many results of conditionals are kept apart in one operand. */
    private static final int MOST_CHOICES = 32;

    private Reals() {}

    /** Elaborates a term where a {@code double} is wanted, so that clocks may take part in any arithmetic. */
    static Value wanted(Context context, Term term) {
        if (!(term instanceof Term.Binary binary) || Exprs.isComparison(binary.operator())) {
            return Expressions.value(context, term);
        }
        try {
            context.state().enter(term.span());
            Value left = wanted(context, binary.left());
            Value right = wanted(context, binary.right());
            return Values.isClock(Values.representative(left)) || Values.isClock(Values.representative(right))
                    ? binary(context, binary, left, right)
                    : Expressions.binary(context, binary, left, right);
        } finally {
            context.state().leave();
        }
    }

    /** Converts each value that a number may turn out to be to a {@link Value.Real} or a {@link Value.UnknownReal}. */
    static Value of(Context context, Value value, Span span) {
        return Values.map(context, value, span, leaf -> ofLeaf(context, leaf, span));
    }

    private static Value ofLeaf(Context context, Value leaf, Span span) {
        if (leaf instanceof Value.Real || leaf instanceof Value.UnknownReal) {
            return leaf;
        }
        if (leaf instanceof Value.Clocks clocks) {
            return unknown(Discarded.of(clocks.sum().offset()), Feature.DOUBLE, span);
        }
        if (leaf instanceof Value.Ref ref && (Values.isReal(ref) || Values.isClock(ref))) {
            return read(context, ref);
        }
        Expr integer = Values.integer(context, leaf, span);
        if (integer instanceof Expr.Constant constant) {
            return Value.Real.of(constant.value());
        }
        return Faults.possibleIn(integer)
                ? unknown(Discarded.of(integer), Feature.DOUBLE, span)
                : new Value.Real(List.of(integer), (values, first) -> values[first]);
    }

    private static Value read(Context context, Value.Ref ref) {
        Statement checks = Values.effect(context, ref, ref.span());
        double[] cells = ref.type() == Type.Simple.REAL ? context.state().reals.values(ref) : null;
        List<Expr> inputs = new ArrayList<>();
        for (Value.Ref.Index index : ref.indices()) {
            cells = Faults.possibleIn(index.value()) ? null : cells;
            inputs.add(index.value());
        }
        if (cells == null) {
            return unknown(checks, ref.type() == Type.Simple.HYBRID ? Feature.HYBRID : Feature.DOUBLE, ref.span());
        }
        if (inputs.isEmpty()) {
            return Value.Real.of(cells[ref.offset().reals()]);
        }
        double[] table = cells;
        return after(checks, new Value.Real(inputs, (values, first) -> {
            int cell = ref.offset().reals();
            for (int i = 0; i < inputs.size(); i++) {
                Value.Ref.Index index = ref.indices().get(i);
                // The checks have faulted on an index outside its range, so any cell will do for that.
                int inside = Math.max(index.low(), Math.min(index.high(), values[first + i]));
                cell += (inside - index.low()) * index.stride().reals();
            }
            return table[cell];
        }));
    }

    private static Value unknown(Statement first, Feature cause, Span use) {
        return after(first, new Value.UnknownReal(cause, use));
    }

    private static Value after(Statement first, Value value) {
        return Statements.isSkip(first) ? value : new Value.Sequence(first, value);
    }

    /** An operation on two numbers, of which at least one is no integer. */
    static Value binary(Context context, Term.Binary term, Value left, Value right) {
        Operator operator = term.operator();
        Span span = term.span();
        if (!Exprs.isComparison(operator)) {
            return combine(context, left, right, RealFunctions.arithmetic(operator, span), span);
        }
        Value plain = compareInteger(context, term, left, right);
        if (plain != null) {
            return plain;
        }
        Value truth = combine(
                context,
                left,
                right,
                (a, b) ->
                        Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : operator.apply(a < b ? -1 : a > b ? 1 : 0, 0),
                span);
        return Value.Int.of(integer(context, truth, span));
    }

    /** Compares an integer of any range with a constant, or gives null for other operands. */
    private static @Nullable Value compareInteger(Context context, Term.Binary term, Value left, Value right) {
        boolean mirrored = Values.isReal(left);
        Value other = mirrored ? right : left;
        Span span = term.span();
        double bound =
                of(context, mirrored ? left : right, span) instanceof Value.Real real ? real.constant() : Double.NaN;
        if (Values.isReal(other)
                || Values.isClock(Values.representative(other))
                || !(Math.abs(bound) < Integer.MAX_VALUE)) {
            return null;
        }
        Expr integer = Values.integer(context, other, span);
        Operator operator = term.operator();
        Expr floor = Exprs.of((int) Math.floor(bound));
        if (bound == Math.floor(bound)) {
            return Value.Int.of(Exprs.binary(operator, mirrored ? floor : integer, mirrored ? integer : floor, span));
        }
        int side = mirrored ? -1 : 1;
        return Value.Int.of(Exprs.conditional(
                Exprs.binary(Operator.GREATER, integer, floor, span),
                Exprs.of((int) operator.apply(side, 0)),
                Exprs.of((int) operator.apply(-side, 0))));
    }

    static Value combine(Context context, Value left, Value right, DoubleBinaryOperator operation, Span span) {
        Value second = flat(context, of(context, right, span), span);
        return Values.map(context, flat(context, of(context, left, span), span), span, a -> {
            Value kept = isOvertaken(context, a, second, span) ? new Value.UnknownReal(Feature.DOUBLE, span) : a;
            return Values.map(context, second, span, b -> combineLeaves(kept, b, operation, span));
        });
    }

    /** A table reads its inputs last, so it has lost the left operand if the right one changes them. */
    private static boolean isOvertaken(Context context, Value left, Value right, Span span) {
        return left instanceof Value.Real real
                && !real.inputs().isEmpty()
                && Interference.possible(Values.effect(context, right, span), real.inputs());
    }

    /** A choice among values of which one is unknown is unknown as a whole, so that long sums of them stay small. */
    private static Value flat(Context context, Value real, Span span) {
        List<Value> leaves = new ArrayList<>();
        Values.map(context, real, span, leaf -> {
            leaves.add(leaf);
            return leaf;
        });
        for (Value leaf : leaves) {
            if (leaf instanceof Value.UnknownReal) {
                return after(Values.effect(context, real, span), leaf);
            }
        }
        return leaves.size() > MOST_CHOICES ? unknown(Values.effect(context, real, span), Feature.DOUBLE, span) : real;
    }

    private static Value combineLeaves(Value left, Value right, DoubleBinaryOperator operation, Span span) {
        if (!(left instanceof Value.Real a) || !(right instanceof Value.Real b)) {
            return left instanceof Value.UnknownReal ? left : right;
        }
        List<Expr> inputs = new ArrayList<>(a.inputs());
        inputs.addAll(b.inputs());
        if (cases(inputs) > MOST_CASES) {
            return new Value.UnknownReal(Feature.DOUBLE, span);
        }
        Value.Real.Formula formula = (values, first) -> {
            double x = a.formula().at(values, first);
            double y = b.formula().at(values, first + a.inputs().size());
            double result = Double.isNaN(x) || Double.isNaN(y) ? Double.NaN : operation.applyAsDouble(x, y);
            return Double.isFinite(result) ? result : Double.NaN;
        };
        return inputs.isEmpty() ? Value.Real.of(formula.at(new int[0], 0)) : new Value.Real(inputs, formula);
    }

    private static double cases(List<Expr> inputs) {
        double cases = 1;
        for (Expr input : inputs) {
            Interval values = Interval.of(input);
            cases *= values.max() - values.min() + 1.0;
        }
        return cases;
    }

    /** The integer that equals a {@code double}, which is unknown if there may be none. */
    static Expr integer(Context context, Value value, Span span) {
        Value numbers = Values.map(context, of(context, value, span), span, leaf -> {
            Expr table = leaf instanceof Value.Real real && cases(real.inputs()) <= MOST_CASES
                    ? table(context, real, new int[real.inputs().size()], 0, span)
                    : null;
            if (table != null) {
                return Value.Int.of(table);
            }
            Place place = leaf instanceof Value.UnknownReal unknown
                    ? context.state().unknown(unknown.cause(), unknown.use())
                    : context.state().unknown(Feature.DOUBLE, span);
            return Value.Int.of(new Expr.Read(place));
        });
        return Values.integer(context, numbers, span);
    }

    /** The value as an expression over the inputs from a position on, or null if some case is no integer. */
    private static @Nullable Expr table(Context context, Value.Real real, int[] values, int position, Span span) {
        if (position == values.length) {
            context.state().countTerms(1, span);
            double value = real.formula().at(values, 0);
            return value == (int) value ? Exprs.of((int) value) : null;
        }
        Expr input = real.inputs().get(position);
        Interval range = Interval.of(input);
        List<Expr> cases = new ArrayList<>();
        for (long value = range.min(); value <= range.max(); value++) {
            values[position] = (int) value;
            Expr one = table(context, real, values, position + 1, span);
            if (one == null) {
                return null;
            }
            cases.add(one);
        }
        return search(input, (int) range.min(), cases, span);
    }

    /** Chooses among the cases for consecutive values of an input, by halving. */
    private static Expr search(Expr input, int least, List<Expr> cases, Span span) {
        int half = cases.size() / 2;
        if (half == 0) {
            return cases.get(0);
        }
        Expr low = search(input, least, cases.subList(0, half), span);
        Expr high = search(input, least + half, cases.subList(half, cases.size()), span);
        return low.equals(high)
                ? low
                : Exprs.conditional(Exprs.binary(Operator.LESS, input, Exprs.of(least + half), span), low, high);
    }

    /** What is left of an assignment to a {@code double} or a hybrid clock: the effects of its two sides. */
    static Statement store(Context context, Value.Ref target, Value source, Span from) {
        Value real = of(context, source, from);
        if (context.state().reals.initialises(target)) {
            fix(context, target, 0, real instanceof Value.Real known ? known.constant() : Double.NaN);
            return Statement.SKIP;
        }
        return Statements.block(
                List.of(Values.effect(context, target, target.span()), Values.effect(context, real, from)));
    }

    /** Copies the {@code double} cells of an array or a record into a constant that is being initialised. */
    static void copy(Context context, Value.Ref target, Value.@Nullable Ref source) {
        if (context.state().reals.initialises(target)) {
            double[] cells = source == null || !source.indices().isEmpty()
                    ? null
                    : context.state().reals.values(source);
            for (int i = 0; i < target.type().size().reals(); i++) {
                fix(
                        context,
                        target,
                        i,
                        cells == null || source == null
                                ? Double.NaN
                                : cells[source.offset().reals() + i]);
            }
        }
    }

    private static void fix(Context context, Value.Ref target, int cell, double value) {
        Objects.requireNonNull(context.state().reals.values(target))[
                target.offset().reals() + cell] = value;
    }
}
