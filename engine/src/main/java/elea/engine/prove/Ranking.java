package elea.engine.prove;

import elea.certify.evidence.Rank;
import elea.certify.evidence.Rank.Reason;
import elea.emptiness.ClosedGraph;
import elea.emptiness.dfs.Components;
import elea.emptiness.dfs.Digraph;
import elea.emptiness.dfs.Subgraph;
import elea.emptiness.store.Nodes;
import elea.product.graph.ZoneGraph;
import elea.storage.Budget;
import elea.zones.Constraint;
import elea.zones.Update;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Ranks the members of a graph. It numbers the components so that no edge climbs, and gives each the reason why the
 * default search discards it. A component without such a reason is left to refinement.
 */
final class Ranking {
    /** What the reasons may assume about time. */
    private enum Time {
        DIVERGES,
        OPEN,
        IGNORED
    }

    private final Nodes nodes;
    private final ZoneGraph graph;
    private final Budget budget;
    private final BitSet unexplained = new BitSet();
    private final Rank[] ranks;

    Ranking(ClosedGraph closed, boolean divergent) {
        nodes = closed.nodes();
        graph = nodes.graph();
        budget = nodes.budget();
        ranks = rank(closed.edges(), closed.members(), node -> node, divergent ? Time.DIVERGES : Time.OPEN);
    }

    Rank of(int member) {
        return ranks[member];
    }

    /** The members that are left to refinement. */
    BitSet unexplained() {
        return unexplained;
    }

    /** @param nodeOf the node that each vertex stands for */
    private Rank[] rank(Digraph edges, BitSet vertices, IntUnaryOperator nodeOf, Time time) {
        Rank[] result = new Rank[vertices.length()];
        long[] finished = {0};
        Components.Listener explain = component -> {
            long number = finished[0]++;
            long missing = graph.allMarks() & ~component.marks();
            if (missing != 0) {
                Rank lacks = new Rank(number, Reason.LACKS, List.of(Long.numberOfTrailingZeros(missing)), List.of());
                for (int i = 0; i < component.size(); i++) {
                    result[component.member(i)] = lacks;
                }
                return false;
            }
            Subgraph part = component.copy(vertex -> vertex);
            IntFunction<Rank> rankOf =
                    new Part(part, vertex -> nodeOf.applyAsInt(part.node(vertex))).explain(number, time);
            for (int vertex = 0; vertex < part.size(); vertex++) {
                result[part.node(vertex)] = rankOf.apply(vertex);
            }
            return false;
        };
        Components components =
                new Components(edges, label -> graph.action(label).marks(), explain, budget.scratch());
        vertices.stream().forEach(components::search);
        return result;
    }

    /** A component that has all marks. */
    private final class Part {
        private final Subgraph part;
        private final IntUnaryOperator nodeOf;
        private final BitSet actions = new BitSet();

        /** For each clock that is assigned, the most that it is set to. */
        private final Map<Integer, Long> highest = new TreeMap<>();

        Part(Subgraph part, IntUnaryOperator nodeOf) {
            this.part = part;
            this.nodeOf = nodeOf;
            for (int edge = 0; edge < part.firstEdge(part.size()); edge++) {
                actions.set(part.label(edge));
            }
            actions.stream().forEach(id -> {
                for (long update : graph.action(id).updates()) {
                    highest.merge(
                            Update.clock(update),
                            Update.source(update) == 0 ? Update.offset(update) : Long.MAX_VALUE,
                            Math::max);
                }
            });
        }

        IntFunction<Rank> explain(long number, Time time) {
            IntFunction<Rank> found =
                    time == Time.DIVERGES ? blocked(number) : time == Time.OPEN ? paced(number) : null;
            if (found != null) {
                return found;
            }
            IntStream.range(0, part.size()).map(nodeOf).forEach(unexplained::set);
            return ranks(number, Reason.REFINED, List.of());
        }

        private @Nullable IntFunction<Rank> blocked(long number) {
            if (IntStream.range(0, part.size()).noneMatch(vertex -> graph.delays(location(vertex)))) {
                return ranks(number, Reason.FROZEN, List.of());
            }
            Set<Integer> clocks = new TreeSet<>();
            BitSet blockedVertices = new BitSet();
            BitSet blockedActions = new BitSet();
            IntStream.range(0, part.size())
                    .forEach(vertex -> graph.forEachBoundedClock(location(vertex), clock -> {
                        if (!highest.containsKey(clock)) {
                            clocks.add(clock);
                            blockedVertices.set(vertex);
                        }
                    }));
            actions.stream().forEach(id -> {
                for (long constraint : graph.action(id).guard()) {
                    if (Constraint.isUpperBound(constraint) && !highest.containsKey(Constraint.x(constraint))) {
                        clocks.add(Constraint.x(constraint));
                        blockedActions.set(id);
                    }
                }
            });
            if (clocks.isEmpty()) {
                return null;
            }
            Rank[] rest = within(
                    (source, id, target) -> !blockedVertices.get(source) && !blockedActions.get(id), Time.DIVERGES);
            return ranks(number, Reason.BLOCKED, List.copyOf(clocks), rest);
        }

        private @Nullable IntFunction<Rank> paced(long number) {
            for (Map.Entry<Integer, Long> entry : highest.entrySet()) {
                int clock = entry.getKey();
                long level = entry.getValue();
                Subgraph.EdgeTest unlifted =
                        (source, id, target) -> Arrays.stream(graph.action(id).guard())
                                .noneMatch(test -> Constraint.isLowerBound(test)
                                        && Constraint.y(test) == clock
                                        && Constraint.constant(test) > level);
                Subgraph.EdgeTest unset = (source, id, target) ->
                        Arrays.stream(graph.action(id).updates()).noneMatch(update -> Update.clock(update) == clock);
                if (isHarmless(unlifted) && isHarmless(unset)) {
                    return ranks(
                            number,
                            Reason.PACED,
                            List.of(clock, (int) level),
                            within((source, id, target) -> true, Time.DIVERGES),
                            within(unlifted, Time.IGNORED),
                            within(unset, Time.IGNORED));
                }
            }
            return null;
        }

        private boolean isHarmless(Subgraph.EdgeTest kept) {
            return part.split(kept, id -> graph.action(id).marks(), graph.allMarks(), budget)
                    .isEmpty();
        }

        private int location(int vertex) {
            return nodes.location(nodeOf.applyAsInt(vertex));
        }

        private Rank[] within(Subgraph.EdgeTest kept, Time time) {
            Digraph rest = (vertex, sink) -> {
                for (int edge = part.firstEdge(vertex); edge < part.firstEdge(vertex + 1); edge++) {
                    if (kept.test(vertex, part.label(edge), part.target(edge))) {
                        sink.edge(part.target(edge), part.label(edge));
                    }
                }
            };
            BitSet all = new BitSet();
            all.set(0, part.size());
            return rank(rest, all, nodeOf, time);
        }
    }

    private static IntFunction<Rank> ranks(long number, Reason reason, List<Integer> arguments, Rank[]... inner) {
        return vertex -> new Rank(
                number,
                reason,
                arguments,
                Arrays.stream(inner).map(ranks -> ranks[vertex]).toList());
    }
}
