package elea.product;

import elea.product.code.Guard;
import elea.product.code.Machine;
import elea.product.code.ModelFault;
import elea.product.step.Action;
import elea.product.step.Actions;
import elea.product.step.Firing;
import elea.product.step.Marks;
import elea.product.step.NextState;
import elea.product.step.Scope;
import elea.storage.Budget;
import elea.storage.Longs;
import elea.storage.Pair;
import elea.storage.Worker;
import elea.zones.Bound;
import elea.zones.Constraint;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One thread's joint steps of a model and a property automaton. A transition is a {@link Pair} of an action's number
 * and its target. The automaton reads the position that a step enters, and asks for an atom only where a move needs it.
 */
final class Composition {
    /** In place of a target: the step's updates have not run. */
    static final int UNFIRED = -1;

    private static final int RECENT = 1 << 10;
    private static final List<long[]> ALWAYS = List.of(new long[0]);

    private final NextState model;
    private final Machine machine;
    private final int propertyCell;
    private final PropertyAutomaton property;
    private final DiscreteStates states;
    private final Actions actions;
    private final Firing firing;
    private final Letter letter;
    private final IdleSteps idleSteps;
    private final Worker worker;
    private final int wideFrom;
    private final Longs steps = new Longs();
    private final Longs outcomes = new Longs();
    private final Consumer<Action> faults = this::addFault;

    // A step nearly always has the outcome that it had last time, and then needs no draft.
    private final long[] recentKeys = new long[RECENT];
    private final @Nullable Action[] recentOutcomes = new Action[RECENT];

    Composition(
            NextState model,
            PropertyAutomaton property,
            List<Guard> atoms,
            Idling idling,
            int wideFrom,
            DiscreteStates states,
            Actions actions,
            Budget budget) {
        this.model = model;
        this.wideFrom = wideFrom;
        this.property = property;
        this.states = states;
        this.actions = actions;
        machine = model.machine();
        propertyCell = machine.layout().propertyCell();
        worker = budget.worker();
        firing = new Firing(model, actions);
        letter = new Letter(machine, atoms);
        idleSteps = new IdleSteps(idling, model, firing, property, letter, budget);
    }

    void forEachInitial(int[] values, IntConsumer action) {
        model.forEachInitial(() -> {
            if (model.testInvariant() && holdsAt(values, machine.constraints().copyFrom(0))) {
                start(values).forEach(action::accept);
            }
            return true;
        });
    }

    private Set<Integer> start(int[] values) {
        letter.forget();
        Set<Integer> found = new LinkedHashSet<>();
        for (int first : property.initial()) {
            for (PropertyAutomaton.Move move : property.moves(first)) {
                if (holdsAt(values, move.guard()) && letter.satisfies(move.label())) {
                    found.add(intern(move.target(), false));
                }
            }
        }
        return found;
    }

    private static boolean holdsAt(int[] values, long[] constraints) {
        for (long constraint : constraints) {
            long difference = (long) values[Constraint.x(constraint)] - values[Constraint.y(constraint)];
            if (Constraint.bound(constraint) < Bound.of(difference, false)) {
                return false;
            }
        }
        return true;
    }

    /** See {@link NextState#isWide}. */
    boolean isWide(int state) {
        states.load(state, machine);
        return model.isWide(wideFrom);
    }

    /** The transitions of a state, which are {@link #UNFIRED} unless their guards fault. Valid until the next call. */
    Longs list(int state, Scope scope) {
        states.load(state, machine);
        steps.truncate(0);
        int cell = machine.get(propertyCell);
        List<Action> own = PropertyCell.idles(cell) ? List.of() : model.steps(scope);
        // Idling depends on the steps that come after a long wait, and a narrow scope need not hold those.
        List<Action> others = scope == Scope.EVERYWHERE ? own : null;
        own = others == null ? List.copyOf(own) : own;
        List<long[]> idle =
                PropertyCell.idles(cell) ? ALWAYS : idleSteps.guards(PropertyCell.automatonState(cell), others);
        for (int i = 0; i < idle.size(); i++) {
            steps.add(Pair.of(
                    actions.draft().guard(idle.get(i)).finish(Marks.NONE).id(), UNFIRED));
        }
        for (int i = 0; i < own.size(); i++) {
            steps.add(Pair.of(own.get(i).id(), own.get(i).fault() == null ? UNFIRED : 0));
        }
        return steps;
    }

    /**
     * Runs a step, and returns a transition for each fault and each move of the automaton. Valid until the next call.
     */
    Longs fire(int state, Action step) {
        states.load(state, machine);
        outcomes.truncate(0);
        Action safe = firing.fire(step, faults);
        letter.forget();
        for (PropertyAutomaton.Move move : property.moves(PropertyCell.automatonState(machine.get(propertyCell)))) {
            if (reads(move, safe)) {
                outcomes.add(Pair.of(outcome(safe, move).id(), intern(move.target(), step.isIdle())));
            }
        }
        return outcomes;
    }

    private void addFault(Action fault) {
        outcomes.add(Pair.of(fault.id(), 0));
    }

    private boolean reads(PropertyAutomaton.Move move, Action step) {
        try {
            return letter.satisfies(move.label());
        } catch (ModelFault fault) {
            // An atom without a value matters only at a position that a run really enters, and while the clocks allow
            // the move that asks for it.
            long[] entered = step.isIdle() ? step.guard() : firing.entryCondition(step.guard());
            if (entered != null) {
                addFault(actions.draftEdges(step)
                        .guard(entered)
                        .guard(move.guard())
                        .fail(fault.diagnostic()));
            }
            return false;
        }
    }

    /** A step whose updates have just run, together with a move of the automaton. */
    private Action outcome(Action step, PropertyAutomaton.Move move) {
        Longs done = machine.clockUpdates().updates();
        long key = Pair.of(step.id(), move.id());
        int slot = (step.id() + 97 * move.id()) & (RECENT - 1);
        Action recent = recentOutcomes[slot];
        if (recent == null
                || recentKeys[slot] != key
                || recent.updates().length != done.size() + move.resets().length
                || !done.isPrefixOf(recent.updates())
                || !recent.renaming().equals(firing.renaming())) {
            recent = actions.draft(step)
                    .guard(move.guard())
                    .updates(done)
                    .updates(move.resets())
                    .renaming(firing.renaming())
                    .finish(move.marks());
            recentKeys[slot] = key;
            recentOutcomes[slot] = recent;
        }
        return recent;
    }

    private int intern(int automatonState, boolean idles) {
        machine.set(propertyCell, PropertyCell.of(automatonState, idles));
        return states.intern(machine, property.isTerminal(automatonState), worker);
    }
}
