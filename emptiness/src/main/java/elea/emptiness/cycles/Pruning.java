package elea.emptiness.cycles;

import elea.emptiness.dfs.Digraph;
import elea.emptiness.dfs.Subgraph;
import elea.emptiness.store.Nodes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/** Discards the parts of accepting components for which the {@link Decomposition} has a reason. */
public final class Pruning {
    private record Part(Subgraph component, Decomposition.Time time) {}

    private final Decomposition decomposition;
    private final Decomposition.Time time;

    public Pruning(Nodes nodes, Decomposition.Time time) {
        decomposition = new Decomposition(nodes);
        this.time = time;
    }

    public Decomposition decomposition() {
        return decomposition;
    }

    /** What remains of the components that {@code count} nodes of a graph reach, which {@code roots} lists. */
    public List<Subgraph> prune(Digraph edges, int count, IntUnaryOperator roots) {
        List<Subgraph> left = new ArrayList<>();
        for (Subgraph component : decomposition.accepting(edges, count, roots, node -> node)) {
            left.addAll(prune(component));
        }
        return left;
    }

    /** What remains of an accepting component. */
    public List<Subgraph> prune(Subgraph whole) {
        // To show that time diverges is costly, and gains nothing where it can.
        if (time == Decomposition.Time.OPEN
                && decomposition
                        .reason(whole, whole::node, Decomposition.Time.DIVERGES)
                        .isEmpty()) {
            return List.of(whole);
        }
        List<Subgraph> left = new ArrayList<>();
        for (Deque<Part> open = new ArrayDeque<>(List.of(new Part(whole, time))); !open.isEmpty(); ) {
            Part part = open.remove();
            Subgraph component = part.component();
            Optional<Decomposition.Reason> reason = decomposition.reason(component, component::node, part.time());
            if (reason.isEmpty()) {
                left.add(component);
                continue;
            }
            for (Decomposition.Remainder remainder : reason.get().remainders()) {
                for (Subgraph rest : decomposition.split(component, remainder.kept())) {
                    open.add(new Part(rest, remainder.time()));
                }
            }
        }
        return left;
    }
}
