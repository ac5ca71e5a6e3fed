package elea.product.graph;

import elea.product.TimedAutomaton;
import elea.product.code.ModelFault;
import elea.product.step.Acceptance;
import elea.product.step.Action;
import elea.storage.Budget;
import elea.storage.Ints;
import elea.storage.LongLists;
import elea.storage.Longs;
import elea.storage.PairTable;
import elea.storage.Worker;
import elea.zones.ActiveClocks;
import elea.zones.ActiveClocksBuilder;
import elea.zones.Bound;
import elea.zones.ClockBoundsView;
import elea.zones.Dbm;
import elea.zones.Extrapolation;
import elea.zones.HeldZone;
import elea.zones.Successors;
import elea.zones.Update;
import elea.zones.ZonePool;
import java.util.BitSet;
import java.util.function.IntConsumer;

/** The zone graph of a timed automaton. */
public final class ZoneGraph implements ProductGraph {
    private static final int NO_SUCH_STATE = -1;
    private static final long[] NO_GUARD = {};

    /** With more clocks one successor may take long, so the limits are looked at before each. */
    private static final int FEW_CLOCKS = 100;

    private final TimedAutomaton automaton;
    private final boolean large;
    private final Abstraction abstraction;
    private final Budget budget;
    private final Tables tables;
    private final ActiveClocksBuilder builder;
    private final ActiveClocks active;
    private final HeldZone held;
    private final int[] initialValues;
    private final Successors successors;
    private final Working working = new Working();
    private final Expansion expansion = new Expansion();

    /** What the forks of a graph share. */
    private record Tables(ZonePool pool, Ints activeTable, PairTable behaviours, LongLists representatives) {}

    public ZoneGraph(TimedAutomaton automaton, Abstraction abstraction, long largestConstant, Budget budget) {
        this(
                automaton,
                abstraction,
                new Tables(
                        new ZonePool(largestConstant, budget),
                        Ints.shared(budget),
                        new PairTable(budget),
                        new LongLists(budget)),
                budget);
    }

    private ZoneGraph(TimedAutomaton automaton, Abstraction abstraction, Tables tables, Budget budget) {
        this.automaton = automaton;
        large = automaton.clocks() > FEW_CLOCKS;
        this.abstraction = abstraction;
        this.tables = tables;
        this.budget = budget;
        builder = new ActiveClocksBuilder(automaton.clocks(), abstraction.shape());
        active = new ActiveClocks(tables.pool());
        initialValues = automaton.initialValues();
        held = new HeldZone(tables.pool(), abstraction.extrapolation(), budget.worker());
        successors = new Successors(tables.pool(), automaton.clocks(), held, budget);
    }

    @Override
    public ZoneGraph fork(Worker worker) {
        return new ZoneGraph(automaton.fork(worker), abstraction, tables, budget.of(worker));
    }

    @Override
    public boolean hasZones() {
        return true;
    }

    @Override
    public Acceptance acceptance() {
        return automaton.acceptance();
    }

    @Override
    public Action action(int id) {
        return automaton.actions().get(id);
    }

    TimedAutomaton automaton() {
        return automaton;
    }

    @Override
    public void forEachInitial(Sink sink) {
        automaton.forEachInitial(state -> {
            budget.poll();
            if (exists(state) && held.start(active(state), initialValues)) {
                sink.successor(0, state, working.at(state));
            }
        });
    }

    @Override
    public void forEachSuccessor(int state, int zone, Sink sink) {
        budget.countVisit();
        successors.load(zone, active(state));
        expansion.sink = sink;
        expansion.state = state;
        expansion.zone = zone;
        expansion.admitted = NO_GUARD;
        try {
            automaton.forEachTransition(state, expansion);
        } catch (ModelFault fault) {
            throw fault.under(expansion.admitted);
        }
    }

    private final class Expansion implements TimedAutomaton.Sink {
        private Sink sink = (action, target, candidate) -> {};
        private int state;
        private int zone;

        /** The guard that was last asked about. A fault follows at once on the guard that has let it happen. */
        private long[] admitted = NO_GUARD;

        @Override
        public boolean admits(long[] guard) {
            admitted = guard;
            return guard.length == 0 || successors.admits(guard);
        }

        @Override
        public Dbm source() {
            return toDbm(state, zone);
        }

        @Override
        public void transition(Action action, int target) {
            if (action.fault() != null) {
                if (admits(action.guard())) {
                    throw new ModelFault(action.fault());
                }
                return;
            }
            if (!sink.wants(action, target)) {
                return;
            }
            int address = tables.activeTable().acquire(target);
            // An invariant may have no value in a state that no run enters.
            if (address == 0 && admits(action.guard())) {
                address = describe(target);
            }
            if (address > 0 && successors.step(action.guard(), action.updates(), active.view(address))) {
                budget.countTransition();
                if (large) {
                    budget.look();
                }
                sink.successor(action.id(), target, working.at(target));
            }
        }
    }

