package elea.emptiness.search;

import elea.emptiness.Outcome;
import elea.emptiness.Search;
import elea.emptiness.SearchContext;
import elea.emptiness.cycles.EdgeLabel;
import elea.emptiness.cycles.LassoTest;
import elea.emptiness.cycles.Loops;
import elea.emptiness.cycles.Pruning;
import elea.emptiness.dfs.Components;
import elea.emptiness.dfs.Digraph;
import elea.emptiness.dfs.Subgraph;
import elea.emptiness.store.Antichains;
import elea.emptiness.store.Covers;
import elea.emptiness.store.Expansion;
import elea.emptiness.store.Exploration;
import elea.emptiness.store.Nodes;
import elea.emptiness.store.PassedList;
import elea.emptiness.store.Store;
import elea.emptiness.store.Waiting;
import elea.product.graph.Run;
import elea.product.graph.StateGraph;
import elea.product.step.Marks;
import elea.storage.Budget;
import elea.storage.Ints;
import elea.storage.Pair;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The iterative SCC algorithm with extended covering, of Herbreteau, Srivathsan, Tran and Walukiewicz, "Why Liveness
 * for Timed Automata Is Hard, and What We Can Do About It", §5 and §6. Each round builds a subsumption graph, and then
 * replaces the subsumption edges inside its accepting components by real ones. A node is <em>safe</em>, the paper's
 * level ∞, once it reaches no such component. Every accepting cycle of real edges must be a run that counts.
 *
 * <p>Beyond the paper, it prunes blocked edges, and tests a few loops exactly before it starts another round.
 */
public final class IterativeSearch implements Search, Store {
    private final Nodes nodes;
    private final boolean subsumption;
    private final LassoTest test;
    private final Pruning pruning;
    private final Waiting waiting;
    private final Exploration exploration;
    private final EdgeLog edges;
    private final Antichains safeZones;
    private final BitSet safe = new BitSet();

    /** The nodes that open a round. Were they covered, the round could undo its own start. */
    private final BitSet pinned = new BitSet();

    private final Covers covers;
    private final Antichains.Displacement displacement = this::displace;

    private final int roots;
    private final int maxRounds;
    private final PassedList passed;
    private Antichains level;

    /**
     * @param order makes the waiting list for this search's nodes
     * @param maxRounds after so many the search gives up
     */
    public IterativeSearch(
            StateGraph graph,
            boolean subsumption,
            Function<Nodes, Waiting> order,
            LassoTest test,
            int maxRounds,
            SearchContext context) {
        this.subsumption = subsumption && graph.hasZones();
        this.test = test;
        this.maxRounds = maxRounds;
        nodes = new Nodes(graph, context);
        pruning = test.pruning(nodes);
        waiting = order.apply(nodes);
        edges = new EdgeLog(context.budget());
        safeZones = new Antichains(nodes);
        level = new Antichains(nodes);
        covers = new Covers(context);
        passed = new PassedList(nodes, this::findCover, PassedList.Lookup.EQUAL_THEN_COVER);
        exploration = new Exploration(nodes, this, waiting);
        roots = nodes.size();
    }

    @Override
    public Outcome run() {
        for (int round = 1; ; round++) {
            exploration.finish();
            List<Subgraph> unsafe = pruning.prune(this::forEachEdge, roots, root -> root);
            Optional<Run> lasso = realLasso(unsafe).or(() -> test.tryLoops(nodes, unsafe));
            if (lasso.isPresent()) {
                return new Outcome.Found(lasso.get());
            } else if (unsafe.isEmpty()) {
                return new Outcome.Exhausted();
            } else if (round == maxRounds) {
                return new Outcome.GaveUp("the refinement has reached its last round");
            }
            if (subsumption) {
                markSafe(unsafe);
            }
            level = new Antichains(nodes);
            pinned.clear();
            open(unsafe);
        }
    }

    /** After a search that has found nothing: all that its roots reach, safe nodes included. */
    ClosedGraph closedGraph() {
        safe.clear();
        Digraph plain =
                (node, sink) -> forEachEdge(node, (target, label) -> sink.edge(target, EdgeLabel.action(label)));
        return ClosedGraph.reachedFrom(IntStream.range(0, roots).map(this::resolve), nodes, plain);
    }

    private int findCover(int state, StateGraph.Candidate candidate) {
        int cover = safeZones.findCover(state, candidate);
        return cover == Nodes.NONE ? level.findCover(state, candidate) : cover;
    }

    @Override
    public int admit(Expansion from, int action, int state, StateGraph.Candidate candidate) {
        long answer = passed.admit(from.node(), action, state, candidate, from.budget());
        int node = PassedList.node(answer);
        if (PassedList.isNew(answer)) {
            from.announce(node, join(node, candidate, from.budget()));
        }
        EdgeLog.add(from, node, PassedList.isCovered(answer) ? EdgeLabel.subsumed(action) : action);
        return node;
    }

    /** Lets a node cover others of its round. Returns whether it is pressing. */
    private boolean join(int node, StateGraph.Candidate candidate, Budget budget) {
        return subsumption
                && covers.isPressing(
                        node, level.add(node, nodes.state(node), candidate, displacement, budget), candidate);
    }

