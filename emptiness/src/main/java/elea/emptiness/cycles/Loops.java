package elea.emptiness.cycles;

import elea.emptiness.dfs.Subgraph;
import elea.emptiness.store.Nodes;
import elea.product.graph.Run;
import elea.product.graph.StateGraph;
import elea.product.step.Action;
import elea.product.step.BlockedClocks;
import elea.product.step.Marks;
import elea.storage.Ints;
import elea.storage.Longs;
import elea.storage.Pair;
import java.util.Arrays;

/** Builds short accepting loops in a component. */
public final class Loops {
    /** A loop from a node back to it. */
    public record Loop(int start, Run run) {}

    private final Nodes nodes;
    private final StateGraph graph;
    private final Subgraph component;
    private final boolean unblocked;

    // What the loop in hand still lacks.
    private Marks marks = Marks.NONE;
    private boolean needsDelay;
    private BlockedClocks blocked = new BlockedClocks();

    /**
     * @param unblocked whether a loop must also let time pass, and assign or stop each clock that it bounds; {@link
     *     Pruning} must then have left the component whole for divergent runs
     */
    public Loops(Nodes nodes, Subgraph component, boolean unblocked) {
        this.nodes = nodes;
        this.graph = nodes.graph();
        this.component = component;
        this.unblocked = unblocked;
    }

    /** The vertices with an edge of the first acceptance set, oldest node first. Every accepting cycle passes one. */
    public int[] starts() {
        Longs starts = new Longs();
        for (int v = 0; v < component.size(); v++) {
            for (int edge = component.firstEdge(v); edge < component.firstEdge(v + 1); edge++) {
                if (action(component.label(edge)).marks().has(0)) {
                    starts.add(Pair.of(component.node(v), v));
                    break;
                }
            }
        }
        return Arrays.stream(starts.copyFrom(0)).sorted().mapToInt(Pair::second).toArray();
    }

    public Loop best() {
        return from(starts()[0]);
    }

    /** Walks to the nearest edge that brings something that is lacking, and home when nothing is. */
    Loop from(int start) {
        marks = graph.acceptance().missing(Marks.NONE);
        needsDelay = unblocked;
        blocked = new BlockedClocks();
        Ints states = new Ints(nodes.budget().scratch());
        Ints actions = new Ints(nodes.budget().scratch());
        states.add(state(start));
        actions.add(0);
        for (int vertex = start; vertex != start || lacksAny(); ) {
            nodes.budget().poll();
            Subgraph.EdgeTest wanted = lacksAny() ? this::helps : (source, label, target) -> target == start;
            for (int edge : component.pathThrough(vertex, wanted)) {
                take(vertex, action(component.label(edge)));
                vertex = component.target(edge);
                states.add(state(vertex));
                actions.add(EdgeLabel.action(component.label(edge)));
            }
        }
        return new Loop(component.node(start), new Run(states.toArray(), actions.toArray(), 0));
    }

    private boolean lacksAny() {
        return !marks.isEmpty() || needsDelay || !blocked.isEmpty();
    }

    private boolean helps(int source, int label, int target) {
        Action action = action(label);
        return blocked.areFreedBy(action)
                || action.marks().intersects(marks)
                || (graph.delays(state(source)) && (needsDelay || blocked.intersect(graph.stopped(state(source)))));
    }

    private void take(int source, Action action) {
        marks = marks.minus(action.marks());
        if (unblocked) {
            if (graph.delays(state(source))) {
                needsDelay = false;
                blocked.addStopped(graph.stopped(state(source)));
            }
            graph.forEachBoundedClock(state(source), blocked::addBound);
            blocked.add(action);
        }
    }

    private int state(int vertex) {
        return nodes.state(component.node(vertex));
    }

    private Action action(int label) {
        return graph.action(EdgeLabel.action(label));
    }
}
