package elea.product.analysis;

import elea.frontend.network.Condition;
import elea.frontend.network.Expr;
import elea.frontend.network.Network;
import elea.frontend.network.Operator;
import elea.frontend.network.Place;
import elea.frontend.network.Statement;
import elea.frontend.network.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the values of expressions. A variable ranges over its initial value and whatever is assigned to it, which is
 * often far less than its declared range, and clock bounds are only as good as this.
 */
final class Ranges implements Expr.Visitor<Range> {
    private static final Range CLOCK_CONSTANTS = new Range(-Network.MAX_CLOCK_CONSTANT, Network.MAX_CLOCK_CONSTANT);
    private static final int MAX_DEPTH = 50;
    private static final int MAX_VALUES = 2_000;

    private final IdentityHashMap<Variable, List<Expr>> assigned = new IdentityHashMap<>();
    private final IdentityHashMap<Variable, Range> known = new IdentityHashMap<>();
    private int depth;

    /** @param others the conditions besides the network's own whose expressions will be asked about */
    Ranges(Network network, List<Condition> others) {
        for (Statement.Assign assign : Accesses.assignments(network, others)) {
            assigned.computeIfAbsent(assign.target().variable(), variable -> new ArrayList<>())
                    .add(assign.value());
        }
    }

    /** The values of a clock's bound or offset that cause no run-time error. */
    Range ofClockConstant(Expr expr) {
        return of(expr).clamp(CLOCK_CONSTANTS);
    }

    /**
     * The same values one by one, or none if they are too many. Each is a constraint of its own in a diagonal, so a bound such
     * as {@code deadline[i]} must not be taken for all that lies between its extremes.
     */
    List<Long> values(Expr expr) {
        Set<Long> values = new TreeSet<>(expr.accept(new Enumeration()));
        Range range = of(expr);
        if (values.isEmpty() && range.max() - range.min() < MAX_VALUES) {
            LongStream.rangeClosed(range.min(), range.max()).forEach(values::add);
        }
        return values.size() > MAX_VALUES ? List.of() : List.copyOf(values);
    }

    /** The values of an expression from those of its parts; none where its range must do. */
    private final class Enumeration implements Expr.Visitor<List<Long>> {
        @Override
        public List<Long> constant(Expr.Constant constant) {
            return List.of((long) constant.value());
        }

        @Override
        public List<Long> read(Expr.Read read) {
            Variable variable = read.place().variable();
            if (assigned.containsKey(variable)) {
                return List.of();
            }
            return cells(read.place()).stream()
                    .mapToObj(c ->
                            (long) variable.cells().get(c - variable.first()).initial())
                    .toList();
        }

        @Override
        public List<Long> binary(Expr.Binary binary) {
            List<Long> lefts = values(binary.left());
            List<Long> rights = values(binary.right());
            List<Long> results = new ArrayList<>();
            for (long left : lefts.size() * rights.size() > MAX_VALUES ? List.<Long>of() : lefts) {
                for (long right : rights) {
                    if (binary.operator().accepts((int) right)) {
                        results.add((long) (int) binary.operator().apply((int) left, (int) right));
                    }
                }
            }
            return results;
        }

        @Override
        public List<Long> conditional(Expr.Conditional conditional) {
            List<Long> then = values(conditional.then());
            List<Long> otherwise = values(conditional.otherwise());
            return then.isEmpty() || otherwise.isEmpty()
                    ? List.of()
                    : Stream.concat(then.stream(), otherwise.stream()).toList();
        }

        @Override
        public List<Long> sequence(Expr.Sequence sequence) {
            return List.of();
        }

        @Override
        public List<Long> at(Expr.At at) {
            return List.of();
        }

        @Override
        public List<Long> took(Expr.Took took) {
            return List.of();
        }
    }

    /** The numbers of the clocks that a place may name; just 0 for no place. */
    int[] clocks(@Nullable Place place) {
        if (place == null) {
            return new int[] {0};
        }
        return cells(place).stream().map(cell -> cell + 1).toArray();
    }

