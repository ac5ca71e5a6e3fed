package elea.product.graph;

import elea.storage.Budget;
import elea.storage.PairTable;
import elea.storage.Worker;

/**
 * A graph with one set of accepting discrete states. A discrete state counts the acceptance sets seen, in order, since
 * the last.
 */
public final class Degeneralized extends Layer {
    private final PairTable states;
    private final int sets;
    private final Worker worker;

    public Degeneralized(StateGraph inner, Budget budget) {
        super(inner);
        states = new PairTable(budget);
        sets = inner.acceptance().sets();
        worker = budget.worker();
    }

    public boolean isAccepting(int state) {
        return states.second(state) == sets;
    }

    @Override
    int origin(int state) {
        return states.first(state);
    }

    @Override
    public void forEachInitial(Sink sink) {
        inner.forEachInitial((entry, state, zone) -> sink.successor(entry, states.intern(state, 0, worker), zone));
    }

    @Override
    public void forEachSuccessor(int state, int zone, Sink sink) {
        int level = states.second(state) % sets;
        inner.forEachSuccessor(origin(state), zone, (action, target, candidate) -> {
            int next = action(action).marks().nextAbsent(level);
            sink.successor(action, states.intern(target, inner.mayAccept(target) ? next : 0, worker), candidate);
        });
    }
}
