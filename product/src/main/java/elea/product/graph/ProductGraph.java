package elea.product.graph;

import elea.product.code.ModelFault;
import elea.storage.Worker;
import elea.zones.Dbm;

/** The graph of a timed automaton itself, and no layer on one. It throws {@link ModelFault} at a run-time error. */
public sealed interface ProductGraph extends StateGraph permits DiscreteGraph, ZoneGraph {
    @Override
    ProductGraph fork(Worker worker);

    /** A state of another graph on the same discrete states, with the clocks that only this one has at 0. */
    Candidate adopt(ProductGraph other, int state, int zone);

    /** A stored zone over all clocks, within its discrete state's invariant. */
    Dbm toDbm(int state, int zone);
}
