package elea.product.graph;

import elea.storage.Budget;
import elea.storage.PairTable;

/** A graph with one set of accepting locations. A location counts the acceptance sets seen, in order, since the last. */
public final class Degeneralized extends Layer {
    private final PairTable locations;
    private final int sets;

    public Degeneralized(ZoneGraph inner, Budget budget) {
        super(inner);
        locations = new PairTable(budget);
        sets = Long.bitCount(inner.allMarks());
    }

    public boolean isAccepting(int location) {
        return locations.second(location) == sets;
    }

    @Override
    int origin(int location) {
        return locations.first(location);
    }

    @Override
    public void forEachInitial(Sink sink) {
        inner.forEachInitial((entry, location, zone) -> sink.successor(entry, locations.intern(location, 0), zone));
    }

    @Override
    public void forEachSuccessor(int location, int zone, Sink sink) {
        int level = locations.second(location) % sets;
        inner.forEachSuccessor(origin(location), zone, (action, target, candidate) -> {
            int next = level + Long.numberOfTrailingZeros(~(action(action).marks() >>> level));
            sink.successor(action, locations.intern(target, inner.mayAccept(target) ? next : 0), candidate);
        });
    }
}
