package elea.product;

import elea.frontend.network.Condition;
import elea.product.code.ModelFault;
import elea.product.step.Acceptance;
import elea.product.step.Action;
import elea.product.step.Actions;
import elea.product.step.Conjunctions;
import elea.product.step.Marks;
import elea.product.step.Scope;
import elea.storage.Budget;
import elea.storage.PairTable;
import elea.storage.Worker;
import elea.zones.ActiveClocksBuilder;
import elea.zones.Constraint;
import elea.zones.Dbm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Accepts the maximal paths of a network on which a state formula holds at every moment: UPPAAL's {@code E[]}.
 *
 * <p>In one discrete state the formula is a union of convex <em>cases</em>. A discrete state of a path names a case,
 * and has its closure as a further invariant. Steps start and end inside a case, and a silent action changes the case
 * at a point that lies in the old or the new one. So the formula holds throughout each delay.
 *
 * <p>No point before a step is a deadlock, so the cases take {@code deadlock} as false. The delay after the last step
 * of a finite path is tested apart, on the zone that the step enters.
 *
 * <p>Requires a product with the universal property automaton, whose clock bounds observe the formulas and their
 * negations.
 */
public final class MaximalPaths implements TimedSystem {
    // A discrete state is a pair of the product's and a case, or one of these phases.
    private static final int BEFORE = -1;
    private static final int LAST = -2;
    private static final int ENDED = -3;

    private static final long[] NOTHING = {};

    /**
     * The paths that are asked for.
     *
     * @param trigger they start in any reachable state that satisfies it; if null, in an initial state
     * @param timelocks whether one may end where neither a step nor a delay is possible
     */
    public record Question(@Nullable Condition trigger, Condition throughout, boolean timelocks) {}

    private final Product product;
    private final Actions actions;
    private final Budget budget;
    private final boolean waits;
    private final boolean timelocks;
    private final StateFormula trigger;
    private final StateFormula triggerBeforeStep;
    private final StateFormula holdsBeforeStep;
    private final StateFormula fails;
    private final StateFormula deadlock;
    private final PairTable states;
    private final Map<Integer, List<long[]>> cases = new HashMap<>();
    private final Map<Integer, List<long[]>> ends = new HashMap<>();

    public MaximalPaths(Product product, Question question, Budget budget) {
        assert product.property().isUniversal();
        this.product = product;
        this.budget = budget;
        states = new PairTable(budget);
        actions = product.actions();
        waits = question.trigger() != null;
        timelocks = question.timelocks();
        Condition start = Objects.requireNonNullElse(question.trigger(), Condition.TRUE);
        trigger = new StateFormula(product, start, budget);
        triggerBeforeStep = new StateFormula(product, QueryConditions.withoutDeadlock(start), budget);
        holdsBeforeStep = new StateFormula(product, QueryConditions.withoutDeadlock(question.throughout()), budget);
        fails = new StateFormula(product, question.throughout().negate(), budget);
        deadlock = new StateFormula(product, new Condition.Deadlock(false), budget);
    }

    private MaximalPaths(MaximalPaths original, Worker worker) {
        product = original.product.fork(worker);
        budget = original.budget.of(worker);
        states = original.states;
        actions = product.actions();
        waits = original.waits;
        timelocks = original.timelocks;
        trigger = original.trigger.on(product, budget);
        triggerBeforeStep = original.triggerBeforeStep.on(product, budget);
        holdsBeforeStep = original.holdsBeforeStep.on(product, budget);
        fails = original.fails.on(product, budget);
        deadlock = original.deadlock.on(product, budget);
    }

    @Override
    public MaximalPaths fork(Worker worker) {
        return new MaximalPaths(this, worker);
    }

    @Override
    public int clocks() {
        return product.clocks();
    }

    @Override
    public Acceptance acceptance() {
        return Acceptance.BUCHI;
    }

    @Override
    public Actions actions() {
        return actions;
    }

    @Override
    public Product product() {
        return product;
    }

    @Override
    public int origin(int state) {
        return states.first(state);
    }

    private int state(int origin, int phase) {
        return states.intern(origin, phase, budget.worker());
    }

    private int phase(int state) {
        return states.second(state);
    }

    @Override
    public void forEachInitial(IntConsumer action) {
        product.forEachInitial(origin -> action.accept(state(origin, BEFORE)));
    }

