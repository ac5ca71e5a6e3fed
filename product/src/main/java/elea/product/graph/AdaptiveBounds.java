package elea.product.graph;

import elea.product.Product;
import elea.product.TimedAutomaton;
import elea.product.step.Action;
import elea.storage.Budget;
import elea.zones.ActiveClocks;
import elea.zones.Bound;
import elea.zones.Constraint;
import elea.zones.Dbm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Clock bounds for single states, found during a search for reachable states. A set of bounds is named by an int.
 *
 * <p>On the fly (Herbreteau, Kini, Srivathsan and Walukiewicz), a state respects every constraint of its transitions.
 * Lazily (Herbreteau, Srivathsan and Walukiewicz), it respects a constraint only if leaving it out would make a
 * disabled transition enabled, or a successor larger than the successor's own bounds allow. That is formula (3) of
 * their §5.2, applied to one constraint after another.
 */
public final class AdaptiveBounds {
    private static final int LONG_GUARD = 8;

    private final Product product;
    private final ZoneGraph graph;
    private final boolean lazy;
    private final boolean symmetric;
    private final int clocks;
    private final Map<Limits, Integer> numbers = new HashMap<>();
    private final List<Limits> limits = new ArrayList<>();
    private final Budget budget;

    /** For each clock x, L(x) at index {@code 2x} and U(x) at {@code 2x + 1}. */
    private static final class Limits {
        final int[] values;

        Limits(int[] values) {
            this.values = values;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Limits that && Arrays.equals(values, that.values);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(values);
        }
    }

    /** @param symmetric whether L and U are to agree, which makes simulation the test against the region closure */
    public AdaptiveBounds(Product product, ZoneGraph graph, boolean lazy, boolean symmetric, Budget budget) {
        this.product = product;
        this.graph = graph;
        this.lazy = lazy;
        this.symmetric = symmetric;
        this.budget = budget;
        clocks = product.clocks();
        int[] least = new int[2 * clocks + 2];
        Arrays.fill(least, 2, least.length, ActiveClocks.UNTESTED);
        for (long constraint : product.bounds().everywhere()) {
            respect(least, constraint);
        }
        number(least);
    }

    /** The bounds that every state starts with, those of the query, have the number 0. */
    private int number(int[] values) {
        Limits key = new Limits(values);
        int number = numbers.computeIfAbsent(key, unknown -> limits.size());
        if (number == limits.size()) {
            budget.claim(96 + 4L * values.length);
            limits.add(key);
        }
        return number;
    }

    /** For each clock x, L(x) at index {@code 2x} and U(x) at {@code 2x + 1}. Not to be changed. */
    public int[] limits(int bounds) {
        return limits.get(bounds).values;
    }

    /** Whether a state under its bounds covers another zone of its discrete state. */
    public boolean covers(int state, int zone, int bounds, int other) {
        int[] values = limits.get(bounds).values;
        return zone == other || graph.simulates(state, zone, other, values);
    }

    /** The bounds under which the transitions that a state disables stay disabled. */
    public int ofDisabled(int state, int zone) {
        int[] values = limits.get(0).values.clone();
        List<long[]> conditions = new ArrayList<>();
        product.forEachTransition(state, new TimedAutomaton.Sink() {
            @Override
            public boolean admits(long[] guard) {
                boolean enabled = enables(state, zone, guard);
                if (!enabled) {
                    conditions.add(lazy ? disablingEnd(state, zone, guard) : guard);
                }
                return enabled;
            }

            @Override
            public void transition(Action action, int target) {
                if (action.fault() != null || !enables(state, zone, action.guard())) {
                    conditions.add(action.guard());
                } else if (graph.exists(target)) {
                    conditions.add(condition(action, product.invariant(target)));
                }
            }
        });
        for (long[] condition : conditions) {
            if (!lazy || !enables(state, zone, condition)) {
                take(values, condition, taken -> !enables(state, zone, select(condition, taken, 0, condition.length)));
            }
        }
        return number(values);
    }

    /** The guards of a wide state are long, and mostly fail by their last participant alone. */
    private long[] disablingEnd(int state, int zone, long[] guard) {
        for (int length = 2; guard.length > LONG_GUARD && length < guard.length; length *= 2) {
            long[] end = Arrays.copyOfRange(guard, guard.length - length, guard.length);
            if (!enables(state, zone, end)) {
                return end;
            }
        }
        return guard;
    }

    private boolean enables(int state, int zone, long[] constraints) {
        budget.poll();
        BitSet involved = new BitSet();
        Projection.collect(constraints, involved);
        Projection view = view(state, involved);
        return source(state, zone, view).constrain(view.constraints(constraints));
    }

