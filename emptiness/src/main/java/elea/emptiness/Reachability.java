package elea.emptiness;

import elea.emptiness.store.CoveringStore;
import elea.emptiness.store.Exploration;
import elea.emptiness.store.Nodes;
import elea.emptiness.store.Store;
import elea.emptiness.store.Waiting;
import elea.product.code.ModelFault;
import elea.product.graph.Run;
import elea.product.graph.ZoneGraph;
import elea.storage.Budget;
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

    /** The search for one goal, which can pause. The goal is asked once about each node, between expansions. */
    public final class Hunt {
        private final IntPredicate goal;
        private int next;
        private boolean found;

        private Hunt(IntPredicate goal) {
            this.goal = goal;
        }

        /** Goes on until there are so many nodes. Returns whether it has ended before, with the goal or without. */
        public boolean advanceTo(long size) {
            do {
                for (int known = nodes.size(); next < known; next++) {
                    try {
                        if (goal.test(next)) {
                            found = true;
                            return true;
                        }
                    } catch (ModelFault fault) {
                        throw nodes.faultAt(next, fault);
                    }
                }
                if (next >= size) {
                    return false;
                }
            } while (exploration.advance());
            return true;
        }

        /** The path to the goal, if it has been found. */
        public Optional<Run> path() {
            return found ? Optional.of(pathTo(next)) : Optional.empty();
        }
    }

    public Hunt hunt(IntPredicate goal) {
        return new Hunt(goal);
    }

    /** The path to the first node that meets a goal. */
    public Optional<Run> search(IntPredicate goal) {
        Hunt hunt = hunt(goal);
        hunt.advanceTo(Long.MAX_VALUE);
        return hunt.path();
    }

    public Run pathTo(int node) {
        return nodes.graph().complete(nodes.pathTo(node));
    }
}
