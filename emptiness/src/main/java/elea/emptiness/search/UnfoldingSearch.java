package elea.emptiness.search;

import elea.emptiness.Outcome;
import elea.emptiness.Search;
import elea.emptiness.SearchContext;
import elea.emptiness.Thresholds;
import elea.emptiness.store.Exploration;
import elea.emptiness.store.Nodes;
import elea.emptiness.store.UnfoldingStore;
import elea.emptiness.store.Waiting;
import elea.product.graph.ProductGraph;
import elea.product.graph.Run;
import elea.product.graph.StateGraph;
import elea.product.step.Marks;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/**
 * Looks for a real run where the graph is an over-approximation, and the path that a search has found is spurious. It
 * unfolds the graph breadth first along real paths only, with twice as many paths to each zone in each round. It proves
 * nothing, and gives up when the paths that it has tested add up to {@link Thresholds#unfoldingEffort} steps.
 */
public final class UnfoldingSearch implements Search {
    private static final int LOOPS_PER_NODE = 3;

    /** Proposes the runs that end in a node. */
    private interface Candidates {
        List<Run> at(Nodes nodes, int node);
    }

    private final ProductGraph graph;
    private final Predicate<Run> isPath;
    private final Candidates candidates;
    private final Predicate<Run> isAnswer;
    private final SearchContext context;
    private long allowance;

    private UnfoldingSearch(
            ProductGraph graph,
            Predicate<Run> isPath,
            Candidates candidates,
            Predicate<Run> isAnswer,
            SearchContext context) {
        this.graph = graph;
        this.isPath = isPath;
        this.candidates = candidates;
        this.isAnswer = isAnswer;
        this.context = context;
        allowance = context.thresholds().unfoldingEffort();
    }

    /**
     * The search for a path to a goal.
     *
     * @param isPath whether some real run follows a path
     * @param mayMeet whether a node's zone meets the goal
     * @param reaches whether some real run along a path does
     */
    public static Search forPath(
            ProductGraph graph,
            Predicate<Run> isPath,
            BiPredicate<Nodes, Integer> mayMeet,
            Predicate<Run> reaches,
            SearchContext context) {
        Candidates paths = (nodes, node) -> mayMeet.test(nodes, node) ? List.of(nodes.runTo(node)) : List.of();
        return new UnfoldingSearch(graph, isPath, paths, reaches, context);
    }

    /** The search for an accepting lasso that passes a test. */
    public static Search forLasso(
            ProductGraph graph, Predicate<Run> isPath, Predicate<Run> isRun, SearchContext context) {
        return new UnfoldingSearch(graph, isPath, UnfoldingSearch::lassos, isRun, context);
    }

    /** The shortest accepting loops with which the path to a node ends. */
    private static List<Run> lassos(Nodes nodes, int node) {
        StateGraph graph = nodes.graph();
        if (!graph.mayAccept(nodes.state(node))) {
            return List.of();
        }
        Run path = nodes.runTo(node);
        List<Run> lassos = new ArrayList<>();
        Marks seen = Marks.NONE;
        for (int start = path.steps() - 1; start >= 0 && lassos.size() < LOOPS_PER_NODE; start--) {
            seen = seen.union(graph.action(path.action(start + 1)).marks());
            if (path.state(start) == nodes.state(node) && graph.acceptance().accepts(seen)) {
                lassos.add(path.loopingFrom(start));
            }
        }
        return lassos;
    }

    @Override
    public Outcome run() {
        Optional<Run> found = Optional.empty();
        boolean more = true;
        for (int copies = 1; found.isEmpty() && more && allowance > 0; copies *= 2) {
            Nodes nodes = new Nodes(graph, context.scratch());
            UnfoldingStore store =
                    new UnfoldingStore(nodes, copies, node -> allowance > 0 && passes(isPath, nodes.runTo(node)));
            Exploration exploration = new Exploration(nodes, store, Waiting.breadthFirst(false, nodes.budget()));
            found = new Reachability(exploration, node -> answer(nodes, node))
                    .run()
                    .asGuess();
            more = store.hasDropped();
        }
        return Outcome.ofGuess(found);
    }

    private Optional<Run> answer(Nodes nodes, int node) {
        return candidates.at(nodes, node).stream()
                .filter(run -> passes(isAnswer, run))
                .findFirst();
    }

    private boolean passes(Predicate<Run> test, Run run) {
        allowance -= 1 + run.steps();
        return test.test(run);
    }
}
