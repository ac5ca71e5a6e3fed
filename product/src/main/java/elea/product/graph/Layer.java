package elea.product.graph;

import elea.product.step.Acceptance;
import elea.product.step.Action;
import java.util.BitSet;
import java.util.function.IntConsumer;

/** A graph that is another one, except where a subclass says otherwise. */
abstract class Layer implements StateGraph {
    final StateGraph inner;

    Layer(StateGraph inner) {
        this.inner = inner;
    }

    /** The inner graph's discrete state for one of this graph. */
    abstract int origin(int state);

    @Override
    public boolean hasZones() {
        return inner.hasZones();
    }

    @Override
    public Acceptance acceptance() {
        return inner.acceptance();
    }

    @Override
    public Action action(int id) {
        return inner.action(id);
    }

    @Override
    public Candidate recall(int state, int zone) {
        return inner.recall(origin(state), zone);
    }

    @Override
    public boolean mayAccept(int state) {
        return inner.mayAccept(origin(state));
    }

    @Override
    public boolean delays(int state) {
        return inner.delays(origin(state));
    }

    @Override
    public BitSet stopped(int state) {
        return inner.stopped(origin(state));
    }

    @Override
    public void forEachBoundedClock(int state, IntConsumer action) {
        inner.forEachBoundedClock(origin(state), action);
    }

    @Override
    public Run complete(Run run) {
        return inner.complete(run.mapStates(this::origin));
    }
}
