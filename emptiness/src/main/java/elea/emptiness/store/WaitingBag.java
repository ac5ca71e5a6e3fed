package elea.emptiness.store;

import elea.storage.Budget;
import elea.storage.Ints;
import java.util.function.IntBinaryOperator;

/** Waiting nodes in no order, with the newest last. */
final class WaitingBag implements Waiting {
    private final Ints nodes;
    private final IntBinaryOperator choice;
    private int fresh;

    /** @param choice picks an index, given how many nodes there are, and how many came since the last pick */
    WaitingBag(Budget budget, IntBinaryOperator choice) {
        this.nodes = new Ints(budget);
        this.choice = choice;
    }

    @Override
    public void add(int node, boolean pressing) {
        nodes.add(node);
        fresh++;
    }

    /** A deep search follows one path, and a seed must give the same run each time. */
    @Override
    public boolean allowsBatches() {
        return false;
    }

    @Override
    public int next() {
        if (nodes.isEmpty()) {
            return Nodes.NONE;
        }
        int index = choice.applyAsInt(nodes.size(), fresh);
        int node = nodes.get(index);
        nodes.set(index, nodes.pop());
        fresh = 0;
        return node;
    }
}
