package elea.product.graph;

import elea.product.Action;
import elea.product.TimedAutomaton;
import elea.product.code.ModelFault;
import elea.storage.Budget;
import elea.storage.Ints;
import elea.storage.LongLists;
import elea.storage.Longs;
import elea.storage.PairTable;
import elea.zones.ActiveClocks;
import elea.zones.ActiveClocksBuilder;
import elea.zones.Bound;
import elea.zones.Dbm;
import elea.zones.Extrapolation;
import elea.zones.HeldZone;
import elea.zones.Successors;
import elea.zones.Update;
import elea.zones.ZonePool;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** The zone graph of a timed automaton. It throws {@link ModelFault} when a zone meets a run-time error of the model. */
public final class SimulationGraph implements ZoneGraph {
    private static final int NO_SUCH_LOCATION = -1;

    private final TimedAutomaton automaton;
    private final Abstraction abstraction;
    private final Budget budget;
    private final Tables tables;
    private final ActiveClocksBuilder builder;
    private final ActiveClocks active;
    private final HeldZone held;
    private final Successors successors;
    private final Working working = new Working();
    private final Expansion expansion = new Expansion();

    /** What the forks of a graph share. */
    private record Tables(ZonePool pool, Ints activeTable, PairTable behaviours, LongLists representatives) {}

    public SimulationGraph(TimedAutomaton automaton, Abstraction abstraction, long largestConstant, Budget budget) {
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

    private SimulationGraph(TimedAutomaton automaton, Abstraction abstraction, Tables tables, Budget budget) {
        this.automaton = automaton;
        this.abstraction = abstraction;
        this.tables = tables;
        this.budget = budget;
        builder = new ActiveClocksBuilder(automaton.clocks(), abstraction.shape());
        active = new ActiveClocks(tables.pool());
        held = new HeldZone(tables.pool(), abstraction.extrapolation());
        successors = new Successors(tables.pool(), automaton.clocks(), held, budget);
    }

    @Override
    public SimulationGraph fork() {
        return new SimulationGraph(automaton.fork(), abstraction, tables, budget);
    }

    @Override
    public long allMarks() {
        return (1L << automaton.sets()) - 1;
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
        automaton.forEachInitial(location -> {
            budget.poll();
            if (exists(location) && held.start(active(location))) {
                sink.successor(0, location, working.at(location));
            }
        });
    }

    @Override
    public void forEachSuccessor(int location, int zone, Sink sink) {
        budget.countVisit();
        successors.load(zone, active(location));
        expansion.sink = sink;
        automaton.forEachTransition(location, expansion);
    }

    private final class Expansion implements TimedAutomaton.Sink {
        private Sink sink = (action, location, zone) -> {};

        @Override
        public boolean admits(long[] guard) {
            return guard.length == 0 || successors.admits(guard);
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

    /** A state of another graph on the same locations, with the clocks that only this one has at 0. */
    Candidate adopt(SimulationGraph other, int location, int zone) {
        if (other == this) {
            return recall(location, zone);
        }
        Longs resets = new Longs();
        for (int clock = other.automaton.clocks() + 1; clock <= automaton.clocks(); clock++) {
            resets.add(Update.reset(clock));
        }
        successors.load(other.tables.pool(), zone, other.active(location));
        if (!exists(location) || !successors.step(new long[0], resets.copyFrom(0), active(location))) {
            throw new IllegalStateException("a stored state is empty");
        }
        return working.at(location);
    }

    @Override
    public Candidate recall(int location, int zone) {
        held.recall(zone, active(location));
        return working.at(location);
    }

    /** A stored zone over all clocks, within its location's invariant. */
    public Dbm toDbm(int location, int zone) {
        Dbm all = project(
                location, zone, IntStream.rangeClosed(0, automaton.clocks()).toArray());
        all.constrain(active.invariant());
        return all;
    }

    /** See {@link ZonePool#project}. */
    Dbm project(int location, int zone, int[] clocks) {
        return tables.pool().project(zone, active(location), clocks);
    }

    /** See {@link ZonePool#simulates}. */
    boolean simulates(int location, int large, int small, int[] limits) {
        return tables.pool().simulates(large, small, active(location), limits);
    }

    boolean exists(int location) {
        int address = tables.activeTable().acquire(location);
        return (address == 0 ? describe(location) : address) > 0;
    }

    private int describe(int location) {
        builder.clear();
        int address = automaton.describe(location, builder) ? builder.intern(tables.pool()) : NO_SUCH_LOCATION;
        tables.activeTable().publish(location, address);
        return address;
    }

    /** A view that is valid until the next call. Requires that the location {@link #exists}. */
    ActiveClocks active(int location) {
        return active.view(tables.activeTable().acquire(location));
    }

    @Override
    public boolean mayAccept(int location) {
        return automaton.mayAccept(location);
    }

    @Override
    public boolean delays(int location) {
        return active(location).delays();
    }

    @Override
    public void forEachBoundedClock(int location, IntConsumer action) {
        active(location).forEachBoundedClock(action);
    }

    @Override
    public Run complete(Run run) {
        return run;
    }

    private final class Working implements Candidate {
        private int location;

        Candidate at(int newLocation) {
            location = newLocation;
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
            int bucket = tables.behaviours().intern(location, held.behaviourHash());
            for (int i = representatives.size(bucket) - 1; i >= 0; i--) {
                int known = (int) representatives.get(bucket, i);
                if (held.isCoveredBy(known, true) && held.covers(known, true)) {
                    return known;
                }
            }
            representatives.add(bucket, intern());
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
