package elea.engine.prove;

import elea.certify.evidence.Rank;
import elea.emptiness.dfs.Components;
import elea.emptiness.dfs.Digraph;
import elea.ltl.automaton.Automaton;
import elea.product.step.Marks;
import elea.storage.Budget;
import java.util.ArrayList;
import java.util.List;

/**
 * Puts the components of an automaton above those of a product with it. Where the automaton cannot accept, the search
 * keeps no edges, and none are needed: all nodes of such a component share one rank.
 */
final class AutomatonRanks {
    private final long[] number;

    /** For each state, the first set that its component lacks, or the number of sets. */
    private final int[] lacking;

    private final int sets;

    AutomatonRanks(Automaton automaton, Budget budget) {
        number = new long[automaton.states()];
        lacking = new int[automaton.states()];
        sets = Math.max(1, automaton.sets());
        List<Marks> marks = new ArrayList<>();
        Digraph edges = (state, sink) -> {
            for (Automaton.Transition edge : automaton.edges().get(state)) {
                marks.add(automaton.sets() == 0 ? Marks.FIRST : Marks.ofBits(edge.marks()));
                sink.edge(edge.target(), marks.size() - 1);
            }
        };
        long[] finished = {0};
        Components.Listener note = component -> {
            for (int i = 0; i < component.size(); i++) {
                number[component.member(i)] = finished[0] << Integer.SIZE;
                lacking[component.member(i)] = component.marks().nextAbsent(0);
            }
            finished[0]++;
            return false;
        };
        Components components = new Components(edges, marks::get, note, budget.scratch());
        for (int state = 0; state < automaton.states(); state++) {
            components.search(state);
        }
    }

    /** The rank of a node, given its automaton's state and its rank among the edges that the search has kept. */
    Rank lift(int state, Rank own) {
        return lacking[state] == sets
                ? new Rank(number[state] + own.number(), own.reason(), own.arguments(), own.inner())
                : new Rank(number[state], Rank.Reason.LACKS, List.of(lacking[state]), List.of());
    }
}
