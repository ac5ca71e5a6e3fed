package elea.product.graph;

import elea.product.analysis.ClockBounds;
import elea.product.step.Acceptance;
import elea.product.step.Action;
import elea.product.step.Marks;
import elea.storage.Budget;
import elea.storage.Longs;
import elea.storage.PairTable;
import elea.storage.Worker;
import elea.zones.ActiveClocks;
import elea.zones.Bound;
import elea.zones.Constraint;
import elea.zones.Update;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * The reduced guessing zone graph of Herbreteau and Srivathsan, "Coarse Abstractions Make Zeno Behaviours Difficult to
 * Detect", Definition 3.1. A discrete state also holds the guess: the clocks that may still be tested for 0. A cycle
 * has a run with diverging time if it passes a clear node and no clock blocks it; the search must see to the latter.
 *
 * <p>The paper's silent step to a clear node is merged here into the step that follows it, which then carries an
 * acceptance set of its own. It is offered only where time can pass, and that makes an urgent location a zero check.
 * Requires that clocks are set to 0 only, and clock bounds with {@link ClockBounds.Need#ZERO_CHECKS}.
 */
public final class Guessing extends Layer {
    private final ZoneGraph base;
    private final IntPredicate zeroChecked;
    private final Acceptance acceptance;
    private final Marks clearMark;
    private final Worker worker;
    private final PairTable states;
    private final Map<BitSet, Integer> numbers = new HashMap<>();
    private final List<BitSet> guesses = new ArrayList<>();

    /** @param base the graph that computes the zones of {@code inner} */
    public Guessing(StateGraph inner, ZoneGraph base, IntPredicate zeroChecked, Budget budget) {
        super(inner);
        this.base = base;
        this.zeroChecked = zeroChecked;
        int sets = inner.acceptance().sets();
        acceptance = new Acceptance(sets + 1);
        clearMark = Marks.range(sets, sets + 1);
        worker = budget.worker();
        states = new PairTable(budget);
    }

    @Override
    public Acceptance acceptance() {
        return acceptance;
    }

    @Override
    int origin(int state) {
        return states.first(state);
    }

    @Override
    public void forEachInitial(Sink sink) {
        inner.forEachInitial((entry, state, zone) -> sink.successor(entry, locate(state, mayBeZero(state)), zone));
    }

    @Override
    public void forEachSuccessor(int state, int zone, Sink sink) {
        int source = origin(state);
        BitSet guess = guesses.get(states.second(state));
        BitSet relevant = relevant(base.active(source));
        boolean clears = inner.delays(source) && inner.mayAccept(source);
        inner.forEachSuccessor(source, zone, (id, target, candidate) -> {
            Action action = action(id);
            if (clears && admits(action, relevant, new BitSet())) {
                Action cleared = base.automaton()
                        .actions()
                        .draft(action)
                        .finish(action.marks().union(clearMark));
                sink.successor(cleared.id(), locate(target, after(action, target, new BitSet())), candidate);
            }
            if (!inner.mayAccept(source)) {
                sink.successor(id, locate(target, mayBeZero(target)), candidate);
            } else if (!(clears && guess.isEmpty()) && admits(action, relevant, guess)) {
                sink.successor(id, locate(target, after(action, target, guess)), candidate);
            }
        });
    }

    /** Whether the action can be taken while each relevant clock outside the guess is above 0. */
    private boolean admits(Action action, BitSet relevant, BitSet guess) {
        Longs guard = new Longs();
        guard.addAll(action.guard());
        for (int x = relevant.nextSetBit(0); x >= 0; x = relevant.nextSetBit(x + 1)) {
            if (!guess.get(x)) {
                guard.add(Constraint.of(0, x, Bound.of(0, true)));
            }
        }
        return base.sourceAdmits(guard.copyFrom(0));
    }

    private BitSet after(Action action, int target, BitSet guess) {
        BitSet next = (BitSet) guess.clone();
        for (long update : action.updates()) {
            assert Update.source(update) == 0 && Update.offset(update) == 0;
            next.set(Update.clock(update));
        }
        next.and(mayBeZero(target));
        return next;
    }

    /** The relevant clocks that the current candidate lets be 0. */
    private BitSet mayBeZero(int state) {
        ActiveClocks active = base.active(state);
        BitSet clocks = relevant(active);
        for (int j = 1; j < active.columns(); j++) {
            if (!base.candidateAllowsZero(j)) {
                clocks.clear(active.columnClock(j));
            }
        }
        return clocks;
    }

    /** The weak bounds give a row and a column to each clock that may be tested for 0 before its next reset. */
    private BitSet relevant(ActiveClocks active) {
        BitSet rows = new BitSet();
        for (int i = 1; i < active.rows(); i++) {
            rows.set(active.rowClock(i));
        }
        BitSet clocks = new BitSet();
        for (int j = 1; j < active.columns(); j++) {
            int clock = active.columnClock(j);
            clocks.set(clock, rows.get(clock) && zeroChecked.test(clock));
        }
        return clocks;
    }

    private int locate(int state, BitSet guess) {
        int number = numbers.computeIfAbsent(guess, unknown -> guesses.size());
        if (number == guesses.size()) {
            guesses.add(guess);
        }
        return states.intern(state, number, worker);
    }
}
