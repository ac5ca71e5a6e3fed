package elea.emptiness;

import elea.emptiness.dfs.Digraph;
import elea.emptiness.dfs.Subgraph;
import elea.emptiness.store.Nodes;
import elea.product.Action;
import elea.product.graph.ZoneGraph;
import elea.storage.Ints;
import elea.zones.Constraint;
import elea.zones.Update;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Discards the parts of accepting components in which no run that counts can stay for ever. It is sound on any graph
 * that simulates the runs, a subsumption graph included, since it looks only at what each action asks and assigns.
 */
final class Pruning {
    /** The top bit of a label says that the edge leads to a node that covers the real successor. */
    static final int SUBSUMED = Integer.MIN_VALUE;

    enum Runs {
        /** Every accepting cycle is to be kept. */
        UNTIMED,
        DIVERGENT,
        DIVERGENT_OR_ZENO
    }

    private final Nodes nodes;
    private final ZoneGraph graph;
    private final Runs runs;

    Pruning(Nodes nodes, Runs runs) {
        this.nodes = nodes;
        this.graph = nodes.graph();
        this.runs = runs;
    }

    static int action(int label) {
        return label & ~SUBSUMED;
    }

    long marks(int label) {
        return graph.action(action(label)).marks();
    }

    /** What remains of the components that the first {@code roots} nodes of a graph reach. */
    List<Subgraph> prune(Digraph edges, int roots) {
        return prune(Subgraph.accepting(
                edges, roots, root -> root, node -> node, this::marks, graph.allMarks(), nodes.budget()));
    }

    /** As above, for the components that some listed nodes reach. */
    List<Subgraph> prune(Digraph edges, Ints roots) {
        return prune(Subgraph.accepting(
                edges, roots.size(), roots::get, node -> node, this::marks, graph.allMarks(), nodes.budget()));
    }

    List<Subgraph> prune(List<Subgraph> components) {
        List<Subgraph> left = new ArrayList<>();
        for (Subgraph component : components) {
            List<Subgraph> parts = runs == Runs.UNTIMED ? List.of(component) : unblocked(component);
            boolean whole = parts.size() == 1 && parts.get(0) == component;
            left.addAll(
                    !whole && runs == Runs.DIVERGENT_OR_ZENO && mayHoldZenoRun(component) ? List.of(component) : parts);
        }
        return left;
    }

    List<Subgraph> split(Subgraph component, Subgraph.EdgeTest kept) {
        return component.split(kept, this::marks, graph.allMarks(), nodes.budget());
    }

    /** Time diverges only if it passes somewhere, and if each clock that is bounded for ever is assigned for ever. */
    private List<Subgraph> unblocked(Subgraph whole) {
        List<Subgraph> left = new ArrayList<>();
        Deque<Subgraph> open = new ArrayDeque<>(List.of(whole));
        while (!open.isEmpty()) {
            Subgraph component = open.remove();
            BitSet actions = actions(component);
            BitSet assigned = new BitSet();
            actions.stream().forEach(id -> addAssigned(graph.action(id), assigned));

            BitSet blockedActions = new BitSet();
            actions.stream().forEach(id -> blockedActions.set(id, boundsOther(graph.action(id), assigned)));
            BitSet blockedVertices = new BitSet();
            boolean delays = false;
            for (int v = 0; v < component.size(); v++) {
                int vertex = v;
                int location = nodes.location(component.node(v));
                delays |= graph.delays(location);
                graph.forEachBoundedClock(location, clock -> {
                    if (!assigned.get(clock)) {
                        blockedVertices.set(vertex);
                    }
                });
            }
            if (delays && blockedActions.isEmpty() && blockedVertices.isEmpty()) {
                left.add(component);
            } else if (delays && blockedVertices.cardinality() < component.size()) {
                open.addAll(split(
                        component,
                        (source, label, target) -> !blockedVertices.get(source) && !blockedActions.get(action(label))));
            }
        }
        return left;
    }

    /** A Zeno run cannot for ever both set a clock and then find it a whole unit above what it was set to. */
    private boolean mayHoldZenoRun(Subgraph component) {
        BitSet actions = actions(component);
        Map<Integer, Long> highest = new TreeMap<>();
        actions.stream().forEach(id -> {
            for (long update : graph.action(id).updates()) {
                long value = Update.source(update) == 0 ? Update.offset(update) : Long.MAX_VALUE;
                highest.merge(Update.clock(update), value, Math::max);
            }
        });
        for (Map.Entry<Integer, Long> entry : highest.entrySet()) {
            int clock = entry.getKey();
            BitSet lifting = new BitSet();
            BitSet setting = new BitSet();
            actions.stream().forEach(id -> {
                BitSet assigned = new BitSet();
                addAssigned(graph.action(id), assigned);
                setting.set(id, assigned.get(clock));
                lifting.set(id, lifts(graph.action(id), clock, entry.getValue()));
            });
            if (!lifting.isEmpty() && cuts(component, lifting) && cuts(component, setting)) {
                return false;
            }
        }
        return true;
    }

    private boolean cuts(Subgraph component, BitSet actions) {
        return split(component, (source, label, target) -> !actions.get(action(label)))
                .isEmpty();
    }

    private static BitSet actions(Subgraph component) {
        BitSet actions = new BitSet();
        for (int edge = component.firstEdge(component.size()) - 1; edge >= 0; edge--) {
            actions.set(action(component.label(edge)));
        }
        return actions;
    }

    static void addAssigned(Action action, BitSet clocks) {
        for (long update : action.updates()) {
            clocks.set(Update.clock(update));
        }
    }

    private static boolean boundsOther(Action action, BitSet clocks) {
        for (long constraint : action.guard()) {
            if (Constraint.isUpperBound(constraint) && !clocks.get(Constraint.x(constraint))) {
                return true;
            }
        }
        return false;
    }

    private static boolean lifts(Action action, int clock, long above) {
        for (long constraint : action.guard()) {
            if (Constraint.isLowerBound(constraint)
                    && Constraint.y(constraint) == clock
                    && Constraint.constant(constraint) > above) {
                return true;
            }
        }
        return false;
    }
}
