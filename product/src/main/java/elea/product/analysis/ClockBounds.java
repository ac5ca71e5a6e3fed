package elea.product.analysis;

import elea.frontend.network.Sync;
import elea.frontend.source.Span;
import elea.product.code.Compiler;
import elea.storage.Budget;
import elea.storage.Pair;
import elea.zones.Bound;
import elea.zones.Constraint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * For each location, the constraints that a simulation must respect there: whatever may be tested before its clocks are
 * next set, pulled back through the updates on the way. A state takes the union over its locations.
 *
 * <p>On plain networks these are the local L and U of Behrmann et al. With diagonals and updates it is the reduced map
 * of Mukherjee, "Reachability in Timed Automata with Diagonal Constraints and Updates", §3.3.2, computed for each
 * process apart: an assignment also pulls back what any other process may test.
 */
public final class ClockBounds {
    private static final int EVERYWHERE = -1;

    private static final int MAX_DERIVED = 200_000;
    private static final int BYTES_PER_FACT = 128;

    /** What the bounds must preserve beyond the runs of the network. */
    public enum Need {
        /** The same bounds in every location. */
        GLOBAL,
        /** That a step is impossible, as well as that it is possible. */
        NEGATIONS,
        /** The same, but only after a long wait. */
        NEGATED_DIAGONALS,
        /** Whether a clock that is tested for 0 is above 0: the weak bounds of the guessing zone graph. */
        ZERO_CHECKS,
        /** Comparisons that always hold, such as the lower half of {@code x == 0}, which the papers count. */
        TRIVIAL_BOUNDS
    }

    /**
     * The analysis gave up: each time an update pulls a guard back, it yields a new constraint. Or the guard is a
     * diagonal on a stopwatch, which no simulation respects; then the update is a rate.
     */
    public record Divergence(Span update, Span guard) {}

    private record Fact(int process, int location, long constraint, Span guard) {}

    /**
     * A fact that has yet to be propagated. Large constants go first, so that a small one does not travel through
     * locations in which it would only be replaced.
     */
    private record Pending(Fact fact, long rank, long arrival) implements Comparable<Pending> {
        @Override
        public int compareTo(Pending other) {
            return rank != other.rank ? Long.compare(other.rank, rank) : Long.compare(arrival, other.arrival);
        }
    }

    private final ClockUse use;
    private final Set<Need> needs;
    private final Budget budget;
    private final boolean general;
    private final long largestConstant;
    private final ConstraintSet[][] local;
    private final ConstraintSet[] anywhereIn;
    private final ConstraintSet global = new ConstraintSet();
    private final Map<Long, List<ClockUse.Move>> entering = new HashMap<>();
    private final Map<Integer, List<ClockUse.Move>> assigning = new HashMap<>();
    private final Map<Long, BitSet> assignedEarlier = new HashMap<>();
    private final Queue<Pending> pending = new PriorityQueue<>();
    private final long[][][] result;
    private long[] everywhere;
    private @Nullable Divergence divergence;
    private @Nullable Span currentGuard;
    private int derived;
    private long arrivals;
    private long claimed;

    public ClockBounds(ClockUse use, Set<Need> needs, Budget budget) {
        this.use = use;
        this.needs = needs;
        this.budget = budget;
        general = use.obstacleToExtrapolation() != null;
        int processes = use.invariants.size();
        local = new ConstraintSet[processes][];
        anywhereIn = new ConstraintSet[processes];
        result = new long[processes][][];
        for (int p = 0; p < processes; p++) {
            local[p] = new ConstraintSet[use.invariants.get(p).size()];
            Arrays.setAll(local[p], l -> new ConstraintSet());
            anywhereIn[p] = new ConstraintSet();
        }
        largestConstant = index();
        try {
            seed();
            while (!pending.isEmpty()) {
                propagate(pending.remove().fact());
            }
        } catch (Preimages.Diverges diverges) {
            divergence = new Divergence(diverges.update, Objects.requireNonNull(currentGuard));
        }
        everywhere = global.toArray();
        if (divergence != null) {
            everywhere = new long[use.network().clocks().size()];
            Arrays.setAll(everywhere, x -> ConstraintSet.mention(x + 1));
        }
        for (int p = 0; p < processes; p++) {
            result[p] = new long[local[p].length][0];
            for (int l = 0; l < local[p].length && divergence == null; l++) {
                result[p][l] = local[p][l].toArray();
                budget.claim((long) Long.BYTES * result[p][l].length);
            }
            local[p] = new ConstraintSet[0];
        }
        claim(-claimed);
    }

    /** If set, the constraints only keep every clock in the zones, and no simulation may be built on them. */
    public @Nullable Divergence divergence() {
        return divergence;
    }

    /** The largest magnitude of a constant in the network, or in what its updates make of them. */
    public long largestConstant() {
        return Stream.concat(Stream.of(everywhere), Arrays.stream(result).flatMap(Arrays::stream))
                .flatMapToLong(Arrays::stream)
                .map(constraint -> Math.abs(Constraint.constant(constraint)))
                .reduce(use.largestConstant(), Math::max);
    }