    private boolean displace(int old, int node, Budget budget) {
        return !pinned.get(old) && covers.displace(old, node, budget);
    }

    @Override
    public boolean claim(int node) {
        return covers.claim(node);
    }

    @Override
    public boolean isCovered(int node) {
        return covers.isCovered(node);
    }

    @Override
    public void expanded(Expansion done) {
        edges.commit(done);
    }

    @Override
    public int resolve(int node) {
        return covers.resolve(node);
    }

    /** Edges into a covered node go to its cover. Only as a root is it entered, and then has its cover's edges. */
    private void forEachEdge(int node, Digraph.EdgeSink sink) {
        int source = resolve(node);
        for (int i = 0; i < edges.count(source) && !safe.get(source); i++) {
            long edge = edges.get(source, i);
            sink.edge(resolve(Pair.first(edge)), label(edge));
        }
    }

    private int label(long edge) {
        return isCovered(Pair.first(edge)) ? EdgeLabel.subsumed(Pair.second(edge)) : Pair.second(edge);
    }

    private Optional<Run> realLasso(List<Subgraph> components) {
        for (Subgraph component : components) {
            for (Subgraph real :
                    pruning.decomposition().split(component, (source, label, target) -> !EdgeLabel.isSubsumed(label))) {
                Loops.Loop loop = new Loops(nodes, real, false).best();
                return Optional.of(nodes.lassoAt(loop.start(), loop.run()));
            }
        }
        return Optional.empty();
    }

    private void markSafe(List<Subgraph> unsafe) {
        BitSet doomed = new BitSet();
        for (Subgraph component : unsafe) {
            doomed.set(component.node(0));
        }
        Components.Listener decide = component -> {
            boolean reachesUnsafe = false;
            for (int i = 0; i < component.size() && !reachesUnsafe; i++) {
                reachesUnsafe = doomed.get(component.member(i)) || leadsInto(component.member(i), doomed);
            }
            for (int i = 0; i < component.size(); i++) {
                int node = component.member(i);
                if (reachesUnsafe) {
                    doomed.set(node);
                } else if (!safe.get(node) && !isCovered(node)) {
                    safe.set(node);
                    safeZones.offer(node);
                }
            }
            return false;
        };
        Components components = new Components(
                this::forEachEdge, label -> Marks.NONE, decide, nodes.budget().scratch());
        for (int root = 0; root < roots; root++) {
            components.search(root);
        }
        // Extended covering: the new safe nodes also cover nodes of earlier rounds.
        for (int node = doomed.nextSetBit(0); node >= 0; node = doomed.nextSetBit(node + 1)) {
            nodes.budget().poll();
            int cover = safeZones.findCover(nodes.state(node), nodes.recall(node));
            if (cover != Nodes.NONE && !isCovered(node)) {
                covers.displace(node, cover, nodes.budget());
            }
        }
    }

    private boolean leadsInto(int node, BitSet targets) {
        int source = resolve(node);
        for (int i = 0; i < edges.count(source) && !safe.get(source); i++) {
            if (targets.get(resolve(Pair.first(edges.get(source, i))))) {
                return true;
            }
        }
        return false;
    }

    /** Makes each subsumption edge inside a component real. Its target is a node that opens the next round. */
    private void open(List<Subgraph> unsafe) {
        Ints componentOf = new Ints(nodes.budget().scratch());
        for (int c = 0; c < unsafe.size(); c++) {
            for (int v = 0; v < unsafe.get(c).size(); v++) {
                componentOf.set(unsafe.get(c).node(v), c + 1);
            }
        }
        for (int node = 0, count = nodes.size(); node < count; node++) {
            if (componentOf.get(node) == 0 || isCovered(node)) {
                continue;
            }
            Set<Long> inside = new HashSet<>();
            for (int i = 0; i < edges.count(node); i++) {
                long edge = edges.get(node, i);
                if (EdgeLabel.isSubsumed(label(edge))
                        && componentOf.get(resolve(Pair.first(edge))) == componentOf.get(node)) {
                    inside.add(successor(edge));
                }
            }
            if (!inside.isEmpty()) {
                open(node, inside);
            }
        }
    }

    /** An edge's action and the discrete state that it enters. From one source, they determine the real zone. */
    private long successor(long edge) {
        return Pair.of(EdgeLabel.action(Pair.second(edge)), nodes.state(Pair.first(edge)));
    }

    private void open(int source, Set<Long> chosen) {
        Map<Long, Integer> real = new HashMap<>();
        nodes.expand(source, (action, state, candidate) -> {
            if (chosen.contains(Pair.of(action, state))) {
                long answer = passed.admitExactly(source, action, state, candidate.representative(), nodes.budget());
                int target = PassedList.node(answer);
                real.put(Pair.of(action, state), target);
                if (PassedList.isNew(answer) || (isCovered(target) && !safe.get(resolve(target)))) {
                    if (!PassedList.isNew(answer)) {
                        covers.restore(target);
                    }
                    pinned.set(target);
                    join(target, candidate, nodes.budget());
                    waiting.add(target, false);
                }
            }
        });
        for (int i = 0; i < edges.count(source); i++) {
            long successor = successor(edges.get(source, i));
            Integer target = real.get(successor);
            if (target != null) {
                edges.set(source, i, target, Pair.first(successor));
            }
        }
    }
}
