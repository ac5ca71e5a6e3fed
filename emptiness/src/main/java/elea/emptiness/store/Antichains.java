package elea.emptiness.store;

import elea.product.graph.StateGraph;
import elea.storage.Budget;
import elea.storage.LongLists;
import elea.storage.Pair;
import elea.storage.Worker;

/**
 * For each discrete state, nodes of which none covers another. Threads may work on different discrete states at once.
 *
 * <p>A long list also keeps two {@linkplain StateGraph.Candidate#signature signatures} of each zone, so that a scan
 * reads few of the zones themselves.
 */
public final class Antichains implements PassedList.Cover {
    /** The signatures of a zone that has none yet, as the larger and as the smaller. They rule nothing out. */
    private static final long UNKNOWN_LARGE = -1;

    private static final long UNKNOWN_SMALL = 0;

    /** Told of each node that a new one covers, and that therefore leaves. */
    public interface Displacement {
        /** Returns whether that makes the new node pressing. */
        boolean displace(int old, int node, Budget budget);
    }

    private final Nodes nodes;
    private final int longList;

    /** Each entry is a pair of a node and its zone. */
    private final LongLists lists;

    /** Empty, or the pivot and then the two signatures of each entry. */
    private final LongLists signatures;

    public Antichains(Nodes nodes) {
        this.nodes = nodes;
        longList = nodes.context().thresholds().longList();
        lists = new LongLists(nodes.budget());
        signatures = new LongLists(nodes.budget());
    }

    @Override
    public int findCover(int state, StateGraph.Candidate candidate) {
        int block = lists.block(state);
        if (block == 0) {
            return Nodes.NONE;
        }
        long[] page = lists.page(block);
        int start = LongLists.start(block);
        int end = LongLists.end(page, block);
        int signed = end - start > longList ? signatures.block(state) : 0;
        long[] bits = signed == 0 ? page : signatures.page(signed);
        int bitsAt = LongLists.start(signed) + 1;
        long needed = signed == 0 ? 0 : candidate.signature((int) bits[bitsAt - 1], true);
        // The newest nodes tend to be the largest.
        for (int at = end - 1; at >= start; at--) {
            if ((needed == 0 || (needed & ~bits[bitsAt + 2 * (at - start)]) == 0)
                    && candidate.isCoveredBy(Pair.second(page[at]))) {
                return Pair.first(page[at]);
            }
        }
        return Nodes.NONE;
    }

    /** Adds a node, whose zone is the candidate, and which none here covers. Returns whether it has become pressing. */
    public boolean add(int node, int state, StateGraph.Candidate candidate, Displacement displacement, Budget budget) {
        Worker worker = budget.worker();
        int zone = candidate.intern();
        int block = lists.block(state);
        boolean pressing = false;
        if (block != 0) {
            long[] page = lists.page(block);
            int start = LongLists.start(block);
            int size = LongLists.end(page, block) - start;
            if (size == longList && signatures.block(state) == 0) {
                beginSignatures(state, zone, worker);
            }
            int signed = signatures.block(state);
            long[] bits = signed == 0 ? page : signatures.page(signed);
            int bitsAt = LongLists.start(signed) + 1;
            int pivot = signed == 0 ? 0 : (int) bits[bitsAt - 1];
            long offered = signed == 0 ? UNKNOWN_LARGE : candidate.signature(pivot, false);
            int kept = 0;
            for (int i = 0; i < size; i++) {
                long entry = page[start + i];
                if ((signed == 0 || (bits[bitsAt + 2 * i + 1] & ~offered) == 0)
                        && candidate.covers(Pair.second(entry))) {
                    pressing |= displacement.displace(Pair.first(entry), node, budget);
                } else if (kept++ < i) {
                    page[start + kept - 1] = entry;
                    if (signed != 0) {
                        System.arraycopy(bits, bitsAt + 2 * i, bits, bitsAt + 2 * (kept - 1), 2);
                    }
                }
            }
            lists.truncate(state, kept);
            if (signed != 0) {
                signatures.truncate(state, 1 + 2 * kept);
                signatures.add(state, offered, worker);
                signatures.add(state, candidate.signature(pivot, true), worker);
            }
        }
        lists.add(state, Pair.of(node, zone), worker);
        return pressing;
    }

    private void beginSignatures(int state, int pivot, Worker worker) {
        signatures.add(state, pivot, worker);
        for (int i = 0; i < longList; i++) {
            signatures.add(state, UNKNOWN_LARGE, worker);
            signatures.add(state, UNKNOWN_SMALL, worker);
        }
    }

    /** Adds a node unless one here covers it. Not during an expansion. */
    public void offer(int node) {
        StateGraph.Candidate candidate = nodes.recall(node);
        if (findCover(nodes.state(node), candidate) == Nodes.NONE) {
            add(node, nodes.state(node), candidate, (old, added, budget) -> false, nodes.budget());
        }
    }
}
