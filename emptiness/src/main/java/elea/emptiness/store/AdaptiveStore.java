package elea.emptiness.store;

import elea.product.graph.AdaptiveBounds;
import elea.product.graph.StateGraph;
import elea.storage.Ints;
import elea.storage.LongLists;
import java.util.BitSet;
import java.util.function.IntConsumer;

/**
 * The adaptive simulation graph of Herbreteau, Srivathsan and Walukiewicz, "Lazy Abstractions for Timed Automata", §3
 * and §4. Each node has clock bounds of its own, which only rise. A node that an expanded one covers under the latter's
 * bounds is <em>tentative</em>: it shares those bounds, and gets another turn if they come to tell the two apart.
 *
 * <p>It keeps reachability, and not cycles.
 */
public final class AdaptiveStore implements Store {
    private final Nodes nodes;
    private final AdaptiveBounds bounds;
    private final Ints boundsOf;
    private final LongLists expandedAt;
    private final LongLists tentativeUnder;
    private final Ints risen;
    private final BitSet expanded = new BitSet();
    private final BitSet unchecked = new BitSet();

    public AdaptiveStore(Nodes nodes, AdaptiveBounds bounds) {
        this.nodes = nodes;
        this.bounds = bounds;
        boundsOf = new Ints(nodes.budget());
        expandedAt = new LongLists(nodes.budget());
        tentativeUnder = new LongLists(nodes.budget());
        risen = new Ints(nodes.budget());
    }

    @Override
    public int admit(Expansion from, int action, int state, StateGraph.Candidate candidate) {
        return from.announce(nodes.add(from.node(), action, state, candidate.intern(), from.budget()), false);
    }

    @Override
    public boolean isConcurrent() {
        return false;
    }

    @Override
    public boolean claim(int node) {
        int state = nodes.state(node);
        for (int i = expandedAt.size(state) - 1; i >= 0; i--) {
            int cover = (int) expandedAt.get(state, i);
            if (covers(cover, node)) {
                tentativeUnder.add(cover, node, nodes.budget().worker());
                nodes.budget().countStored(-1);
                propagate(node, boundsOf.get(cover));
                return false;
            }
        }
        expandedAt.add(state, node, nodes.budget().worker());
        expanded.set(node);
        return true;
    }

    @Override
    public void expanded(Expansion done) {
        int node = done.node();
        propagate(node, bounds.ofDisabled(nodes.state(node), nodes.zone(node)));
    }

    /** Whether a node is among those that, once the search has ended, cover all others. */
    public boolean isExpanded(int node) {
        return expanded.get(node);
    }

    /** Equal for nodes that have the same bounds. */
    public int boundsOf(int node) {
        return boundsOf.get(node);
    }

    /** See {@link AdaptiveBounds#limits}. */
    public int[] limits(int node) {
        return bounds.limits(boundsOf.get(node));
    }

    private boolean covers(int cover, int node) {
        return bounds.covers(nodes.state(node), nodes.zone(cover), boundsOf.get(cover), nodes.zone(node));
    }

    /** Sets the bounds of a node without successors that have any, and passes the change on. */
    private void propagate(int start, int newBounds) {
        boundsOf.set(start, newBounds);
        risen.add(start);
        while (!risen.isEmpty()) {
            nodes.budget().poll();
            int node = risen.pop();
            int parent = nodes.parent(node);
            if (parent == Nodes.NONE) {
                continue;
            }
            int raised = bounds.pullBack(
                    nodes.state(parent),
                    nodes.zone(parent),
                    boundsOf.get(parent),
                    nodes.graph().action(nodes.arrival(node)),
                    nodes.state(node),
                    boundsOf.get(node));
            if (raised != boundsOf.get(parent)) {
                raise(parent, raised);
            }
        }
    }

    private void raise(int node, int raised) {
        boundsOf.set(node, raised);
        risen.add(node);
        unchecked.set(node);
        for (int i = 0; i < tentativeUnder.size(node); i++) {
            int tentative = (int) tentativeUnder.get(node, i);
            boundsOf.set(tentative, raised);
            risen.add(tentative);
        }
    }

    @Override
    public void reopen(IntConsumer waiting) {
        for (int cover = unchecked.nextSetBit(0); cover >= 0; cover = unchecked.nextSetBit(cover + 1)) {
            nodes.budget().poll();
            int kept = 0;
            for (int i = 0; i < tentativeUnder.size(cover); i++) {
                int node = (int) tentativeUnder.get(cover, i);
                if (covers(cover, node)) {
                    tentativeUnder.set(cover, kept++, node);
                } else {
                    nodes.budget().countStored(1);
                    waiting.accept(node);
                }
            }
            tentativeUnder.truncate(cover, kept);
        }
        unchecked.clear();
    }
}