    /** Whether a clock of the network may stand still. */
    public boolean hasStopwatches() {
        return use.stopwatch() != null;
    }

    /** Where the analysis has given up: whether no constant is known beyond which a clock's values are all alike. */
    public boolean isUnknown(int clock) {
        return divergence != null && use.isRelational(clock);
    }

    public long[] everywhere() {
        return everywhere;
    }

    public long[] at(int process, int location) {
        return result[process][location];
    }

    /** Fills the tables of edges, and returns a constant that a derivation which uses no update twice stays below. */
    private long index() {
        long shifts = 0;
        Map<Long, BitSet> assignedBy = new HashMap<>();
        for (ClockUse.Move move : use.moves) {
            entering.computeIfAbsent(Pair.of(move.process(), move.edge().target()), key -> new ArrayList<>())
                    .add(move);
            for (ClockUse.Assignment update : move.updates()) {
                shifts += update.offsets().magnitude();
                for (int x : general || update.isCopy() ? update.xs() : new int[0]) {
                    assigning.computeIfAbsent(x, key -> new ArrayList<>()).add(move);
                    assignedBy.computeIfAbsent(key(move), key -> new BitSet()).set(x);
                }
            }
        }
        for (Sync sync : general ? use.network().syncs() : List.<Sync>of()) {
            BitSet earlier = new BitSet();
            for (Sync.Participant participant : sync.participants()) {
                long key = Pair.of(participant.process(), participant.event());
                assignedEarlier.computeIfAbsent(key, k -> new BitSet()).or(earlier);
                earlier.or(assignedBy.getOrDefault(key, new BitSet()));
            }
        }
        return Math.min(Integer.MAX_VALUE - 1, 2 * (use.largestConstant() + shifts));
    }

    private static long key(ClockUse.Move move) {
        return Pair.of(move.process(), move.edge().event());
    }

    private void seed() {
        Set<Long> weak = new HashSet<>();
        for (Sync sync : use.network().representativeSyncs()) {
            for (Sync.Participant participant : sync.participants()) {
                if (participant.weak()) {
                    weak.add(Pair.of(participant.process(), participant.event()));
                }
            }
        }
        seed(EVERYWHERE, 0, use.observed, false);
        for (int p = 0; p < local.length; p++) {
            for (int l = 0; l < local[p].length; l++) {
                seed(p, l, use.invariants.get(p).get(l), false);
            }
        }
        for (ClockUse.Move move : use.moves) {
            seed(move.process(), move.edge().source(), move.guard(), weak.contains(key(move)));
            for (int i = 0; i < move.updates().size(); i++) {
                seedSubtraction(move, i);
            }
        }
    }

    private void seed(int process, int location, List<ClockUse.Comparison> comparisons, boolean negated) {
        for (ClockUse.Comparison comparison : comparisons) {
            currentGuard = comparison.span();
            Range constants = comparison.constants();
            boolean diagonal = comparison.isDiagonal();
            if (diagonal && comparison.values().isEmpty()) {
                throw new Preimages.Diverges(comparison.span());
            }
            boolean both =
                    negated || needs.contains(Need.NEGATIONS) || (diagonal && needs.contains(Need.NEGATED_DIAGONALS));
            for (int x : comparison.xs()) {
                for (int y : comparison.ys()) {
                    for (long value : diagonal ? comparison.values() : List.of(constants.max())) {
                        long c = Range.of(value).clamp(constants).min();
                        long constraint = Compiler.constraint(x, y, comparison.relation(), c);
                        seed(new Fact(process, location, constraint, comparison.span()), both);
                    }
                }
            }
        }
    }

    private void seed(Fact fact, boolean both) {
        long constraint = fact.constraint();
        boolean trivial = Constraint.isValid(constraint) || Constraint.isUnsatisfiable(constraint);
        boolean counted = needs.contains(Need.TRIVIAL_BOUNDS) && Constraint.constant(constraint) == 0;
        if (Constraint.x(constraint) == Constraint.y(constraint) || (trivial && !counted)) {
            return;
        }
        add(fact.process(), fact.location(), constraint, fact.guard());
        if (both) {
            add(fact.process(), fact.location(), Constraint.negate(constraint), fact.guard());
        }
        int clock = Constraint.x(constraint);
        if (needs.contains(Need.ZERO_CHECKS) && Constraint.isUpperBound(constraint) && use.isZeroChecked(clock)) {
            add(fact.process(), fact.location(), Constraint.of(0, clock, Bound.of(0, true)), fact.guard());
        }
    }

