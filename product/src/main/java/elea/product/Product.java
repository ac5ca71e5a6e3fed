package elea.product;

import elea.frontend.network.Condition;
import elea.frontend.network.Expr;
import elea.frontend.source.Limit;
import elea.product.analysis.ClockBounds;
import elea.product.code.Guard;
import elea.product.code.Layout;
import elea.product.code.Machine;
import elea.product.reduction.Reduction;
import elea.product.step.Acceptance;
import elea.product.step.Action;
import elea.product.step.Actions;
import elea.product.step.CompiledModel;
import elea.product.step.Firing;
import elea.product.step.NextState;
import elea.product.step.Scope;
import elea.storage.Budget;
import elea.storage.Longs;
import elea.storage.Pair;
import elea.storage.Undecided;
import elea.storage.Worker;
import elea.zones.ActiveClocksBuilder;
import elea.zones.Dbm;
import elea.zones.Update;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The product of a model and a Büchi automaton, built on demand. A discrete state holds the model's, the automaton's
 * state after it has read the current position, and whether the run has begun to idle.
 */
public final class Product implements TimedSystem {
    /** What the forks of a product share. Without clocks each state is expanded about once, and there is no cache. */
    private record Shared(
            CompiledModel model,
            List<Reduction> reductions,
            ClockBounds bounds,
            PropertyAutomaton property,
            List<Guard> atoms,
            Idling idling,
            int wideFrom,
            DiscreteStates states,
            @Nullable TransitionCache cache) {}

    private static final BitSet NO_CLOCKS = new BitSet();

    private final Shared shared;
    private final PropertyAutomaton property;
    private final DiscreteStates states;
    private final Layout layout;
    private final int clocks;
    private final int[] initialValues;
    private final Actions actions;
    private final Budget budget;
    private final NextState unreduced;
    private final Machine machine;
    private final Firing firing;
    private final Composition composition;

    private Product(Shared shared, Actions actions, Budget budget) {
        this.shared = shared;
        this.actions = actions;
        this.budget = budget;
        property = shared.property();
        states = shared.states();
        layout = shared.model().code().layout();
        clocks = clocks(shared.model(), property);
        initialValues = Arrays.copyOf(shared.model().source().initialClockValues(), clocks + 1);
        unreduced = shared.model().workspace(actions, budget);
        machine = unreduced.machine();
        firing = new Firing(unreduced, actions);
        NextState steps = unreduced;
        for (Reduction reduction : shared.reductions()) {
            steps = reduction.apply(steps);
        }
        composition = new Composition(
                steps, property, shared.atoms(), shared.idling(), shared.wideFrom(), states, actions, budget);
    }

    /**
     * A product of which nothing is built yet.
     *
     * @param model compiled with room for the {@linkplain PropertyAutomaton#cellValues property's values}
     * @param atoms the meaning of the automaton's propositions
     * @param wideFrom see {@link NextState#isWide}
     */
    public static Product of(
            CompiledModel model,
            List<Reduction> reductions,
            ClockBounds bounds,
            PropertyAutomaton property,
            List<Expr> atoms,
            Idling idling,
            int wideFrom,
            Budget budget) {
        List<Guard> compiled = new ArrayList<>();
        for (Expr atom : atoms) {
            compiled.add(model.code().compiler().guard(new Condition.Test(atom)));
        }
        DiscreteStates states = new DiscreteStates(model.code().layout(), budget);
        TransitionCache cache = clocks(model, property) == 0 ? null : new TransitionCache(budget);
        Shared shared = new Shared(model, reductions, bounds, property, compiled, idling, wideFrom, states, cache);
        return new Product(shared, new Actions(budget), budget);
    }

    private static int clocks(CompiledModel model, PropertyAutomaton property) {
        return model.source().clocks().size() + property.clocks();
    }

    @Override
    public Product fork(Worker worker) {
        return new Product(shared, actions.fork(worker), budget.of(worker));
    }

    public CompiledModel model() {
        return shared.model();
    }

