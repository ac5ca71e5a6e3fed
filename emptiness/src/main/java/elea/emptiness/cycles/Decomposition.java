package elea.emptiness.cycles;

import elea.emptiness.dfs.Components;
import elea.emptiness.dfs.Digraph;
import elea.emptiness.dfs.Subgraph;
import elea.emptiness.store.Nodes;
import elea.product.graph.StateGraph;
import elea.product.step.Action;
import elea.product.step.BlockedClocks;
import elea.product.step.Marks;
import elea.zones.Constraint;
import elea.zones.Update;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;

/**
 * Says why no run that counts can take all edges of an accepting component for ever, and what remains to be looked at.
 * Applied again and again, it is both the proof of emptiness that {@link Pruning} gives and the ranks of a certificate.
 *
 * <p>It is sound on any graph that simulates the runs, a subsumption graph included, since it looks only at what each
 * action asks and assigns.
 */
public final class Decomposition {
    /** What may be assumed about time on the runs that count. */
    public enum Time {
        DIVERGES,
        /** It may diverge or not. */
        OPEN,
        /** Every accepting cycle counts. */
        IGNORED
    }

    /** The kinds of reason, and their arguments. */
    public enum Kind {
        /** Time passes in no state. */
        FROZEN,
        /** Some clocks, which are the arguments, are bounded, and never assigned or stopped. */
        BLOCKED,
        /**
         * Every accepting cycle both sets a clock to at most some level, and finds it a whole unit above that. So time
         * diverges. The arguments are the clock and the level.
         */
        PACED
    }

    /** Some edges of a component, and what may be assumed about a run that stays on them. */
    public record Remainder(Subgraph.EdgeTest kept, Time time) {}

    /** A run that counts and stays in the component stays, from some point on, in one of the remainders. */
    public record Reason(Kind kind, List<Integer> arguments, List<Remainder> remainders) {}

    private final Nodes nodes;
    private final StateGraph graph;

    public Decomposition(Nodes nodes) {
        this.nodes = nodes;
        graph = nodes.graph();
    }

    public Marks marks(int label) {
        return action(label).marks();
    }

    private Action action(int label) {
        return graph.action(EdgeLabel.action(label));
    }

    /**
     * The accepting components that some vertices of a graph reach.
     *
     * @param roots lists {@code count} vertices
     * @param names the node that each vertex stands for
     */
    public List<Subgraph> accepting(Digraph edges, int count, IntUnaryOperator roots, IntUnaryOperator names) {
        List<Subgraph> found = new ArrayList<>();
        Components.Listener collect = component -> {
            if (graph.acceptance().accepts(component.marks())) {
                found.add(component.copy(names));
            }
            return false;
        };
        Components components =
                new Components(edges, this::marks, collect, nodes.budget().scratch());
        for (int i = 0; i < count; i++) {
            components.search(roots.applyAsInt(i));
        }
        return found;
    }

    /** The accepting components that remain when only some edges of one are kept. */
    public List<Subgraph> split(Subgraph component, Subgraph.EdgeTest kept) {
        return accepting(component.keeping(kept), component.size(), vertex -> vertex, component::node);
    }

    /**
     * The reason for an accepting component, if there is one.
     *
     * @param nodeOf the node that each vertex stands for
     */
    public Optional<Reason> reason(Subgraph component, IntUnaryOperator nodeOf, Time time) {
        return switch (time) {
            case DIVERGES -> againstDivergence(component, nodeOf);
            case OPEN -> againstZenoRuns(component);
            case IGNORED -> Optional.empty();
        };
    }

    private Optional<Reason> againstDivergence(Subgraph component, IntUnaryOperator nodeOf) {
        BitSet actions = actions(component);
        BlockedClocks blocked = new BlockedClocks();
        for (int id = actions.nextSetBit(0); id >= 0; id = actions.nextSetBit(id + 1)) {
            blocked.add(graph.action(id));
        }
        boolean delays = false;
        for (int vertex = 0; vertex < component.size(); vertex++) {
            int state = nodes.state(nodeOf.applyAsInt(vertex));
            if (graph.delays(state)) {
                delays = true;
                blocked.addStopped(graph.stopped(state));
            }
        }
        BitSet blockedVertices = new BitSet();
        for (int v = 0; v < component.size(); v++) {
            int vertex = v;
            int state = nodes.state(nodeOf.applyAsInt(vertex));
            graph.forEachBoundedClock(state, clock -> {
                blocked.addBound(clock);
                if (blocked.contains(clock)) {
                    blockedVertices.set(vertex);
                }
            });
        }
        if (!delays) {
            return Optional.of(new Reason(Kind.FROZEN, List.of(), List.of()));
        } else if (blocked.isEmpty()) {
            return Optional.empty();
        }
        Subgraph.EdgeTest unblocked = without(actions, blocked::block);
        Remainder rest = new Remainder(
                (source, label, target) -> !blockedVertices.get(source) && unblocked.test(source, label, target),
                Time.DIVERGES);
        return Optional.of(new Reason(Kind.BLOCKED, blocked.clocks(), List.of(rest)));
    }

    private Optional<Reason> againstZenoRuns(Subgraph component) {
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
            Predicate<Action> lifting = action -> lifts(action, clock, entry.getValue());
            if (actions.stream().noneMatch(id -> lifting.test(graph.action(id)))) {
                continue;
            }
            Subgraph.EdgeTest unlifted = without(actions, lifting);
            Subgraph.EdgeTest unset = without(actions, action -> action.assigns(clock));
            if (split(component, unlifted).isEmpty() && split(component, unset).isEmpty()) {
                return Optional.of(new Reason(
                        Kind.PACED,
                        List.of(clock, Math.toIntExact(entry.getValue())),
                        List.of(
                                new Remainder((source, label, target) -> true, Time.DIVERGES),
                                new Remainder(unlifted, Time.IGNORED),
                                new Remainder(unset, Time.IGNORED))));
            }
        }
        return Optional.empty();
    }

    /** Keeps the edges of the actions that fail a test, which is asked once about each. */
    private Subgraph.EdgeTest without(BitSet actions, Predicate<Action> dropped) {
        BitSet gone = new BitSet();
        actions.stream().forEach(id -> gone.set(id, dropped.test(graph.action(id))));
        return (source, label, target) -> !gone.get(EdgeLabel.action(label));
    }

    private static BitSet actions(Subgraph component) {
        BitSet actions = new BitSet();
        for (int edge = component.firstEdge(component.size()) - 1; edge >= 0; edge--) {
            actions.set(EdgeLabel.action(component.label(edge)));
        }
        return actions;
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
