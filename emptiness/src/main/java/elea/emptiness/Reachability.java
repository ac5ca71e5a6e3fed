package elea.emptiness;

import elea.emptiness.store.CoveringStore;
import elea.emptiness.store.Exploration;
import elea.emptiness.store.Nodes;
import elea.emptiness.store.Store;
import elea.emptiness.store.Waiting;
import elea.product.code.ModelFault;
import elea.product.graph.Run;
import elea.product.graph.ZoneGraph;
import elea.zones.storage.Budget;
import java.util.Optional;
import java.util.function.IntPredicate;

/** The search for nodes that meet goals, under any store and in any order. Each goal takes up what the last has left. */
public final class Reachability {
    private final Nodes nodes;
    private final Exploration exploration;

    public Reachability(Nodes nodes, Store store, Waiting waiting) {
        this.nodes = nodes;
        exploration = new Exploration(nodes, store, waiting);
        exploration.start();
    }

    /** A breadth-first search with subsumption, whose paths are short. */
    public static Reachability shortest(ZoneGraph graph, Budget budget) {
        Nodes nodes = new Nodes(graph, budget);
        return new Reachability(nodes, new CoveringStore(nodes), Waiting.breadthFirst(false, budget));
    }

    public Nodes nodes() {
        return nodes;
    }

    /** The first node that meets a goal, or {@link Nodes#NONE}. The goal is asked once about each, between expansions. */
    public int find(IntPredicate goal) {
        int node = 0;
        do {
            for (; node < nodes.size(); node++) {
                try {
                    if (goal.test(node)) {
                        return node;
                    }
                } catch (ModelFault fault) {
                    throw nodes.faultAt(node, fault);
                }
            }
        } while (exploration.advance());
        return Nodes.NONE;
    }

    /** As {@link #find}, but gives the path to the node. */
    public Optional<Run> search(IntPredicate goal) {
        int node = find(goal);
        return node == Nodes.NONE ? Optional.empty() : Optional.of(pathTo(node));
    }

    public Run pathTo(int node) {
        return nodes.graph().complete(nodes.pathTo(node));
    }
}