    public PropertyAutomaton property() {
        return property;
    }

    public ClockBounds bounds() {
        return shared.bounds();
    }

    @Override
    public int clocks() {
        return clocks;
    }

    @Override
    public Acceptance acceptance() {
        return property.acceptance();
    }

    @Override
    public Actions actions() {
        return actions;
    }

    @Override
    public Product product() {
        return this;
    }

    @Override
    public int origin(int state) {
        return state;
    }

    @Override
    public int[] initialValues() {
        return initialValues;
    }

    @Override
    public void forEachInitial(IntConsumer action) {
        composition.forEachInitial(initialValues, action);
    }

    @Override
    public void forEachTransition(int state, Sink sink) {
        TransitionCache cache = shared.cache();
        if (cache != null && cache.forEach(state, composition, actions, budget.worker(), sink)) {
            return;
        }
        Longs steps = composition.list(state, cache == null ? Scope.EVERYWHERE : sink);
        for (int i = 0; i < steps.size(); i++) {
            if (cache != null) {
                budget.poll();
            }
            Action step = actions.get(Pair.first(steps.get(i)));
            if (step.fault() != null) {
                sink.transition(step, state);
            } else if (sink.admits(step.guard())) {
                Longs outcomes = composition.fire(state, step);
                for (int j = 0; j < outcomes.size(); j++) {
                    sink.transition(actions.get(Pair.first(outcomes.get(j))), Pair.second(outcomes.get(j)));
                }
            }
        }
    }

    /** Puts a state into this fork's machine. */
    Machine load(int state) {
        states.load(state, machine);
        return machine;
    }

    @Override
    public boolean describe(int state, ActiveClocksBuilder active) {
        boolean exists = collect(state, active);
        int own = clocks - property.clocks();
        if (exists && own > Limit.ACTIVE_CLOCKS.maximum() && active.count(own) > Limit.ACTIVE_CLOCKS.maximum()) {
            throw new Undecided("a state has " + active.count(own)
                    + " clocks that may be read before they are next set, which is beyond " + Limit.ACTIVE_CLOCKS);
        }
        return exists;
    }

    private boolean collect(int state, ActiveClocksBuilder active) {
        int cell = load(state).get(layout.propertyCell());
        respect(property.bounds(PropertyCell.automatonState(cell)), active);
        if (PropertyCell.idles(cell)) {
            return true;
        }
        if (!unreduced.testInvariant()) {
            return false;
        }
        for (int i = 0; i < machine.constraints().size(); i++) {
            active.addInvariant(machine.constraints().get(i));
        }
        BitSet stopped = machine.rates().stopped();
        for (int clock = stopped.nextSetBit(0); clock >= 0; clock = stopped.nextSetBit(clock + 1)) {
            active.stopClock(clock);
        }
        if (!unreduced.letsTimePass()) {
            active.stopTime();
        }
        if (clocks > 0) {
            respect(bounds().everywhere(), active);
            for (int p = 0; p < layout.processes(); p++) {
                respect(bounds().at(p, machine.get(layout.locationCell(p))), active);
            }
        }
        return true;
    }

    private static void respect(long[] constraints, ActiveClocksBuilder active) {
        for (long constraint : constraints) {
            active.respect(constraint);
        }
    }

    /** Whether the integers of a state satisfy its invariant. */
    boolean exists(int state) {
        load(state);
        return unreduced.testInvariant();
    }

    /** The valuations that a reachable state allows. */
    Dbm within(int state) {
        Dbm all = Dbm.universe();
        return all.constrain(invariant(state)) ? all : Dbm.zero(all.clocks());
    }

    @Override
    public long[] invariant(int state) {
        exists(state);
        return machine.constraints().copyFrom(0);
    }

    @Override
    public boolean delays(int state) {
        load(state);
        return unreduced.letsTimePass();
    }

    @Override
    public BitSet stopped(int state) {
        return (hasStopwatches() && exists(state))
                ? (BitSet) machine.rates().stopped().clone()
                : NO_CLOCKS;
    }

