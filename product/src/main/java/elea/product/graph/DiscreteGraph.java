package elea.product.graph;

import elea.product.TimedAutomaton;
import elea.product.code.ModelFault;
import elea.product.step.Acceptance;
import elea.product.step.Action;
import elea.storage.Budget;
import elea.storage.Ints;
import elea.storage.Worker;
import elea.zones.ActiveClocksBuilder;
import elea.zones.Dbm;
import java.util.BitSet;
import java.util.function.IntConsumer;

/** The graph of an automaton without clocks. It keeps two bits for each state. */
public final class DiscreteGraph implements ProductGraph {
    // What is known of a state.
    private static final int UNKNOWN = 0;
    private static final int ABSENT = 1;
    private static final int URGENT = 2;
    private static final int DELAYS = 3;
    private static final int BITS = 2;
    private static final int PER_INT = Integer.SIZE / BITS;

    private static final Candidate NO_ZONE = new NoZone();

    private final TimedAutomaton automaton;
    private final Budget budget;
    private final ActiveClocksBuilder description = new ActiveClocksBuilder(0, ActiveClocksBuilder.Shape.LU);
    private final Expansion expansion = new Expansion();

    /** Threads write to it without a lock. A write that another undoes leaves a state unknown, which is harmless. */
    private final Ints kinds;

    /** Requires an automaton without clocks. */
    public DiscreteGraph(TimedAutomaton automaton, Budget budget) {
        this(automaton, Ints.shared(budget), budget);
    }

    private DiscreteGraph(TimedAutomaton automaton, Ints kinds, Budget budget) {
        assert automaton.clocks() == 0;
        this.automaton = automaton;
        this.kinds = kinds;
        this.budget = budget;
    }

    @Override
    public DiscreteGraph fork(Worker worker) {
        return new DiscreteGraph(automaton.fork(worker), kinds, budget.of(worker));
    }

    @Override
    public boolean hasZones() {
        return false;
    }

    @Override
    public Acceptance acceptance() {
        return automaton.acceptance();
    }

    @Override
    public Action action(int id) {
        return automaton.actions().get(id);
    }

    @Override
    public void forEachInitial(Sink sink) {
        automaton.forEachInitial(state -> {
            budget.poll();
            if (kind(state) != ABSENT) {
                sink.successor(0, state, NO_ZONE);
            }
        });
    }

    @Override
    public void forEachSuccessor(int state, int zone, Sink sink) {
        budget.countVisit();
        expansion.sink = sink;
        automaton.forEachTransition(state, expansion);
    }

    private final class Expansion implements TimedAutomaton.Sink {
        private Sink sink = (action, state, zone) -> {};

        @Override
        public boolean admits(long[] guard) {
            assert guard.length == 0;
            return true;
        }

        @Override
        public void transition(Action action, int target) {
            if (action.fault() != null) {
                throw new ModelFault(action.fault());
            }
            assert action.guard().length == 0;
            if (sink.wants(action, target) && kind(target) != ABSENT) {
                budget.countTransition();
                sink.successor(action.id(), target, NO_ZONE);
            }
        }
    }

    private int kind(int state) {
        int shift = state % PER_INT * BITS;
        int kind = (kinds.get(state / PER_INT) >>> shift) & ((1 << BITS) - 1);
        if (kind == UNKNOWN) {
            description.clear();
            kind = !automaton.describe(state, description) ? ABSENT : description.delays() ? DELAYS : URGENT;
            kinds.set(state / PER_INT, kinds.get(state / PER_INT) | (kind << shift));
        }
        return kind;
    }

    @Override
    public Candidate recall(int state, int zone) {
        return NO_ZONE;
    }

    @Override
    public Candidate adopt(ProductGraph other, int state, int zone) {
        assert !other.hasZones();
        return NO_ZONE;
    }

    @Override
    public Dbm toDbm(int state, int zone) {
        return Dbm.universe();
    }

    @Override
    public boolean mayAccept(int state) {
        return automaton.mayAccept(state);
    }

    @Override
    public boolean delays(int state) {
        return kind(state) == DELAYS;
    }

    @Override
    public BitSet stopped(int state) {
        return automaton.stopped(state);
    }

    @Override
    public void forEachBoundedClock(int state, IntConsumer action) {}

    @Override
    public Run complete(Run run) {
        return run;
    }

    /** The one zone over no clocks. */
    private static final class NoZone implements Candidate {
        @Override
        public int intern() {
            return 0;
        }

        @Override
        public int representative() {
            return 0;
        }

        @Override
        public boolean isCoveredBy(int zone) {
            return true;
        }

        @Override
        public boolean covers(int zone) {
            return true;
        }

        @Override
        public long signature(int pivot, boolean asSmaller) {
            return 0;
        }

        @Override
        public boolean isUnconstrained() {
            return true;
        }
    }
}
