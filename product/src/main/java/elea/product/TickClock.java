package elea.product;

import elea.product.step.Acceptance;
import elea.product.step.Action;
import elea.product.step.Actions;
import elea.product.step.Marks;
import elea.storage.Budget;
import elea.storage.Ints;
import elea.storage.Worker;
import elea.zones.ActiveClocksBuilder;
import elea.zones.Bound;
import elea.zones.Constraint;
import elea.zones.Dbm;
import elea.zones.Update;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The strongly non-Zeno construction of Tripakis, Yovine and Bouajjani, Theorem 2.9: a transition keeps its mark of the
 * first acceptance set only if it ticks, that is, if a fixed time has passed since the last tick.
 *
 * <p>It departs from the paper twice. A transition may always decline to tick, so the new clock has no upper bound and
 * needs no column. And the clock exists only in discrete states that an accepting cycle may pass.
 */
public final class TickClock implements TimedAutomaton, TimedAutomaton.Sink {
    private final TimedAutomaton inner;
    private final long period;
    private final Budget budget;
    private final long due;
    private final long reset;

    // For each action, the numbers of its variants, plus 1.
    private final Ints ticking;
    private final Ints plain;
    private final Ints entering;

    private @Nullable Sink sink;
    private boolean running;

    /** @param period any positive time gives the same verdict, but not the same cost */
    public TickClock(TimedAutomaton inner, long period, Budget budget) {
        this.inner = inner;
        this.period = period;
        this.budget = budget;
        due = Constraint.of(0, clocks(), Bound.of(-period, false));
        reset = Update.reset(clocks());
        ticking = new Ints(budget);
        plain = new Ints(budget);
        entering = new Ints(budget);
    }

    @Override
    public TickClock fork(Worker worker) {
        return new TickClock(inner.fork(worker), period, budget.of(worker));
    }

    @Override
    public int clocks() {
        return inner.clocks() + 1;
    }

    @Override
    public Acceptance acceptance() {
        return inner.acceptance();
    }

    @Override
    public Actions actions() {
        return inner.actions();
    }

    @Override
    public int[] initialValues() {
        return Arrays.copyOf(inner.initialValues(), clocks() + 1);
    }

    @Override
    public void forEachInitial(IntConsumer action) {
        inner.forEachInitial(action);
    }

    @Override
    public void forEachTransition(int state, Sink outer) {
        sink = outer;
        running = mayAccept(state);
        inner.forEachTransition(state, this);
    }

    @Override
    public boolean admits(long[] guard) {
        return Objects.requireNonNull(sink).admits(guard);
    }

    @Override
    public Dbm source() {
        return Objects.requireNonNull(sink).source();
    }

    @Override
    public void transition(Action action, int target) {
        Sink outer = Objects.requireNonNull(sink);
        Actions actions = actions();
        int id = action.id();
        if (action.marks().has(0)) {
            if (ticking.get(id) == 0) {
                ticking.set(
                        id,
                        actions.draft(action)
                                        .guard(due)
                                        .updates(reset)
                                        .finish(action.marks())
                                        .id()
                                + 1);
                plain.set(
                        id,
                        actions.draft(action)
                                        .finish(action.marks().minus(Marks.FIRST))
                                        .id()
                                + 1);
            }
            outer.transition(actions.get(ticking.get(id) - 1), target);
            outer.transition(actions.get(plain.get(id) - 1), target);
        } else if (!running && action.fault() == null && mayAccept(target)) {
            if (entering.get(id) == 0) {
                entering.set(
                        id,
                        actions.draft(action)
                                        .updates(reset)
                                        .finish(action.marks())
                                        .id()
                                + 1);
            }
            outer.transition(actions.get(entering.get(id) - 1), target);
        } else {
            outer.transition(action, target);
        }
    }

    @Override
    public boolean describe(int state, ActiveClocksBuilder active) {
        if (mayAccept(state)) {
            active.respect(due);
        }
        return inner.describe(state, active);
    }

    @Override
    public BitSet stopped(int state) {
        return inner.stopped(state);
    }

    @Override
    public boolean mayAccept(int state) {
        return inner.mayAccept(state);
    }
}