    private Projection view(int state, BitSet involved) {
        Projection.collect(graph.active(state).invariant(), involved);
        return new Projection(involved, clocks);
    }

    private Dbm source(int state, int zone, Projection view) {
        Dbm source = graph.project(state, zone, view.clocks());
        source.constrain(view.constraints(graph.active(state).invariant()));
        return source;
    }

    /** A state's bounds, raised so that an action takes all that it covers into what its successor covers. */
    public int pullBack(int state, int zone, int bounds, Action action, int target, int targetBounds) {
        int[] values = limits.get(bounds).values.clone();
        int[] after = limits.get(targetBounds).values;
        for (int x = 1; x <= clocks; x++) {
            if (after[2 * x] != ActiveClocks.UNTESTED) {
                respect(
                        values,
                        Constraint.before(Constraint.of(0, x, Bound.of(-after[2 * x], true)), action.updates()));
            }
            if (after[2 * x + 1] != ActiveClocks.UNTESTED) {
                respect(
                        values,
                        Constraint.before(Constraint.of(x, 0, Bound.of(after[2 * x + 1], false)), action.updates()));
            }
        }
        long[] invariant = graph.active(target).invariant();
        long[] condition = condition(action, invariant);
        if (Arrays.stream(condition).allMatch(constraint -> respects(values, constraint))) {
            return number(values);
        }
        BitSet involved = new BitSet();
        Projection.collect(condition, involved);
        Projection.collect(invariant, involved);
        for (int x = 1; x <= clocks && lazy; x++) {
            if (after[2 * x] != ActiveClocks.UNTESTED || after[2 * x + 1] != ActiveClocks.UNTESTED) {
                involved.set(x);
                involved.set(Constraint.x(Constraint.before(Constraint.of(x, 0, 0), action.updates())));
            }
        }
        Projection view = view(state, involved);
        Dbm source = source(state, zone, view);
        Function<BitSet, Dbm> successor = taken -> successor(source, view, action, target, invariant, taken);
        BitSet all = new BitSet();
        all.set(0, condition.length);
        Dbm exact = successor.apply(all);
        take(values, condition, taken -> exact.simulates(successor.apply(taken), view.clocks(), after));
        return number(values);
    }

    /** The guard, and then for each constraint of the target's invariant what it asks of the source. */
    private static long[] condition(Action action, long[] invariant) {
        long[] condition = Arrays.copyOf(action.guard(), action.guard().length + invariant.length);
        for (int i = 0; i < invariant.length; i++) {
            condition[action.guard().length + i] = Constraint.before(invariant[i], action.updates());
        }
        return condition;
    }

    /** Respects as few of some constraints as {@code enough} allows. It must allow all of them. */
    private void take(int[] values, long[] constraints, Predicate<BitSet> enough) {
        BitSet taken = new BitSet();
        for (int i = 0; i < constraints.length; i++) {
            taken.set(i, respects(values, constraints[i]));
        }
        if (lazy && enough.test(taken)) {
            return;
        }
        taken.set(0, constraints.length);
        for (int i = constraints.length - 1; lazy && i >= 0; i--) {
            if (!respects(values, constraints[i])) {
                taken.clear(i);
                taken.set(i, !enough.test(taken));
            }
        }
        taken.stream().forEach(i -> respect(values, constraints[i]));
    }

    /** The successor under only some constraints of its {@link #condition}. */
    private Dbm successor(Dbm source, Projection view, Action action, int target, long[] invariant, BitSet taken) {
        budget.poll();
        long[] kept = view.constraints(select(invariant, taken, action.guard().length, invariant.length));
        Dbm zone = source.copy();
        long[] guard = view.constraints(select(action.guard(), taken, 0, action.guard().length));
        zone.step(guard, view.updates(action.updates()), kept, graph.delays(target));
        return zone;
    }

    private static long[] select(long[] constraints, BitSet taken, int firstBit, int count) {
        return taken.get(firstBit, firstBit + count).stream()
                .mapToLong(i -> constraints[i])
                .toArray();
    }

    private static boolean respects(int[] values, long constraint) {
        return Constraint.x(constraint) == Constraint.y(constraint)
                || values[slot(constraint)] >= Constraint.clockBound(constraint);
    }

    private void respect(int[] values, long constraint) {
        if (!respects(values, constraint)) {
            values[slot(constraint)] = Constraint.clockBound(constraint);
            if (symmetric) {
                values[slot(constraint) ^ 1] = Constraint.clockBound(constraint);
            }
        }
    }

    private static int slot(long constraint) {
        return Constraint.isUpperBound(constraint) ? 2 * Constraint.x(constraint) + 1 : 2 * Constraint.y(constraint);
    }
}