    @Override
    public void forEachTransition(int state, Sink sink) {
        int origin = origin(state);
        int phase = phase(state);
        if (phase == ENDED) {
            sink.transition(actions.draft().finish(Marks.FIRST), state);
        } else if (phase >= 0) {
            changeCase(origin, phase, sink);
            forEachStep(origin, sink, (step, target) -> stay(cases(origin).get(phase), step, target, sink));
        } else if (mayEnd(state, sink)) {
            // The stretches together are a union of regions, but one alone need not be. So none is made a guard.
            sink.transition(actions.draft().finish(Marks.NONE), state(origin, ENDED));
        }
        if (phase == BEFORE) {
            start(origin, sink);
            if (waits) {
                forEachStep(
                        origin,
                        sink,
                        (step, target) ->
                                sink.transition(actions.draft(step).finish(Marks.NONE), state(target, BEFORE)));
            }
        }
    }

    private void forEachStep(int origin, Sink outer, ObjIntConsumer<Action> action) {
        product.forEachTransition(origin, new Sink() {
            @Override
            public boolean admits(long[] guard) {
                return outer.admits(guard);
            }

            @Override
            public void transition(Action step, int target) {
                if (step.fault() != null) {
                    outer.transition(step, target);
                } else if (outer.admits(step.guard()) && product.exists(target)) {
                    action.accept(step, target);
                }
            }
        });
    }

    private void start(int origin, Sink sink) {
        for (long[] triggered : triggerBeforeStep.cases(origin)) {
            for (int next = 0; next < cases(origin).size(); next++) {
                Action silent = actions.draft()
                        .guard(triggered)
                        .guard(cases(origin).get(next))
                        .finish(Marks.NONE);
                sink.transition(silent, state(origin, next));
            }
        }
    }

    private void changeCase(int origin, int current, Sink sink) {
        List<long[]> all = cases(origin);
        for (int next = 0; next < all.size(); next++) {
            if (next != current) {
                sink.transition(actions.draft().guard(all.get(current)).finish(Marks.NONE), state(origin, next));
                sink.transition(actions.draft().guard(all.get(next)).finish(Marks.NONE), state(origin, next));
            }
        }
    }

    private void stay(long[] current, Action step, int target, Sink sink) {
        try {
            if (hasEnds(target)) {
                sink.transition(actions.draft(step).guard(current).finish(Marks.NONE), state(target, LAST));
            }
            for (int next = 0; next < cases(target).size(); next++) {
                long[] entry = Conjunctions.before(cases(target).get(next), step.updates());
                if (entry != null) {
                    sink.transition(
                            actions.draft(step).guard(current).guard(entry).finish(Marks.FIRST), state(target, next));
                }
            }
        } catch (ModelFault fault) {
            // A formula without a value matters only in a state that the network really enters.
            long[] entry = Conjunctions.before(product.invariant(target), step.updates());
            if (entry != null) {
                sink.transition(actions.draft(step).guard(entry).fail(fault.diagnostic()), target);
            }
        }
    }

    private List<long[]> cases(int origin) {
        return holdsBeforeStep.isDiscrete()
                ? holdsBeforeStep.cases(origin)
                : cached(cases, origin, holdsBeforeStep::cases);
    }

    private List<long[]> cached(Map<Integer, List<long[]>> cache, int origin, IntFunction<List<long[]>> compute) {
        List<long[]> conjunctions = cache.get(origin);
        if (conjunctions == null) {
            conjunctions = compute.apply(origin);
            budget.claim(64
                    + conjunctions.stream()
                            .mapToLong(conjunction -> 24 + 8L * conjunction.length)
                            .sum());
            cache.put(origin, conjunctions);
        }
        return conjunctions;
    }

    /** Whether the ends of a discrete state depend on more steps than can be listed without a zone. */
    private boolean needsZone(int origin) {
        return timelocks && product.isWide(origin) && !product.waitsForEver(origin);
    }

    private boolean failsThroughout(int origin) {
        return fails.isDiscrete() && fails.mayHold(origin);
    }

    private boolean mayEnd(int state, Sink sink) {
        // A stretch that is cut from a zone may speak of clocks that no guard may.
        Scope scope = needsZone(origin(state)) ? sink.source()::admits : sink;
        return finalStretches(state, sink::source).stream().anyMatch(scope::admits);
    }