    /** An assignment that may make a clock negative tests its source both ways. */
    private void seedSubtraction(ClockUse.Move move, int index) {
        ClockUse.Assignment update = move.updates().get(index);
        if (update.offsets().min() < 0) {
            currentGuard = update.span();
            for (int y : update.ys()) {
                long safe = Constraint.of(0, y, Bound.of(update.offsets().min(), false));
                pullBack(move, safe, index, true);
                pullBack(move, Constraint.negate(safe), index, true);
            }
        }
    }

    private void add(int process, int location, long constraint, Span guard) {
        boolean isGlobal = process == EVERYWHERE || needs.contains(Need.GLOBAL);
        budget.poll();
        ConstraintSet set = isGlobal ? global : local[process][location];
        int size = set.size();
        if (set.add(constraint)) {
            claim((long) BYTES_PER_FACT * (set.size() - size));
            long rank = Constraint.isDiagonal(constraint) ? Long.MAX_VALUE : Constraint.constant(constraint);
            pending.add(new Pending(
                    new Fact(isGlobal ? EVERYWHERE : process, location, constraint, guard), rank, arrivals++));
            if (Constraint.isDiagonal(constraint)) {
                if (use.mayStop(Constraint.x(constraint)) || use.mayStop(Constraint.y(constraint))) {
                    throw new Preimages.Diverges(Objects.requireNonNull(use.stopwatch()));
                }
                mention(process, location, constraint, guard);
            }
        }
    }

    private void claim(long bytes) {
        budget.claim(bytes);
        claimed += bytes;
    }

    private void mention(int process, int location, long constraint, Span guard) {
        for (int x : new int[] {Constraint.x(constraint), Constraint.y(constraint)}) {
            if (x != 0) {
                add(process, location, ConstraintSet.mention(x), guard);
            }
        }
    }

    private void propagate(Fact fact) {
        budget.poll();
        long constraint = fact.constraint();
        if (!(fact.process() == EVERYWHERE ? global : local[fact.process()][fact.location()]).holds(constraint)) {
            return;
        }
        currentGuard = fact.guard();
        for (ClockUse.Move move : entering.getOrDefault(Pair.of(fact.process(), fact.location()), List.of())) {
            pullBack(move, constraint, move.updates().size(), true);
        }
        if (!assigning.isEmpty() && (fact.process() == EVERYWHERE || anywhereIn[fact.process()].add(constraint))) {
            for (int x : new int[] {Constraint.x(constraint), Constraint.y(constraint)}) {
                for (ClockUse.Move move : assigning.getOrDefault(x, List.of())) {
                    if (move.process() != fact.process()) {
                        pullBack(move, constraint, move.updates().size(), false);
                    }
                }
            }
        }
    }

    /** @param own whether the edge's process must carry the constraint itself where the edge leaves it unchanged */
    private void pullBack(ClockUse.Move move, long constraint, int count, boolean own) {
        Span guard = Objects.requireNonNull(currentGuard);
        int source = move.edge().source();
        for (long earlier : new Preimages(move.updates(), largestConstant).of(constraint, count)) {
            if (earlier != constraint && ++derived > MAX_DERIVED) {
                throw new Preimages.Diverges(move.updates().get(0).span());
            }
            if (own || earlier != constraint) {
                OptionalLong needed = general ? underGuard(earlier, move) : OptionalLong.of(earlier);
                if (needed.isPresent()) {
                    add(move.process(), source, needed.getAsLong(), guard);
                } else {
                    mention(move.process(), source, earlier, guard);
                }
            }
        }
    }

    /** What is left of a constraint once the edge's guard and source invariant are known to hold (Table 3.1). */
    private OptionalLong underGuard(long constraint, ClockUse.Move move) {
        int x = Constraint.x(constraint);
        int y = Constraint.y(constraint);
        BitSet stale = assignedEarlier.getOrDefault(key(move), new BitSet());
        if (move.edge().synchronised() && (stale.get(x) || stale.get(y))) {
            return OptionalLong.of(constraint);
        }
        List<ClockUse.Comparison> known = new ArrayList<>(move.guard());
        known.addAll(use.invariants.get(move.process()).get(move.edge().source()));
        long result = constraint;
        for (ClockUse.Comparison comparison : known) {
            long given = comparison.weakest();
            if (!comparison.certain() || Constraint.isLowerBound(given)) {
                continue;
            }
            if (implies(given, result) || implies(given, Constraint.negate(result))) {
                if (x != 0) {
                    return OptionalLong.empty();
                }
                result = Constraint.of(0, y, Bound.of(-Constraint.constant(given), false));
            } else if (y == 0 && Constraint.isUpperBound(given) && Constraint.x(given) == x) {
                return OptionalLong.empty();
            }
        }
        return OptionalLong.of(Preimages.normalise(result));
    }

    private static boolean implies(long given, long constraint) {
        return Constraint.x(given) == Constraint.x(constraint)
                && (Constraint.isUpperBound(given) || Constraint.y(given) == Constraint.y(constraint))
                && Constraint.bound(given) <= Constraint.bound(constraint);
    }
}
