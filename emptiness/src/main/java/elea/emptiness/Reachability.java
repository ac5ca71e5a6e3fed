package elea.emptiness;

import elea.emptiness.store.Exploration;
import elea.emptiness.store.FaultOnRun;
import elea.emptiness.store.Nodes;
import elea.emptiness.store.Store;
import elea.emptiness.store.Waiting;
import elea.product.code.ModelFault;
import elea.product.graph.Run;
import java.util.Optional;
import java.util.function.IntPredicate;

/** The search for a node that meets a goal, under any store and in any order. */
public final class Reachability {
    private Reachability() {}

    /** A path to the goal, which is asked once about each node, between expansions. */
    public static Optional<Run> search(Nodes nodes, Store store, Waiting waiting, IntPredicate goal) {
        Exploration exploration = new Exploration(nodes, store, waiting);
        exploration.start();
        int node = 0;
        do {
            for (; node < nodes.size(); node++) {
                try {
                    if (goal.test(node)) {
                        return Optional.of(nodes.graph().complete(nodes.pathTo(node)));
                    }
                } catch (ModelFault fault) {
                    throw new FaultOnRun(fault, nodes.graph().complete(nodes.pathTo(node)));
                }
            }
        } while (exploration.advance());
        return Optional.empty();
    }
}