    private boolean hasEnds(int origin) {
        return needsZone(origin)
                ? !failsThroughout(origin)
                : !ends(origin, Dbm::universe).isEmpty();
    }

    /** The valuations from which a delay alone completes a path. Those outside a zone may be missing. */
    private List<long[]> ends(int origin, Supplier<Dbm> zone) {
        if (failsThroughout(origin)) {
            return List.of();
        }
        return needsZone(origin)
                ? findEnds(origin, product.ahead(origin, zone.get()))
                : cached(ends, origin, key -> findEnds(origin, product.within(origin)));
    }

    private List<long[]> findEnds(int origin, Dbm ahead) {
        boolean endless = product.waitsForEver(origin);
        if (!endless && !timelocks) {
            return List.of();
        }
        Dbm all = product.within(origin);
        List<Dbm> pieces = endless ? List.of(all) : earlier(origin, deadlock.within(origin, ahead));
        for (Dbm doomed : earlier(origin, fails.within(origin, all))) {
            pieces = pieces.stream()
                    .flatMap(piece -> piece.minus(doomed.constraints()).stream())
                    .toList();
            budget.poll();
        }
        return pieces.stream().map(Dbm::constraints).toList();
    }

    private List<Dbm> earlier(int origin, List<Dbm> zones) {
        List<Dbm> result = new ArrayList<>();
        for (Dbm zone : zones) {
            Dbm past = zone.copy();
            if (product.delays(origin)) {
                past.past(product.stopped(origin));
                past.constrain(product.invariant(origin));
            }
            result.add(past);
        }
        return result;
    }

    /** For a discrete state just before the end of a finite path: the valuations at which its last delay may begin. Those outside a zone of that state may be missing. */
    public List<long[]> finalStretches(int state, Supplier<Dbm> within) {
        int origin = origin(state);
        if (phase(state) == LAST) {
            return ends(origin, within);
        }
        List<long[]> stretches = new ArrayList<>();
        if (trigger.mayHold(origin)) {
            for (long[] end : ends(origin, within)) {
                Dbm zone = Dbm.universe();
                zone.constrain(end);
                trigger.within(origin, zone).forEach(piece -> stretches.add(piece.constraints()));
            }
        }
        return stretches;
    }

    /** Whether a discrete state lies before the start of the path. */
    public boolean isBefore(int state) {
        return phase(state) == BEFORE;
    }

    @Override
    public boolean describe(int state, ActiveClocksBuilder active) {
        if (phase(state) == ENDED) {
            return true;
        }
        for (long constraint : closure(state)) {
            active.addInvariant(constraint);
        }
        if (isInstant(state)) {
            active.stopTime();
        }
        return product.describe(origin(state), active);
    }

    private long[] closure(int state) {
        if (phase(state) < 0) {
            return NOTHING;
        }
        // A delay leaves the border of a case at once, unless the border is one that time does not cross.
        BitSet stopped = product.stopped(origin(state));
        return Arrays.stream(cases(origin(state)).get(phase(state)))
                .map(constraint ->
                        Constraint.isTimeless(constraint, stopped) ? constraint : Constraint.weaken(constraint))
                .filter(constraint -> !Constraint.isValid(constraint))
                .toArray();
    }

    private boolean isInstant(int state) {
        return phase(state) == LAST || (phase(state) == BEFORE && !waits);
    }

    @Override
    public long[] invariant(int state) {
        return phase(state) == ENDED ? NOTHING : Conjunctions.and(product.invariant(origin(state)), closure(state));
    }

    @Override
    public boolean delays(int state) {
        return phase(state) == ENDED || (!isInstant(state) && product.delays(origin(state)));
    }

    @Override
    public boolean mayAccept(int state) {
        return phase(state) >= 0 || phase(state) == ENDED;
    }

    @Override
    public int distanceToAcceptance(int state) {
        return phase(state) == BEFORE ? 1 : 0;
    }

    @Override
    public boolean isTerminal(int state) {
        return phase(state) == ENDED;
    }

    @Override
    public boolean idlesToAcceptance(int state) {
        return phase(state) == ENDED;
    }

    /** Changes of case make cycles that do not accept. */
    @Override
    public boolean isWeak() {
        return holdsBeforeStep.isDiscrete();
    }
}