    /** Whether time can pass without end in a reachable state. */
    public boolean waitsForEver(int state) {
        load(state);
        return unreduced.waitsForEver();
    }

    /** Whether a state has too many steps to list them without a zone. */
    boolean isWide(int state) {
        return composition.isWide(state);
    }

    /** A new zone that holds all that delays in a state lead to from another. */
    Dbm ahead(int state, Dbm zone) {
        Dbm later = zone.copy();
        if (delays(state)) {
            later.future(stopped(state));
            later.constrain(invariant(state));
        }
        return later;
    }

    /**
     * For each step of the model from a state, the conjunction under which it is possible at once. Those that no delay
     * from a zone leads to may be missing.
     */
    List<long[]> preconditions(int state, Dbm zone) {
        Scope scope = isWide(state) ? ahead(state, zone)::admits : Scope.EVERYWHERE;
        load(state);
        List<long[]> all = new ArrayList<>();
        for (Action step : unreduced.steps(scope)) {
            long[] precondition = firing.precondition(step);
            if (precondition != null) {
                all.add(precondition);
            }
        }
        return all;
    }

    @Override
    public boolean isWeak() {
        return property.isWeak();
    }

    @Override
    public boolean mayAccept(int state) {
        return property.mayAccept(automatonState(state));
    }

    @Override
    public int distanceToAcceptance(int state) {
        return property.distanceToAcceptance(automatonState(state));
    }

    @Override
    public boolean isTerminal(int state) {
        return property.isTerminal(automatonState(state));
    }

    /** Whether a terminal state has been built, which need not mean that it is reachable. */
    public boolean hasMetTerminal() {
        return states.hasMetTerminal();
    }

    @Override
    public boolean idlesToAcceptance(int state) {
        return property.clocks() == 0 && idles(state);
    }

    public boolean idles(int state) {
        return PropertyCell.idles(cell(state, layout.propertyCell()));
    }

    public int automatonState(int state) {
        return PropertyCell.automatonState(cell(state, layout.propertyCell()));
    }

    /** Where one process is. */
    public int location(int state, int process) {
        return cell(state, layout.locationCell(process));
    }

    /** Requires a cell of the state, not of a local or a constant. */
    public int cell(int state, int cell) {
        assert layout.isInState(cell);
        return states.cell(state, cell);
    }

    /** Runs the code of an expression in a state. */
    public int evaluate(int state, int expression) {
        return load(state).evaluate(expression);
    }

    /**
     * Takes a step without any reduction, beside a transition that the reduced product has.
     *
     * @param step its edges and its guard, which the integers of the state must satisfy
     * @param image the transition's action, from which the marks and the updates of clocks beyond the model's come
     * @param imageTarget the transition's target, from which the automaton's state comes
     * @return a {@link Pair} of the action and its target
     */
    public long follow(int state, Action step, Action image, int imageTarget) {
        load(state);
        unreduced.fire(step);
        actions.draft(step).updates(machine.clockUpdates().updates());
        for (long update : image.updates()) {
            if (Update.clock(update) > clocks - property.clocks()) {
                actions.updates(update);
            }
        }
        machine.set(layout.propertyCell(), cell(imageTarget, layout.propertyCell()));
        return Pair.of(actions.finish(image.marks()).id(), states.intern(machine, false, budget.worker()));
    }

    /** The states along some steps from an initial state, without any reduction. They outlive the product. */
    public Snapshots replay(int initial, List<Action> path) {
        int words = layout.stateWords();
        long[] packed = new long[Math.multiplyExact(path.size() + 1, words)];
        System.arraycopy(load(initial).memory(), 0, packed, 0, words);
        for (int i = 1; i <= path.size(); i++) {
            machine.load(packed, (i - 1) * words);
            unreduced.fire(path.get(i - 1));
            System.arraycopy(machine.memory(), 0, packed, i * words, words);
        }
        return new Snapshots(layout, packed);
    }
}
