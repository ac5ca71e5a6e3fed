package elea.product;

import elea.frontend.network.TimedProcess;
import elea.zones.ActiveClocksBuilder;
import elea.zones.Bound;
import elea.zones.Constraint;
import elea.zones.Update;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * Accepts the runs of a network that can be made Zeno. At any step a run may enter a slow mode, and it is accepted if
 * it goes on in that mode for ever.
 *
 * <p>On a plain timed automaton, the zone graph of this system is the slow zone graph of Herbreteau and Srivathsan,
 * "Coarse Abstractions Make Zeno Behaviours Difficult to Detect", Definition 4.4, with the weak U bounds of their
 * §4.3: in the slow mode, a clock that some guard lifts to 1 or more may be reset only while it is below 1. The paper
 * tests the zone for that; here it is a guard, so that the searches and the timing of traces need know nothing of it.
 *
 * <p>That argument fails with diagonals or other assignments. There one more clock allows the whole slow mode less
 * than one unit of time, which some suffix of every Zeno run keeps to.
 *
 * <p>Requires a product with the universal property automaton. A location is twice the product's, plus 1 in the slow mode.
 */
public final class SlowRuns implements TimedSystem {
    private final Product product;
    private final boolean stopwatch;
    private final BitSet lifted;

    public SlowRuns(Product product) {
        this(product, !product.use().isPlain(), liftedClocks(product));
    }

    private SlowRuns(Product product, boolean stopwatch, BitSet lifted) {
        this.product = product;
        this.stopwatch = stopwatch;
        this.lifted = lifted;
    }

    /** The bounds also hold the negations that priorities and broadcasts add to guards. */
    private static BitSet liftedClocks(Product product) {
        BitSet lifted = new BitSet();
        List<TimedProcess> processes = product.use().network().processes();
        for (int p = 0; p < processes.size() && product.use().isPlain(); p++) {
            for (int l = 0; l < processes.get(p).locations().size(); l++) {
                for (long constraint : Conjunctions.and(
                        product.bounds().at(p, l), product.bounds().everywhere())) {
                    if (Constraint.isLowerBound(constraint) && Constraint.constant(constraint) >= 1) {
                        lifted.set(Constraint.y(constraint));
                    }
                }
            }
        }
        return lifted;
    }

    private static long belowOne(int clock) {
        return Constraint.of(clock, 0, Bound.of(1, true));
    }

    private static boolean isSlow(int location) {
        return (location & 1) != 0;
    }

    @Override
    public SlowRuns fork() {
        return new SlowRuns(product.fork(), stopwatch, lifted);
    }

    @Override
    public int clocks() {
        return product.clocks() + (stopwatch ? 1 : 0);
    }

    @Override
    public int sets() {
        return 1;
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
    public int origin(int location) {
        return location >> 1;
    }

    @Override
    public void forEachInitial(IntConsumer action) {
        product.forEachInitial(origin -> action.accept(2 * origin));
    }

    @Override
    public void forEachTransition(int location, Sink outer) {
        product.forEachTransition(origin(location), new Sink() {
            @Override
            public boolean admits(long[] guard) {
                return outer.admits(guard);
            }

            @Override
            public void transition(Action step, int target) {
                if (step.fault() != null) {
                    outer.transition(step, location);
                } else if (isSlow(location)) {
                    outer.transition(slowed(step), 2 * target + 1);
                } else {
                    Action free = actions().draft(step).finish(0);
                    outer.transition(
                            stopwatch
                                    ? actions()
                                            .draft(step)
                                            .updates(Update.reset(clocks()))
                                            .finish(0)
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
        return draft.finish(1);
    }

    @Override
    public boolean describe(int location, ActiveClocksBuilder active) {
        for (int clock = lifted.nextSetBit(0); clock >= 0; clock = lifted.nextSetBit(clock + 1)) {
            active.respect(belowOne(clock));
        }
        if (stopwatch && isSlow(location)) {
            active.respect(belowOne(clocks()));
            active.addInvariant(belowOne(clocks()));
        }
        return product.describe(origin(location), active);
    }

    @Override
    public long[] invariant(int location) {
        long[] own = product.invariant(origin(location));
        return stopwatch && isSlow(location) ? Conjunctions.and(own, belowOne(clocks())) : own;
    }

    @Override
    public boolean delays(int location) {
        return product.delays(origin(location));
    }

    @Override
    public boolean mayAccept(int location) {
        return isSlow(location);
    }

    @Override
    public int distanceToAcceptance(int location) {
        return isSlow(location) ? 0 : 1;
    }

    @Override
    public boolean isTerminal(int location) {
        return false;
    }

    @Override
    public boolean idlesToAcceptance(int location) {
        return false;
    }

    @Override
    public boolean isWeak() {
        return true;
    }
}