    private BitSet cells(Place place) {
        BitSet cells = new BitSet();
        cells.set(place.base());
        for (Place.Index index : place.indices()) {
            Range values = of(index.value()).clamp(new Range(index.low(), index.high()));
            BitSet moved = new BitSet();
            for (int cell = cells.nextSetBit(0); cell >= 0; cell = cells.nextSetBit(cell + 1)) {
                for (long value = values.min(); value <= values.max(); value++) {
                    moved.set(cell + (int) (value - index.low()) * index.stride());
                }
            }
            cells = moved;
        }
        return cells;
    }

    private Range of(Expr expr) {
        return expr.accept(this);
    }

    @Override
    public Range constant(Expr.Constant constant) {
        return Range.of(constant.value());
    }

    @Override
    public Range read(Expr.Read read) {
        return of(read.place());
    }

    @Override
    public Range binary(Expr.Binary binary) {
        Range result = apply(
                binary.operator(), binary.left().accept(this), binary.right().accept(this));
        // Each range lies within the ints, so that the next operator can take its ends.
        return result.equals(result.clamp(Range.ANY)) ? result : Range.ANY;
    }

    @Override
    public Range conditional(Expr.Conditional conditional) {
        return conditional.then().accept(this).hull(conditional.otherwise().accept(this));
    }

    @Override
    public Range sequence(Expr.Sequence sequence) {
        return of(sequence.value());
    }

    @Override
    public Range at(Expr.At at) {
        return Range.TRUTH;
    }

    @Override
    public Range took(Expr.Took took) {
        return Range.TRUTH;
    }

    private Range of(Place place) {
        Variable variable = place.variable();
        Range written = assigned.containsKey(variable) ? written(variable) : null;
        Range result = null;
        BitSet cells = cells(place);
        for (int c = cells.nextSetBit(0); c >= 0; c = cells.nextSetBit(c + 1)) {
            Variable.Cell cell = variable.cells().get(c - variable.first());
            Range range = Range.of(cell.initial());
            if (written != null) {
                range = range.hull(written.clamp(new Range(cell.min(), cell.max())));
            }
            result = result == null ? range : result.hull(range);
        }
        return Objects.requireNonNull(result);
    }

    private Range written(Variable variable) {
        Range range = known.get(variable);
        if (range != null || depth == MAX_DEPTH) {
            return range == null ? Range.ANY : range;
        }
        // While it is being computed, a variable that depends on itself may have any value.
        known.put(variable, Range.ANY);
        depth++;
        for (Expr value : assigned.getOrDefault(variable, List.of())) {
            range = range == null ? of(value) : range.hull(of(value));
        }
        depth--;
        known.put(variable, range);
        return Objects.requireNonNull(range);
    }

    private static Range apply(Operator operator, Range a, Range b) {
        boolean natural = a.min() >= 0 && b.min() >= 0;
        return switch (operator) {
            case ADD, SUBTRACT, MULTIPLY, MIN, MAX -> corners(operator, a, b);
            case DIVIDE -> b.min() > 0 ? corners(operator, a, b) : new Range(-a.magnitude(), a.magnitude());
            case REMAINDER ->
                new Range(a.min() < 0 ? -b.magnitude() : 0, Math.max(0, Math.min(a.max(), b.magnitude() - 1)));
            case SHIFT_LEFT, SHIFT_RIGHT -> natural ? corners(operator, a, b) : Range.ANY;
            case BIT_AND, BIT_OR, BIT_XOR -> natural ? new Range(0, a.max() + b.max()) : Range.ANY;
            case EQUAL, NOT_EQUAL, LESS, AT_MOST, GREATER, AT_LEAST -> Range.TRUTH;
        };
    }

    /** For an operator that is monotone in each operand while the other is fixed. */
    private static Range corners(Operator operator, Range a, Range b) {
        assert Range.ANY.hull(a).hull(b).equals(Range.ANY);
        return Range.of(operator.apply((int) a.min(), (int) b.min()))
                .hull(Range.of(operator.apply((int) a.min(), (int) b.max())))
                .hull(Range.of(operator.apply((int) a.max(), (int) b.min())))
                .hull(Range.of(operator.apply((int) a.max(), (int) b.max())));
    }
}
