package elea.engine.prove;

import elea.certify.evidence.Rank;
import elea.certify.evidence.Rank.Reason;
import elea.emptiness.cycles.Decomposition;
import elea.emptiness.dfs.Components;
import elea.emptiness.dfs.Digraph;
import elea.emptiness.dfs.Subgraph;
import elea.emptiness.search.ClosedGraph;
import elea.emptiness.store.Nodes;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Ranks the members of a graph. It numbers the components so that no edge climbs, and writes down the reason that the
 * {@link Decomposition} has for each. A component without one is left to refinement.
 */
final class Ranking {
    private final Nodes nodes;
    private final Decomposition decomposition;
    private final BitSet unexplained = new BitSet();
    private final Rank[] ranks;

    Ranking(ClosedGraph closed, boolean divergent) {
        nodes = closed.nodes();
        decomposition = new Decomposition(nodes);
        Decomposition.Time time = divergent ? Decomposition.Time.DIVERGES : Decomposition.Time.OPEN;
        ranks = rank(closed.edges(), closed.members(), node -> node, time);
    }

    Rank of(int member) {
        return ranks[member];
    }

    /** The members that are left to refinement. */
    BitSet unexplained() {
        return unexplained;
    }

    /** @param nodeOf the node that each vertex stands for */
    private Rank[] rank(Digraph edges, BitSet vertices, IntUnaryOperator nodeOf, Decomposition.Time time) {
        Rank[] result = new Rank[vertices.length()];
        long[] finished = {0};
        Components.Listener explain = component -> {
            long number = finished[0]++;
            if (!nodes.graph().acceptance().accepts(component.marks())) {
                Rank lacks =
                        new Rank(number, Reason.LACKS, List.of(component.marks().nextAbsent(0)), List.of());
                for (int i = 0; i < component.size(); i++) {
                    result[component.member(i)] = lacks;
                }
                return false;
            }
            Subgraph part = component.copy(vertex -> vertex);
            IntFunction<Rank> rankOf = explain(part, vertex -> nodeOf.applyAsInt(part.node(vertex)), number, time);
            for (int vertex = 0; vertex < part.size(); vertex++) {
                result[part.node(vertex)] = rankOf.apply(vertex);
            }
            return false;
        };
        Components components = new Components(
                edges, decomposition::marks, explain, nodes.budget().scratch());
        vertices.stream().forEach(components::search);
        return result;
    }

    /** The ranks of an accepting component's vertices. */
    private IntFunction<Rank> explain(Subgraph part, IntUnaryOperator nodeOf, long number, Decomposition.Time time) {
        Decomposition.Reason reason = decomposition.reason(part, nodeOf, time).orElse(null);
        if (reason == null) {
            IntStream.range(0, part.size()).map(nodeOf).forEach(unexplained::set);
            return vertex -> new Rank(number, Reason.REFINED, List.of(), List.of());
        }
        Reason kind =
                switch (reason.kind()) {
                    case FROZEN -> Reason.FROZEN;
                    case BLOCKED -> Reason.BLOCKED;
                    case PACED -> Reason.PACED;
                };
        BitSet all = new BitSet();
        all.set(0, part.size());
        List<Rank[]> inner = reason.remainders().stream()
                .map(rest -> rank(part.keeping(rest.kept()), all, nodeOf, rest.time()))
                .toList();
        return vertex -> new Rank(
                number,
                kind,
                reason.arguments(),
                inner.stream().map(within -> within[vertex]).toList());
    }
}
