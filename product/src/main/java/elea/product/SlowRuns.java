package elea.product;

import elea.frontend.network.TimedProcess;
import elea.product.step.Acceptance;
import elea.product.step.Action;
import elea.product.step.Actions;
import elea.product.step.Conjunctions;
import elea.product.step.Marks;
import elea.storage.Worker;
import elea.zones.ActiveClocksBuilder;
import elea.zones.Bound;
import elea.zones.Constraint;
import elea.zones.Update;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Accepts the runs of a network that can be made Zeno. At any step a run may enter a slow mode, and it is accepted if
 * it goes on in that mode for ever.
 *
 * <p>On a plain timed automaton, the zone graph of this system is the slow zone graph of Herbreteau and Srivathsan,
 * "Coarse Abstractions Make Zeno Behaviours Difficult to Detect", Definition 4.4, with the weak U bounds of their §4.3:
 * in the slow mode, a clock that some guard lifts to 1 or more may be reset only while it is below 1. The paper tests
 * the zone for that; here it is a guard, so that the searches and the timing of traces need know nothing of it.
 *
 * <p>That argument fails with diagonals or other assignments. There one more clock allows the whole slow mode less than
 * one unit of time, which some suffix of every Zeno run keeps to.
 *
 * <p>Requires a product with the universal property automaton. A discrete state is twice the product's, plus 1 in the
 * slow mode.
 */
public final class SlowRuns implements TimedSystem {
    /** Lifted clocks are active in every state. Where there are more, the one more clock is used instead. */
    private static final int MOST_LIFTED = 100;

    private final Product product;

    /** Whether one more clock measures the slow mode. */
    private final boolean timed;

    private final BitSet lifted;

    /** @param plain whether the model has no diagonals, and sets clocks to 0 only */
    public SlowRuns(Product product, boolean plain) {
        this(product, plain ? liftedClocks(product) : null);
        assert product.property().isUniversal();
    }

    private SlowRuns(Product product, @Nullable BitSet lifted) {
        this(product, lifted == null, lifted == null ? new BitSet() : lifted);
    }

    private SlowRuns(Product product, boolean timed, BitSet lifted) {
        this.product = product;
        this.timed = timed;
        this.lifted = lifted;
    }

    /** The bounds also hold the negations that priorities and broadcasts add to guards. Null if they are too many. */
    private static @Nullable BitSet liftedClocks(Product product) {
        BitSet lifted = new BitSet();
        List<TimedProcess> processes = product.model().source().processes();
        for (int p = 0; p < processes.size(); p++) {
            for (int l = 0; l < processes.get(p).locations().size(); l++) {
                for (long constraint : Conjunctions.and(
                        product.bounds().at(p, l), product.bounds().everywhere())) {
                    if (Constraint.isLowerBound(constraint) && Constraint.constant(constraint) >= 1) {
                        lifted.set(Constraint.y(constraint));
                    }
                }
            }
        }
        return lifted.cardinality() > MOST_LIFTED ? null : lifted;
    }

    private static long belowOne(int clock) {
        return Constraint.of(clock, 0, Bound.of(1, true));
    }

    private static boolean isSlow(int state) {
        return (state & 1) != 0;
    }

    @Override
    public SlowRuns fork(Worker worker) {
        return new SlowRuns(product.fork(worker), timed, lifted);
    }

    @Override
    public int clocks() {
        return product.clocks() + (timed ? 1 : 0);
    }

    @Override
    public Acceptance acceptance() {
        return Acceptance.BUCHI;
    }

    @Override
    public Actions actions() {
        return product.actions();
    }

    @Override
    public Product product() {
        return product;
    }

    @Override
    public int origin(int state) {
        return state >> 1;
    }

    @Override
    public void forEachInitial(IntConsumer action) {
        product.forEachInitial(origin -> action.accept(2 * origin));
    }

    @Override
    public void forEachTransition(int state, Sink outer) {
        product.forEachTransition(origin(state), new Sink() {
            @Override
            public boolean admits(long[] guard) {
                return outer.admits(guard);
            }

            @Override
            public void transition(Action step, int target) {
                if (step.fault() != null) {
                    outer.transition(step, state);
                } else if (isSlow(state)) {
                    outer.transition(slowed(step), 2 * target + 1);
                } else {
                    Action free = actions().draft(step).finish(Marks.NONE);
                    outer.transition(
                            timed
                                    ? actions()
                                            .draft(step)
                                            .updates(Update.reset(clocks()))
                                            .finish(Marks.NONE)
                                    : free,
                            2 * target + 1);
                    outer.transition(free, 2 * target);
                }
            }
        });
    }

    private Action slowed(Action step) {
        Actions draft = actions().draft(step);
        for (long update : step.updates()) {
            if (lifted.get(Update.clock(update))) {
                draft.guard(belowOne(Update.clock(update)));
            }
        }
        return draft.finish(Marks.FIRST);
    }

    @Override
    public boolean describe(int state, ActiveClocksBuilder active) {
        for (int clock = lifted.nextSetBit(0); clock >= 0; clock = lifted.nextSetBit(clock + 1)) {
            active.respect(belowOne(clock));
        }
        if (timed && isSlow(state)) {
            active.respect(belowOne(clocks()));
            active.addInvariant(belowOne(clocks()));
        }
        return product.describe(origin(state), active);
    }

    @Override
    public long[] invariant(int state) {
        long[] own = product.invariant(origin(state));
        return timed && isSlow(state) ? Conjunctions.and(own, belowOne(clocks())) : own;
    }

    @Override
    public boolean delays(int state) {
        return product.delays(origin(state));
    }

    @Override
    public boolean mayAccept(int state) {
        return isSlow(state);
    }

    @Override
    public int distanceToAcceptance(int state) {
        return isSlow(state) ? 0 : 1;
    }

    @Override
    public boolean isTerminal(int state) {
        return false;
    }

    @Override
    public boolean idlesToAcceptance(int state) {
        return false;
    }

    @Override
    public boolean isWeak() {
        return true;
    }
}
