package elea.emptiness.search;

import elea.emptiness.Outcome;
import elea.emptiness.Search;
import elea.emptiness.SearchContext;
import elea.emptiness.dfs.DepthFirst;
import elea.emptiness.dfs.Digraph;
import elea.emptiness.store.Nodes;
import elea.product.graph.Run;
import elea.product.graph.StateGraph;
import elea.product.step.Marks;
import elea.storage.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The searches that look for a cycle on their own stack only: the simple and the full search of Tripakis, Yovine and
 * Bouajjani (§5), and the default strategy's probe. A discrete state that repeats closes a cycle as soon as the loop
 * passes the iterability test, before its zones repeat.
 *
 * <p>Finding nothing is a proof only if all edges of an accepting component carry all marks, and the model has no Zeno
 * run to be excluded. Otherwise the search gives up.
 */
public final class StackSearch implements Search, DepthFirst.Visitor {
    private static final int TEST_STEPS_PER_VISIT = 2;
    private static final int PROBE_DEPTH_PER_PAUSE = 64;

    /** How a search goes on. */
    public enum Mode {
        /** Enters each node once. */
        SIMPLE,
        /** Follows every simple path, and so may take exponential time. */
        FULL
    }

    /**
     * What is known of the graph.
     *
     * @param cyclesCount whether every accepting cycle is a run that counts, and so needs no test
     * @param weak whether each component of the automaton has only accepting cycles or none
     * @param zenoRuns whether the model may have Zeno runs that do not count
     */
    public record Premises(boolean cyclesCount, boolean weak, boolean zenoRuns) {}

    /** Shows a probe only some edges of each node. */
    public interface EdgeChoice {
        /** Reports them, given the acceptance set that the stack has missed the longest. */
        void forEach(int node, int wantedSet, Digraph.EdgeSink sink);
    }

    private final StateSpace space;
    private final StateGraph graph;
    private final Mode mode;
    private final Predicate<Run> isRun;
    private final Premises premises;
    private final long effort;
    private final boolean probing;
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
     * @param effort the search gives up after about so many edges
     */
    public StackSearch(
            StateGraph graph, Mode mode, Predicate<Run> isRun, Premises premises, long effort, SearchContext context) {
        this(graph, mode, isRun, premises, effort, null, context);
    }

    /** A simple search that follows only some edges, and tests every loop that it closes. It never proves anything. */
    public static Search probe(
            StateGraph graph,
            Function<Nodes, EdgeChoice> choice,
            Predicate<Run> isRun,
            long effort,
            SearchContext context) {
        return new StackSearch(graph, Mode.SIMPLE, isRun, new Premises(false, false, true), effort, choice, context);
    }

    private StackSearch(
            StateGraph graph,
            Mode mode,
            Predicate<Run> isRun,
            Premises premises,
            long effort,
            @Nullable Function<Nodes, EdgeChoice> choice,
            SearchContext context) {
        this.graph = graph;
        this.mode = mode;
        this.isRun = isRun;
        this.premises = premises;
        this.effort = effort;
        allowance = effort;
        probing = choice != null;
        space = new StateSpace(graph, false, context);
        stack = new StackIndex(space.nodes);
        EdgeChoice chosen = choice == null ? null : choice.apply(space.nodes);
        search = new DepthFirst(
                chosen == null ? space : (node, sink) -> chosen.forEach(node, stalestSet(), sink),
                this,
                context.budget());
        markedAt = new Ints[graph.acceptance().sets()];
        Arrays.setAll(markedAt, set -> new Ints(context.budget()));
    }

    @Override
    public Outcome run() {
        space.anyInitial(root -> mayEnter(root) && search.search(root));
        if (found != null) {
            return new Outcome.Found(found);
        } else if (probing) {
            return Outcome.ofGuess(Optional.empty());
        } else if (allowance < 0) {
            return new Outcome.GaveUp(
                    "the full search stopped after " + effort + " edges, its limit without --time-limit");
        } else if (!premises.weak()) {
            return mayHaveMissed("a component of the automaton has both accepting and rejecting cycles");
        }
        return premises.zenoRuns() ? mayHaveMissed("the model may have Zeno runs") : new Outcome.Exhausted();
    }

    private static Outcome mayHaveMissed(String when) {
        return new Outcome.GaveUp("this search found no counterexample, but it can miss one when " + when);
    }

    @Override
    public void enter(int node) {
        entered.set(node);
        stack.push(node);
        for (int set = 0; set < markedAt.length && search.depth() > 0; set++) {
            if (graph.action(search.label(search.depth())).marks().has(set)) {
                markedAt[set].add(search.depth());
            }
        }
    }

    @Override
    public boolean leave(int node) {
        for (Ints depths : markedAt) {
            if (!depths.isEmpty() && depths.last() == search.depth()) {
                depths.pop();
            }
        }
        stack.pop(node);
        return false;
    }

    @Override
    public DepthFirst.Next examine(int source, int action, int target) {
        int latest = latestStart(graph.action(action).marks());
        int exact = stack.depthOf(target);
        int nearest = stack.deepest(space.nodes.state(target));
        while (nearest > latest) {
            nearest = stack.previous(nearest);
        }
        if (exact >= 0 && exact <= latest && (premises.cyclesCount() || exact != nearest)) {
            tryLoop(exact, action, premises.cyclesCount());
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
    private int latestStart(Marks marks) {
        int latest = search.depth();
        for (int set = 0; set < markedAt.length; set++) {
            if (!marks.has(set)) {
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
            if (certain || isRun.test(space.nodes.lassoAt(start, loop))) {
                found = probing ? space.nodes.lassoAt(start, loop) : space.lasso(start, loop, entered::get);
            }
            allowance -= probing ? 1 + loop.steps() / TEST_STEPS_PER_VISIT : loop.steps();
            nextTest = allowance - (probing ? search.depth() / PROBE_DEPTH_PER_PAUSE : search.depth());
        }
    }

    private int stalestSet() {
        int stalest = 0;
        for (int set = 1; set < markedAt.length; set++) {
            stalest = lastMarked(set) < lastMarked(stalest) ? set : stalest;
        }
        return stalest;
    }
}
