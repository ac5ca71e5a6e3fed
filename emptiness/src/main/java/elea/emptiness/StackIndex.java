package elea.emptiness;

import elea.emptiness.store.Nodes;
import elea.storage.Ints;

/** Finds the nodes of a depth-first stack by node and by location. Depths are those of the stack; -1 is none. */
final class StackIndex {
    private final Nodes nodes;

    // Each holds a depth plus 1.
    private final Ints ofNode;
    private final Ints topAtLocation;
    private final Ints belowAtLocation;

    StackIndex(Nodes nodes) {
        this.nodes = nodes;
        ofNode = new Ints(nodes.budget());
        topAtLocation = new Ints(nodes.budget());
        belowAtLocation = new Ints(nodes.budget());
    }

    void push(int node) {
        belowAtLocation.add(topAtLocation.get(nodes.location(node)));
        topAtLocation.set(nodes.location(node), belowAtLocation.size());
        ofNode.set(node, belowAtLocation.size());
    }

    void pop(int node) {
        topAtLocation.set(nodes.location(node), belowAtLocation.pop());
        ofNode.set(node, 0);
    }

    int depthOf(int node) {
        return ofNode.get(node) - 1;
    }

    /** The greatest depth with a location. */
    int deepest(int location) {
        return topAtLocation.get(location) - 1;
    }

    /** The next smaller depth with the same location. */
    int previous(int depth) {
        return belowAtLocation.get(depth) - 1;
    }
}
