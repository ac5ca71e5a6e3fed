package elea.emptiness.store;

import elea.product.graph.ZoneGraph;
import elea.storage.LongLists;
import elea.storage.Pair;

/**
 * For each location, nodes of which none covers another. Threads may work on different locations at once.
 *
 * <p>A long list also keeps two {@linkplain ZoneGraph.Candidate#signature signatures} of each zone, so that a scan reads
 * few of the zones themselves.
 */
public final class Antichains {
    private static final int LONG_LIST = 24;

    /** The signatures of a zone that has none yet, as the larger and as the smaller. They rule nothing out. */
    private static final long UNKNOWN_LARGE = -1;

    private static final long UNKNOWN_SMALL = 0;

    /** Told of each node that a new one covers, and that therefore leaves. */
    public interface Displacement {
        /** Returns whether that makes the new node pressing. */
        boolean displace(int old, int node);
    }

    private final Nodes nodes;

    /** Each entry is a pair of a node and its zone. */
    private final LongLists lists;

    /** Empty, or the pivot and then the two signatures of each entry. */
    private final LongLists signatures;

    public Antichains(Nodes nodes) {
        this.nodes = nodes;
        lists = new LongLists(nodes.budget());
        signatures = new LongLists(nodes.budget());
    }

    /** A node that covers a state, or {@link Nodes#NONE}. */
    public int findCover(int location, ZoneGraph.Candidate candidate) {
        int block = lists.block(location);
        if (block == 0) {
            return Nodes.NONE;
        }
        long[] page = lists.page(block);
        int start = LongLists.start(block);
        int end = LongLists.end(page, block);
        int signed = end - start > LONG_LIST ? signatures.block(location) : 0;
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
    public boolean add(int node, int location, ZoneGraph.Candidate candidate, Displacement displacement) {
        int zone = candidate.intern();
        int block = lists.block(location);
        boolean pressing = false;
        if (block != 0) {
            long[] page = lists.page(block);
            int start = LongLists.start(block);
            int size = LongLists.end(page, block) - start;
            if (size == LONG_LIST && signatures.block(location) == 0) {
                beginSignatures(location, zone);
            }
            int signed = signatures.block(location);
            long[] bits = signed == 0 ? page : signatures.page(signed);
            int bitsAt = LongLists.start(signed) + 1;
            int pivot = signed == 0 ? 0 : (int) bits[bitsAt - 1];
            long offered = signed == 0 ? UNKNOWN_LARGE : candidate.signature(pivot, false);
            int kept = 0;
            for (int i = 0; i < size; i++) {
                long entry = page[start + i];
                if ((signed == 0 || (bits[bitsAt + 2 * i + 1] & ~offered) == 0)
                        && candidate.covers(Pair.second(entry))) {
                    pressing |= displacement.displace(Pair.first(entry), node);
                } else if (kept++ < i) {
                    page[start + kept - 1] = entry;
                    if (signed != 0) {
                        System.arraycopy(bits, bitsAt + 2 * i, bits, bitsAt + 2 * (kept - 1), 2);
                    }
                }
            }
            lists.truncate(location, kept);
            if (signed != 0) {
                signatures.truncate(location, 1 + 2 * kept);
                signatures.add(location, offered);
                signatures.add(location, candidate.signature(pivot, true));
            }
        }
        lists.add(location, Pair.of(node, zone));
        return pressing;
    }

    private void beginSignatures(int location, int pivot) {
        signatures.add(location, pivot);
        for (int i = 0; i < LONG_LIST; i++) {
            signatures.add(location, UNKNOWN_LARGE);
            signatures.add(location, UNKNOWN_SMALL);
        }
    }

    /** Adds a node unless one here covers it. Not during an expansion. */
    public void offer(int node) {
        ZoneGraph.Candidate candidate = nodes.recall(node);
        if (findCover(nodes.location(node), candidate) == Nodes.NONE) {
            add(node, nodes.location(node), candidate, (old, added) -> false);
        }
    }
}