    /** During {@link #forEachSuccessor}: whether the source has a valuation that satisfies a guard. */
    boolean sourceAdmits(long[] guard) {
        return successors.admits(guard);
    }

    /** Whether the current candidate lets the clock of a column be 0. */
    boolean candidateAllowsZero(int column) {
        return held.floor(column) >= Bound.AT_MOST_ZERO;
    }

    @Override
    public Candidate adopt(ProductGraph other, int state, int zone) {
        if (other == this) {
            return recall(state, zone);
        } else if (!exists(state)
                || !(other instanceof ZoneGraph source
                        ? extend(source, state, zone)
                        : held.start(active(state), initialValues))) {
            throw new IllegalStateException("a stored state is empty");
        }
        return working.at(state);
    }

    private boolean extend(ZoneGraph other, int state, int zone) {
        Longs resets = new Longs();
        for (int clock = other.automaton.clocks() + 1; clock <= automaton.clocks(); clock++) {
            resets.add(Update.reset(clock));
        }
        successors.load(other.tables.pool(), zone, other.active(state));
        return successors.step(NO_GUARD, resets.copyFrom(0), active(state));
    }

    /** The clock bounds of a discrete state that has a node, for those who export it. */
    public ClockBoundsView bounds(int state) {
        return ClockBoundsView.of(active(state));
    }

    @Override
    public Candidate recall(int state, int zone) {
        held.recall(zone, active(state));
        return working.at(state);
    }

    @Override
    public Dbm toDbm(int state, int zone) {
        Dbm all = tables.pool().toDbm(zone, active(state));
        all.constrain(active.invariant());
        return all;
    }

    /** See {@link ZonePool#project}. */
    Dbm project(int state, int zone, int[] clocks) {
        return tables.pool().project(zone, active(state), clocks);
    }

    /** See {@link ZonePool#simulates}. */
    boolean simulates(int state, int large, int small, int[] limits) {
        return tables.pool().simulates(large, small, active(state), limits);
    }

    boolean exists(int state) {
        int address = tables.activeTable().acquire(state);
        return (address == 0 ? describe(state) : address) > 0;
    }

    private int describe(int state) {
        builder.clear();
        int address =
                automaton.describe(state, builder) ? builder.intern(tables.pool(), budget.worker()) : NO_SUCH_STATE;
        tables.activeTable().publish(state, address);
        return address;
    }

    /** A view that is valid until the next call. Requires that the discrete state {@link #exists}. */
    ActiveClocks active(int state) {
        assert tables.activeTable().acquire(state) > 0;
        return active.view(tables.activeTable().acquire(state));
    }

    @Override
    public boolean mayAccept(int state) {
        return automaton.mayAccept(state);
    }

    @Override
    public boolean delays(int state) {
        return active(state).delays();
    }

    @Override
    public BitSet stopped(int state) {
        return automaton.stopped(state);
    }

    @Override
    public void forEachBoundedClock(int state, IntConsumer action) {
        active(state).forEachBoundedClock(action);
    }

    @Override
    public Run complete(Run run) {
        return run;
    }

    private final class Working implements Candidate {
        private int state;

        Candidate at(int newState) {
            state = newState;
            return this;
        }

        private boolean simulation() {
            return abstraction.simulation() && abstraction.sound();
        }

        @Override
        public int intern() {
            return held.intern();
        }

        @Override
        public int representative() {
            if (abstraction.extrapolation() != Extrapolation.NONE || !abstraction.sound()) {
                return intern();
            }
            LongLists representatives = tables.representatives();
            int bucket = tables.behaviours().intern(state, held.behaviourHash(), budget.worker());
            for (int i = representatives.size(bucket) - 1; i >= 0; i--) {
                int known = (int) representatives.get(bucket, i);
                if (held.isCoveredBy(known, true) && held.covers(known, true)) {
                    return known;
                }
            }
            representatives.add(bucket, intern(), budget.worker());
            return intern();
        }

        @Override
        public boolean isCoveredBy(int other) {
            return held.isCoveredBy(other, simulation());
        }

        @Override
        public boolean covers(int other) {
            return held.covers(other, simulation());
        }

        @Override
        public long signature(int pivot, boolean asSmaller) {
            return held.signature(pivot, asSmaller, simulation());
        }

        @Override
        public boolean isUnconstrained() {
            return held.isUnconstrained();
        }
    }
}
