package elea.product.graph;

import elea.product.Action;
import elea.product.TimedAutomaton;
import elea.product.code.ModelFault;
import elea.zones.Constraint;
import elea.zones.Covering;
import elea.zones.Dbm;
import elea.zones.Extrapolation;
import elea.zones.Frame;
import elea.zones.FrameBuilder;
import elea.zones.Kernels;
import elea.zones.Successors;
import elea.zones.Update;
import elea.zones.Zone;
import elea.zones.ZonePool;
import elea.zones.storage.Budget;
import elea.zones.storage.Ints;
import elea.zones.storage.LongLists;
import elea.zones.storage.Longs;
import elea.zones.storage.RecordTable;
import java.util.function.IntConsumer;

/** The zone graph of a timed automaton. It throws {@link ModelFault} when a zone meets a run-time error of the model. */
public final class SimulationGraph implements ZoneGraph {
    private static final int NO_SUCH_LOCATION = -1;

    // Vector code needs long rows to win, and much work to repay its warm-up.
    private static final int VECTOR_MIN_ENTRIES = 400;
    private static final long VECTOR_MIN_WORK = 200_000_000;

    private final TimedAutomaton automaton;
    private final Abstraction abstraction;
    private final Budget budget;
    private final ZonePool pool;
    private final FrameBuilder builder;
    private final RecordTable frames;
    private final Ints frameOf;
    private final LongLists representatives;
    private final Frame frame = new Frame();
    private final Successors successors;
    private final Working working;
    private final Expansion expansion = new Expansion();
    private long workOnLargeZones;

    public SimulationGraph(TimedAutomaton automaton, Abstraction abstraction, long largestConstant, Budget budget) {
        this.automaton = automaton;
        this.abstraction = abstraction;
        this.budget = budget;
        pool = new ZonePool(largestConstant, budget);
        builder = new FrameBuilder(automaton.clocks(), abstraction.shape());
        frames = new RecordTable(budget);
        frameOf = new Ints(budget);
        representatives = new LongLists(budget);
        successors = new Successors(automaton.clocks());
        working = new Working();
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
            if (exists(location) && working.zone.start(frame(location))) {
                sink.successor(0, location, working.fresh(location));
            }
        });
    }

    @Override
    public void forEachSuccessor(int location, int zone, Sink sink) {
        budget.countVisit();
        successors.load(pool, zone, frame(location));
        int entries = frame.rows() * frame.columns();
        if (entries >= VECTOR_MIN_ENTRIES && workOnLargeZones >= 0 && (workOnLargeZones += entries) > VECTOR_MIN_WORK) {
            workOnLargeZones = -1;
            working.zone.use(Kernels.vector());
        }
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
            if (!successors.admits(action.guard())) {
                return;
            }
            if (action.fault() != null) {
                throw new ModelFault(action.fault());
            }
            if (exists(target) && successors.step(action.updates(), frame(target), working.zone)) {
                budget.countTransition();
                sink.successor(action.id(), target, working.fresh(target));
            }
        }
    }

    /** During {@link #forEachSuccessor}: whether the source has a valuation that satisfies a guard. */
    boolean sourceAdmits(long[] guard) {
        return successors.admits(guard);
    }

    /** The zone behind the current candidate. */
    Zone candidateZone() {
        return working.zone;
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
        successors.load(other.pool, zone, other.frame(location));
        if (!exists(location)
                || !successors.admits(new long[0])
                || !successors.step(resets.copyFrom(0), frame(location), working.zone)) {
            throw new IllegalStateException("a stored state is empty");
        }
        return working.fresh(location);
    }

    @Override
    public Candidate recall(int location, int zone) {
        pool.unpack(zone, frame(location), working.zone);
        working.fresh(location);
        working.widened = true;
        working.stored = zone;
        return working;
    }

    /** A stored zone over all clocks, within its location's invariant. Not during {@link #forEachSuccessor}. */
    public Dbm toDbm(int location, int zone) {
        recall(location, zone);
        working.zone.meetInvariant(false);
        return working.zone.toDbm(automaton.clocks());
    }

    /** See {@link ZonePool#simulates}. */
    boolean simulates(int location, int large, int small, int[] limits) {
        return pool.simulates(large, small, frame(location), limits);
    }

    boolean exists(int location) {
        if (frameOf.get(location) == 0) {
            builder.clear();
            frameOf.set(location, automaton.describe(location, builder) ? builder.intern(frames) : NO_SUCH_LOCATION);
        }
        return frameOf.get(location) != NO_SUCH_LOCATION;
    }

    /** A view that is valid until the next call. Requires that the location {@link #exists}. */
    Frame frame(int location) {
        return frame.view(frames, frameOf.get(location));
    }

    @Override
    public boolean mayAccept(int location) {
        return automaton.mayAccept(location);
    }

    @Override
    public boolean delays(int location) {
        return frame(location).delays();
    }

    @Override
    public void forEachBoundedClock(int location, IntConsumer action) {
        frame(location);
        for (int k = 0; k < frame.ceilings(); k++) {
            action.accept(frame.columnClock(Constraint.x(frame.invariant(k))));
        }
    }

    @Override
    public Run complete(Run run) {
        return run;
    }

    /** Most successors are covered, so extrapolation waits until a zone is stored or is to cover others. */
    private final class Working implements Candidate {
        private final Zone zone = new Zone();
        private final Covering covering = new Covering(pool, zone, abstraction.simulation() && abstraction.sound());
        private final Covering equivalence = new Covering(pool, zone, true);
        private int location;
        private boolean widened;
        private int stored;

        Candidate fresh(int newLocation) {
            location = newLocation;
            widened = false;
            stored = 0;
            covering.refresh();
            return this;
        }

        private void widen() {
            if (!widened) {
                widened = true;
                zone.extrapolate(abstraction.extrapolation());
                covering.refresh();
            }
        }

        @Override
        public int intern() {
            if (stored == 0) {
                widen();
                stored = pool.intern(zone);
            }
            return stored;
        }

        @Override
        public int representative() {
            if (abstraction.extrapolation() != Extrapolation.NONE || !abstraction.sound()) {
                return intern();
            }
            equivalence.refresh();
            for (int i = representatives.size(location) - 1; i >= 0; i--) {
                int known = (int) representatives.get(location, i);
                if (equivalence.isCoveredBy(known) && equivalence.covers(known)) {
                    return known;
                }
            }
            representatives.add(location, intern());
            return intern();
        }

        @Override
        public boolean isCoveredBy(int other) {
            return covering.isCoveredBy(other);
        }

        @Override
        public boolean covers(int other) {
            widen();
            return covering.covers(other);
        }
    }
}
