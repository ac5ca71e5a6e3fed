package elea.emptiness.search;

import elea.emptiness.store.Nodes;
import elea.storage.Ints;

/** Finds the nodes of a depth-first stack by node and by discrete state. Depths are those of the stack; -1 is none. */
final class StackIndex {
    private final Nodes nodes;

    // Each holds a depth plus 1.
    private final Ints ofNode;
    private final Ints topAtState;
    private final Ints belowAtState;

    StackIndex(Nodes nodes) {
        this.nodes = nodes;
        ofNode = new Ints(nodes.budget());
        topAtState = new Ints(nodes.budget());
        belowAtState = new Ints(nodes.budget());
    }

    void push(int node) {
        belowAtState.add(topAtState.get(nodes.state(node)));
        topAtState.set(nodes.state(node), belowAtState.size());
        ofNode.set(node, belowAtState.size());
    }

    void pop(int node) {
        topAtState.set(nodes.state(node), belowAtState.pop());
        ofNode.set(node, 0);
    }

    int depthOf(int node) {
        return ofNode.get(node) - 1;
    }

    /** The greatest depth with a discrete state. */
    int deepest(int state) {
        return topAtState.get(state) - 1;
    }

    /** The next smaller depth with the same discrete state. */
    int previous(int depth) {
        return belowAtState.get(depth) - 1;
    }
}
