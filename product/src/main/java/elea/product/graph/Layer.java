package elea.product.graph;

import elea.product.Action;
import java.util.function.IntConsumer;

/** A zone graph that is another one, except where a subclass says otherwise. */
abstract class Layer implements ZoneGraph {
    final ZoneGraph inner;

    Layer(ZoneGraph inner) {
        this.inner = inner;
    }

    /** The inner graph's location for one of this graph. */
    abstract int origin(int location);

    @Override
    public long allMarks() {
        return inner.allMarks();
    }

    @Override
    public Action action(int id) {
        return inner.action(id);
    }

    @Override
    public Candidate recall(int location, int zone) {
        return inner.recall(origin(location), zone);
    }

    @Override
    public boolean mayAccept(int location) {
        return inner.mayAccept(origin(location));
    }

    @Override
    public boolean delays(int location) {
        return inner.delays(origin(location));
    }

    @Override
    public void forEachBoundedClock(int location, IntConsumer action) {
        inner.forEachBoundedClock(origin(location), action);
    }

    @Override
    public Run complete(Run run) {
        return inner.complete(run.mapLocations(this::origin));
    }
}
