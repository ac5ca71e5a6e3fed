package elea.product.network;

import elea.frontend.network.Edge;
import elea.product.analysis.EdgeNumbers;
import elea.product.code.Compiler;
import elea.storage.Longs;
import elea.storage.Pair;
import java.util.Arrays;

/** Some edges of one process, by their source. Its size follows theirs, however many locations there are. Immutable. */
final class EdgeLists {
    private static final int[] NO_EDGES = {};

    /** A table with an entry for each location is used if it has at most so many for each source. */
    private static final int MOST_WASTE = 32;

    /** The locations that have an edge, ascending. */
    final int[] sources;

    /** Whether one of the guards reads a clock. */
    final boolean timed;

    private final boolean byLocation;

    /** Indexed by location, or else as {@link #sources}. */
    private final int[][] lists;

    EdgeLists(Longs edges, EdgeNumbers numbers, int locations) {
        long[] sorted = new long[edges.size()];
        boolean discrete = true;
        for (int i = 0; i < sorted.length; i++) {
            Edge edge = numbers.edge((int) edges.get(i));
            sorted[i] = Pair.of(edge.source(), (int) edges.get(i));
            discrete = discrete && Compiler.isDiscrete(edge.guard());
        }
        timed = !discrete;
        Arrays.sort(sorted);
        Longs ends = new Longs();
        for (int i = 1; i <= sorted.length; i++) {
            if (i == sorted.length || Pair.first(sorted[i]) != Pair.first(sorted[i - 1])) {
                ends.add(i);
            }
        }
        sources = new int[ends.size()];
        byLocation = locations <= (long) MOST_WASTE * Math.max(1, sources.length);
        lists = new int[byLocation ? locations : sources.length][];
        Arrays.fill(lists, NO_EDGES);
        for (int k = 0, at = 0; k < sources.length; k++) {
            sources[k] = Pair.first(sorted[at]);
            int[] list = new int[(int) ends.get(k) - at];
            for (int i = 0; i < list.length; i++) {
                list[i] = Pair.second(sorted[at++]);
            }
            lists[byLocation ? sources[k] : k] = list;
        }
    }

    /** In the order of their numbers. Not to be changed. */
    int[] from(int location) {
        int at = byLocation ? location : Arrays.binarySearch(sources, location);
        return at < 0 ? NO_EDGES : lists[at];
    }
}
