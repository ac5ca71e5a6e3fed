package elea.emptiness;

import elea.emptiness.dfs.DepthFirst;
import elea.product.graph.Run;
import elea.product.graph.ZoneGraph;
import elea.storage.Budget;
import elea.storage.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The searches that look for a cycle on their own stack only: the simple and the full search of Tripakis, Yovine and
 * Bouajjani (§5), and the default strategy's probe. A location that repeats closes a cycle as soon as the loop passes
 * the iterability test, before its zones repeat.
 *
 * <p>Finding nothing is a proof only if all edges of an accepting component carry all marks, and every accepting cycle
 * is a run that counts.
 */
public final class StackSearch implements DepthFirst.Visitor {
    private static final int TEST_STEPS_PER_VISIT = 2;
    private static final int PROBE_DEPTH_PER_PAUSE = 64;

    /** How a search goes on. */
    public enum Mode {
        /** Enters each node once. */
        SIMPLE,
        /** Follows every simple path, and so may take exponential time. */
        FULL
    }

    private final StateSpace space;
    private final ZoneGraph graph;
    private final Mode mode;
    private final Predicate<Run> isRun;
    private final boolean cyclesCount;
    private final @Nullable BestEdges best;
    private final StackIndex stack;
    private final DepthFirst search;
    private final BitSet entered = new BitSet();

    /** For each acceptance set, the depths that were entered with its mark. */
    private final Ints[] markedAt;

    private long allowance;
    private long nextTest = Long.MAX_VALUE;
    private @Nullable Run found;

    /**
     * @param isRun the iterability test, on lassos of the product
     * @param cyclesCount whether every accepting cycle of the graph is a run that counts, and so needs no test
     */
    public StackSearch(ZoneGraph graph, Mode mode, Predicate<Run> isRun, boolean cyclesCount, Budget budget) {
        this(graph, mode, isRun, cyclesCount, null, budget);
    }

    /** A simple search that follows only the edges that a probeOrder likes best, and tests every loop that it closes. */
    static StackSearch probe(ZoneGraph graph, ProbeOrder probeOrder, Predicate<Run> isRun, Budget budget) {
        return new StackSearch(graph, Mode.SIMPLE, isRun, false, probeOrder, budget);
    }

    private StackSearch(
            ZoneGraph graph,
            Mode mode,
            Predicate<Run> isRun,
            boolean cyclesCount,
            @Nullable ProbeOrder probeOrder,
            Budget budget) {
        this.graph = graph;
        this.mode = mode;
        this.isRun = isRun;
        this.cyclesCount = cyclesCount;
        space = new StateSpace(graph, false, budget);
        stack = new StackIndex(space.nodes);
        BestEdges chosen = probeOrder == null ? null : new BestEdges(space.nodes, probeOrder);
        best = chosen;
        search = new DepthFirst(
                chosen == null ? space : (node, sink) -> chosen.forEach(node, stalestMark(), sink), this, budget);
        markedAt = new Ints[Long.bitCount(graph.allMarks())];
        Arrays.setAll(markedAt, set -> new Ints(budget));
    }

    /** A lasso, if one is found. After about {@code effort} edges the search {@linkplain #gaveUp gives up}. */
    public Optional<Run> search(long effort) {
        allowance = effort;
        space.anyInitial(root -> mayEnter(root) && search.search(root));
        return Optional.ofNullable(found);
    }

    public boolean gaveUp() {
        return allowance < 0;
    }

    @Override
    public void enter(int node) {
        entered.set(node);
        stack.push(node);
        for (long marks = marksInto(search.depth()); marks != 0; marks &= marks - 1) {
            markedAt[Long.numberOfTrailingZeros(marks)].add(search.depth());
        }
    }

    @Override
    public boolean leave(int node) {
        for (long marks = marksInto(search.depth()); marks != 0; marks &= marks - 1) {
            markedAt[Long.numberOfTrailingZeros(marks)].pop();
        }
        stack.pop(node);
        return false;
    }

    private long marksInto(int depth) {
        return depth == 0 ? 0 : graph.action(search.label(depth)).marks();
    }

    @Override
    public DepthFirst.Next examine(int source, int action, int target) {
        int latest = latestStart(graph.action(action).marks());
        int exact = stack.depthOf(target);
        int nearest = stack.deepest(space.nodes.location(target));
        while (nearest > latest) {
            nearest = stack.previous(nearest);
        }
        if (exact >= 0 && exact <= latest && (cyclesCount || exact != nearest)) {
            tryLoop(exact, action, cyclesCount);
        }
        if (found == null && nearest >= 0) {
            tryLoop(nearest, action, false);
        }
        if (found != null || --allowance < 0) {
            return DepthFirst.Next.STOP;
        }
        return exact < 0 && mayEnter(target) ? DepthFirst.Next.DESCEND : DepthFirst.Next.SKIP;
    }

    private boolean mayEnter(int node) {
        return mode == Mode.FULL || !entered.get(node);
    }

    /** The greatest depth from which the stack and one more edge carry all marks, or -1. */
    private int latestStart(long marks) {
        int latest = search.depth();
        for (int set = 0; set < markedAt.length; set++) {
            if ((marks >> set & 1) == 0) {
                latest = Math.min(latest, lastMarked(set) - 1);
            }
        }
        return latest;
    }

    private int lastMarked(int set) {
        return markedAt[set].isEmpty() ? 0 : markedAt[set].last();
    }

    private void tryLoop(int depth, int action, boolean certain) {
        // The test walks the whole lasso, so it must earn its turns: without that, a deep stack would cost its square.
        int start = search.node(depth);
        if (certain || mode == Mode.FULL || allowance <= nextTest) {
            Run loop = space.loop(depth, action, search);
            if (certain || isRun.test(graph.complete(space.nodes.pathTo(start).then(loop)))) {
                found = best == null
                        ? space.lasso(start, loop, entered::get)
                        : graph.complete(space.nodes.pathTo(start).then(loop));
            }
            allowance -= best == null ? loop.steps() : 1 + loop.steps() / TEST_STEPS_PER_VISIT;
            nextTest = allowance - (best == null ? search.depth() : search.depth() / PROBE_DEPTH_PER_PAUSE);
        }
    }

    /** The mark that the stack has missed the longest. */
    private long stalestMark() {
        int stalest = 0;
        for (int set = 1; set < markedAt.length; set++) {
            stalest = lastMarked(set) < lastMarked(stalest) ? set : stalest;
        }
        return 1L << stalest;
    }
}
