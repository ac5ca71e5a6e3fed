package elea.emptiness;

import elea.emptiness.dfs.Subgraph;
import elea.emptiness.store.Nodes;
import elea.product.Action;
import elea.product.graph.Run;
import elea.product.graph.ZoneGraph;
import elea.storage.Ints;
import elea.storage.Longs;
import elea.storage.Pair;
import elea.zones.Constraint;
import elea.zones.Update;
import java.util.Arrays;
import java.util.BitSet;

/** Builds short accepting loops in a component. */
final class Loops {
    /** A loop from a node back to it. */
    record Loop(int start, Run run) {}

    private final Nodes nodes;
    private final ZoneGraph graph;
    private final Subgraph component;
    private final boolean unblocked;

    // What the loop in hand still lacks.
    private long marks;
    private boolean needsDelay;
    private final BitSet unassigned = new BitSet();
    private final BitSet assigned = new BitSet();

    /**
     * @param unblocked whether a loop must also let time pass, and assign each clock that it bounds; {@link Pruning} must
     *     then have left the component whole for divergent runs
     */
    Loops(Nodes nodes, Subgraph component, boolean unblocked) {
        this.nodes = nodes;
        this.graph = nodes.graph();
        this.component = component;
        this.unblocked = unblocked;
    }

    /** The vertices with an edge of the first acceptance set, oldest node first. Every accepting cycle passes one. */
    int[] starts() {
        Longs starts = new Longs();
        for (int v = 0; v < component.size(); v++) {
            for (int edge = component.firstEdge(v); edge < component.firstEdge(v + 1); edge++) {
                if ((action(component.label(edge)).marks() & 1) != 0) {
                    starts.add(Pair.of(component.node(v), v));
                    break;
                }
            }
        }
        return Arrays.stream(starts.copyFrom(0)).sorted().mapToInt(Pair::second).toArray();
    }

    Loop best() {
        return from(starts()[0]);
    }

    /** Walks to the nearest edge that brings something that is lacking, and home when nothing is. */
    Loop from(int start) {
        marks = graph.allMarks();
        needsDelay = unblocked;
        unassigned.clear();
        assigned.clear();
        Ints locations = new Ints(nodes.budget().scratch());
        Ints actions = new Ints(nodes.budget().scratch());
        locations.add(location(start));
        actions.add(0);
        for (int vertex = start; vertex != start || lacksAny(); ) {
            nodes.budget().poll();
            Subgraph.EdgeTest wanted = lacksAny() ? this::helps : (source, label, target) -> target == start;
            for (int edge : component.pathThrough(vertex, wanted)) {
                take(vertex, action(component.label(edge)));
                vertex = component.target(edge);
                locations.add(location(vertex));
                actions.add(Pruning.action(component.label(edge)));
            }
        }
        return new Loop(component.node(start), new Run(locations.toArray(), actions.toArray(), 0));
    }

    private boolean lacksAny() {
        return marks != 0 || needsDelay || !unassigned.isEmpty();
    }

    private boolean helps(int source, int label, int target) {
        Action action = action(label);
        for (long update : action.updates()) {
            if (unassigned.get(Update.clock(update))) {
                return true;
            }
        }
        return (action.marks() & marks) != 0 || (needsDelay && graph.delays(location(source)));
    }

    private void take(int source, Action action) {
        marks &= ~action.marks();
        if (unblocked) {
            needsDelay &= !graph.delays(location(source));
            graph.forEachBoundedClock(location(source), unassigned::set);
            for (long constraint : action.guard()) {
                if (Constraint.isUpperBound(constraint)) {
                    unassigned.set(Constraint.x(constraint));
                }
            }
            Pruning.addAssigned(action, assigned);
            unassigned.andNot(assigned);
        }
    }

    private int location(int vertex) {
        return nodes.location(component.node(vertex));
    }

    private Action action(int label) {
        return graph.action(Pruning.action(label));
    }
}
