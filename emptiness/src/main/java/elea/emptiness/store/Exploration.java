package elea.emptiness.store;

import elea.product.graph.ZoneGraph;

/** The one loop behind every search that is not depth-first: take a waiting node, and offer its successors to a store. */
public final class Exploration implements ZoneGraph.Sink {
    private final Nodes nodes;
    private final Store store;
    private final Waiting waiting;
    private int current = Nodes.NONE;

    public Exploration(Nodes nodes, Store store, Waiting waiting) {
        this.nodes = nodes;
        this.store = store;
        this.waiting = waiting;
    }

    /** Admits the initial states. */
    public void start() {
        nodes.graph().forEachInitial(this);
    }

    /** Expands one node, unless none is left. */
    public boolean advance() {
        do {
            current = waiting.next();
            if (current == Nodes.NONE) {
                store.reopen(node -> waiting.add(node, false));
                current = waiting.next();
            }
        } while (current != Nodes.NONE && !store.claim(current));
        if (current == Nodes.NONE) {
            return false;
        }
        nodes.expand(current, this);
        store.expanded(current);
        return true;
    }

    @Override
    public void successor(int action, int location, ZoneGraph.Candidate candidate) {
        int known = nodes.size();
        int node = store.admit(current, action, location, candidate);
        if (node >= known) {
            waiting.add(node, store.overtakes());
        }
    }
}
