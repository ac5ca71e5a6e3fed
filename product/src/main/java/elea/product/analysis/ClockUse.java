package elea.product.analysis;

import elea.frontend.network.Condition;
import elea.frontend.network.Edge;
import elea.frontend.network.Expr;
import elea.frontend.network.Location;
import elea.frontend.network.Network;
import elea.frontend.network.Relation;
import elea.frontend.network.Statement;
import elea.frontend.network.TimedProcess;
import elea.frontend.source.Span;
import elea.product.code.Compiler;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the guards, invariants and updates of a network may do with its clocks, whatever the integers' values. */
public final class ClockUse {
    /**
     * A comparison {@code x - y ~ c} of any of these clocks with any of these constants.
     *
     * @param values of a diagonal, the constants one by one; none if they are too many
     * @param certain whether it is part of its condition in every state, and names the same clocks there
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and its arrays never change.
    record Comparison(
            int[] xs, int[] ys, Relation relation, Range constants, List<Long> values, boolean certain, Span span) {
        boolean isDiagonal() {
            return ys[0] != 0;
        }

        /** Of a certain comparison: a constraint that it implies in every state. */
        long weakest() {
            return Compiler.constraint(
                    xs[0], ys[0], relation, relation.isUpperBound() ? constants.max() : constants.min());
        }
    }

    /**
     * An assignment {@code x = y + c} among these clocks and constants.
     *
     * @param certain whether it runs in every step of its edge, and to the same clock
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and its arrays never change.
    record Assignment(int[] xs, int[] ys, Range offsets, boolean certain, boolean repeated, Span span) {
        boolean isCopy() {
            return ys[0] != 0;
        }

        boolean mayAssign(int clock) {
            return Arrays.binarySearch(xs, clock) >= 0;
        }
    }

    /** An edge of a process. */
    record Move(int process, Edge edge, List<Comparison> guard, List<Assignment> updates) {}

    private final Network network;
    private final List<Condition> conditions;
    private final Ranges ranges;
    final List<Move> moves = new ArrayList<>();
    final List<List<List<Comparison>>> invariants = new ArrayList<>();
    final List<Comparison> observed = new ArrayList<>();
    private final BitSet zeroChecked = new BitSet();
    private final BitSet stoppable = new BitSet();
    private final BitSet inDiagonals = new BitSet();
    private @Nullable Span stopwatch;
    private final BitSet copied = new BitSet();
    private long largestConstant;
    private @Nullable Span diagonal;
    private @Nullable Span subtraction;
    private boolean resetsOnly = true;

    /** @param observed the conditions that a query tests in every state */
    public ClockUse(Network network, List<Condition> observed) {
        this.network = network;
        conditions = observed;
        ranges = new Ranges(network, observed);
        for (int value : network.initialClockValues()) {
            largestConstant = Math.max(largestConstant, value);
        }
        for (Condition condition : observed) {
            this.observed.addAll(comparisons(condition));
        }
        // No guard assigns a clock.
        PerUpdate<List<Assignment>> updates = new PerUpdate<>(this::assignments);
        for (int p = 0; p < network.processes().size(); p++) {
            TimedProcess process = network.processes().get(p);
            invariants.add(new ArrayList<>());
            for (Location location : process.locations()) {
                invariants.get(p).add(comparisons(location.invariant()));
            }
            for (Edge edge : process.edges()) {
                moves.add(new Move(p, edge, comparisons(edge.guard()), updates.of(edge)));
            }
        }
    }

    public Network network() {
        return network;
    }

    /** The conditions that a query tests in every state. */
    public List<Condition> conditions() {
        return conditions;
    }

    public long largestConstant() {
        return largestConstant;
    }

    /** A diagonal constraint or a clock subtraction, if there is one. Either makes extrapolation unsound. */
    public @Nullable Span obstacleToExtrapolation() {
        return diagonal != null ? diagonal : subtraction;
    }

    /**
     * Whether the network is a plain timed automaton: no diagonals, no stopwatches, and clocks are only ever set to 0.
     */
    public boolean isPlain() {
        return resetsOnly && diagonal == null && stopwatch == null;
    }

    /** A rate that may stop a clock, if there is one. Zones then hold more valuations than runs reach. */
    public @Nullable Span stopwatch() {
        return stopwatch;
    }

    /** Whether a clock's exact value may matter beyond every constant: it stands in a diagonal, or is copied. */
    boolean isRelational(int clock) {
        return inDiagonals.get(clock) || copied.get(clock);
    }

    boolean mayStop(int clock) {
        return stoppable.get(clock);
    }

    /** Whether a diagonal constraint may come to speak of a stopwatch, and so may change its truth during a delay. */
    public boolean comparesStopwatches() {
        return !copied.isEmpty() ? (diagonal != null && stopwatch != null) : stoppable.intersects(inDiagonals);
    }

    /** Whether a guard or an invariant, or the negation of one, may demand that a clock is 0. */
    public boolean isZeroChecked(int clock) {
        return zeroChecked.get(clock);
    }

    private List<Comparison> comparisons(Condition condition) {
        List<Comparison> found = new ArrayList<>();
        condition.accept(new Collector(true, found));
        return found;
    }

    private final class Collector implements Condition.Visitor<Void> {
        private final boolean certain;
        private final List<Comparison> found;

        Collector(boolean certain, List<Comparison> found) {
            this.certain = certain;
            this.found = found;
        }

        @Override
        public Void test(Condition.Test test) {
            return null;
        }

        @Override
        public Void clockComparison(Condition.ClockComparison comparison) {
            found.add(analyse(comparison, certain));
            return null;
        }

        @Override
        public Void all(Condition.All all) {
            for (Condition part : all.parts()) {
                part.accept(this);
            }
            return null;
        }

        @Override
        public Void any(Condition.Any any) {
            for (Condition part : any.parts()) {
                part.accept(new Collector(false, found));
            }
            return null;
        }

        @Override
        public Void rate(Condition.Rate rate) {
            if (!(rate.value() instanceof Expr.Constant constant && constant.value() == 1)) {
                stopwatch = stopwatch == null ? rate.span() : stopwatch;
                Arrays.stream(ranges.clocks(rate.clock())).forEach(stoppable::set);
            }
            return null;
        }

        @Override
        public Void deadlock(Condition.Deadlock deadlock) {
            // It tests the guards and invariants, which are collected where they stand.
            return null;
        }
    }

    private Comparison analyse(Condition.ClockComparison comparison, boolean certain) {
        int[] xs = ranges.clocks(comparison.clock());
        int[] ys = ranges.clocks(comparison.minus());
        Range constants = ranges.ofClockConstant(comparison.bound());
        Relation relation = comparison.relation();
        largestConstant = Math.max(largestConstant, constants.magnitude());
        if (ys[0] != 0 && diagonal == null) {
            diagonal = comparison.span();
        }
        for (int clock : ys[0] == 0
                ? new int[0]
                : IntStream.concat(Arrays.stream(xs), Arrays.stream(ys)).toArray()) {
            inDiagonals.set(clock);
        }
        if (constants.min() <= 0 && (relation == Relation.AT_MOST || relation == Relation.GREATER)) {
            for (int x : xs) {
                zeroChecked.set(x);
            }
        }
        return new Comparison(
                xs,
                ys,
                relation,
                constants,
                ys[0] == 0 ? List.of() : ranges.values(comparison.bound()),
                certain && xs.length * ys.length == 1,
                comparison.span());
    }

    private List<Assignment> assignments(Statement update) {
        List<Assignment> found = new ArrayList<>();
        for (Accesses.ClockAssignment site : Accesses.of(update).clockAssignments) {
            Statement.SetClock set = site.statement();
            int[] xs = ranges.clocks(set.target());
            Range offsets = ranges.ofClockConstant(set.offset());
            if (set.source() == null) {
                offsets = offsets.clamp(new Range(0, Network.MAX_CLOCK_CONSTANT));
            } else if (offsets.min() < 0 && subtraction == null) {
                subtraction = set.span();
            }
            boolean certain = site.certain() && xs.length == 1;
            found.add(new Assignment(xs, ranges.clocks(set.source()), offsets, certain, site.repeated(), set.span()));
            for (int y : set.source() == null ? new int[0] : ranges.clocks(set.source())) {
                copied.set(y);
            }
            resetsOnly &= set.source() == null && offsets.max() == 0;
            largestConstant = Math.max(largestConstant, offsets.magnitude());
        }
        return found;
    }
}
