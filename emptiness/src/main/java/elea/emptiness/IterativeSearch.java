package elea.emptiness;

import elea.emptiness.dfs.Components;
import elea.emptiness.dfs.Digraph;
import elea.emptiness.dfs.Subgraph;
import elea.emptiness.store.Antichains;
import elea.emptiness.store.Covers;
import elea.emptiness.store.Expansion;
import elea.emptiness.store.Exploration;
import elea.emptiness.store.Nodes;
import elea.emptiness.store.Store;
import elea.emptiness.store.Waiting;
import elea.product.graph.Run;
import elea.product.graph.ZoneGraph;
import elea.storage.Budget;
import elea.storage.Ints;
import elea.storage.Pair;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The iterative SCC algorithm with extended covering, of Herbreteau, Srivathsan, Tran and Walukiewicz, "Why Liveness for
 * Timed Automata Is Hard, and What We Can Do About It", §5 and §6. Each round builds a subsumption graph, and then
 * replaces the subsumption edges inside its accepting components by real ones. A node is <em>safe</em>, the paper's
 * level ∞, once it reaches no such component. Every accepting cycle of real edges must be a run that counts.
 *
 * <p>Beyond the paper, it prunes blocked edges, and tests a few loops exactly before it starts another round.
 */
public final class IterativeSearch implements Store {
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
    private Antichains level;

    private boolean gaveUp;

    /** @param order makes the waiting list for this search's nodes */
    public IterativeSearch(
            ZoneGraph graph, boolean subsumption, Function<Nodes, Waiting> order, LassoTest test, Budget budget) {
        this.subsumption = subsumption;
        this.test = test;
        nodes = new Nodes(graph, budget);
        pruning = test.pruning(nodes);
        waiting = order.apply(nodes);
        edges = new EdgeLog(budget);
        safeZones = new Antichains(nodes);
        level = new Antichains(nodes);
        covers = new Covers(budget);
        exploration = new Exploration(nodes, this, waiting);
        exploration.start();
        roots = nodes.size();
    }

    /** An accepting lasso, if there is one. After {@code maxRounds} the search {@linkplain #gaveUp gives up}. */
    public Optional<Run> search(int maxRounds) {
        for (int round = 1; ; round++) {
            while (exploration.advance()) {
                nodes.budget().poll();
            }
            List<Subgraph> unsafe = pruning.prune(this::forEachEdge, roots);
            Optional<Run> lasso = realLasso(unsafe).or(() -> test.tryLoops(nodes, unsafe));
            gaveUp = lasso.isEmpty() && !unsafe.isEmpty() && round == maxRounds;
            if (lasso.isPresent() || unsafe.isEmpty() || gaveUp) {
                return lasso;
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
        Digraph plain = (node, sink) -> forEachEdge(node, (target, label) -> sink.edge(target, Pruning.action(label)));
        return ClosedGraph.reachedFrom(IntStream.range(0, roots).map(this::resolve), nodes, plain);
    }

    public boolean gaveUp() {
        return gaveUp;
    }

    @Override
    public int admit(Expansion from, int action, int location, ZoneGraph.Candidate candidate) {
        int zone = candidate.representative();
        int node = nodes.find(location, zone);
        int cover = Nodes.NONE;
        if (node == Nodes.NONE && subsumption) {
            cover = safeZones.findCover(location, candidate);
            cover = cover == Nodes.NONE ? level.findCover(location, candidate) : cover;
        }
        if (cover != Nodes.NONE) {
            EdgeLog.add(from, cover, action | Pruning.SUBSUMED);
            return cover;
        }
        if (node == Nodes.NONE) {
            node = nodes.insert(from.node(), action, location, zone);
            from.announce(node, join(node, candidate));
        }
        EdgeLog.add(from, node, action);
        return node;
    }

    /** Returns whether the node is pressing. */
    private boolean join(int node, ZoneGraph.Candidate candidate) {
        return subsumption
                && covers.isPressing(node, level.add(node, nodes.location(node), candidate, displacement), candidate);
    }

    private boolean displace(int old, int node) {
        return !pinned.get(old) && covers.displace(old, node);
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
            int target = resolve(Pair.first(edge));
            sink.edge(target, Pair.second(edge) | (target == Pair.first(edge) ? 0 : Pruning.SUBSUMED));
        }
    }

    private Optional<Run> realLasso(List<Subgraph> components) {
        for (Subgraph component : components) {
            for (Subgraph real : pruning.split(component, (source, label, target) -> (label & Pruning.SUBSUMED) == 0)) {
                Loops.Loop loop = new Loops(nodes, real, false).best();
                return Optional.of(
                        nodes.graph().complete(nodes.pathTo(loop.start()).then(loop.run())));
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
                this::forEachEdge, label -> 0, decide, nodes.budget().scratch());
        for (int root = 0; root < roots; root++) {
            components.search(root);
        }
        // Extended covering: the new safe nodes also cover nodes of earlier rounds.
        for (int node = doomed.nextSetBit(0); node >= 0; node = doomed.nextSetBit(node + 1)) {
            nodes.budget().poll();
            int cover = safeZones.findCover(nodes.location(node), nodes.recall(node));
            if (cover != Nodes.NONE && !isCovered(node)) {
                covers.displace(node, cover);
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
            BitSet inside = new BitSet();
            for (int i = 0; i < edges.count(node) && componentOf.get(node) != 0 && !isCovered(node); i++) {
                long edge = edges.get(node, i);
                int target = resolve(Pair.first(edge));
                boolean subsumed = (Pair.second(edge) & Pruning.SUBSUMED) != 0 || target != Pair.first(edge);
                inside.set(i, subsumed && componentOf.get(target) == componentOf.get(node));
            }
            if (!inside.isEmpty()) {
                open(node, inside);
            }
        }
    }

    private void open(int source, BitSet chosen) {
        int[] index = {0};
        nodes.expand(source, (action, location, candidate) -> {
            if (chosen.get(index[0]++)) {
                int known = nodes.size();
                int target = nodes.intern(source, action, location, candidate);
                edges.set(source, index[0] - 1, target, action);
                if (target >= known || (isCovered(target) && !safe.get(resolve(target)))) {
                    if (target < known) {
                        covers.restore(target);
                    }
                    pinned.set(target);
                    join(target, candidate);
                    waiting.add(target, false);
                }
            }
        });
    }
}
