package elea.ltl.symbolic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;

/** Makes automata smaller, and keeps their languages. */
public final class Reductions {
    private Reductions() {}

    /** The result has no useless state, and marks only inside accepting components. */
    public static Tgba reduce(Tgba tgba) {
        Tgba reduced = tidy(tgba, false);
        for (int size = Integer.MAX_VALUE; reduced.states() + reduced.arcCount() < size && Simulation.fits(reduced); ) {
            size = reduced.states() + reduced.arcCount();
            // Marks between components mean nothing, yet each choice of them lets other states simulate each other.
            reduced = tidy(Simulation.reduce(reduced), true);
            reduced = tidy(Simulation.reduce(reduced), false);
        }
        return reduced;
    }

    /** An automaton with at most one set, in which all the edges of a state count for it or none does. */
    public static Tgba stateBased(Tgba tgba) {
        return Simulation.reduce(degeneralize(tgba));
    }

    /**
     * Drops useless states and resets, and gives each component only the sets that it needs, numbered from 0.
     *
     * @param markCrossings whether the edges between components get all marks, or none
     */
    static Tgba tidy(Tgba tgba, boolean markCrossings) {
        Components components = new Components(tgba);
        List<BitSet> active = tgba.activeClocks();
        Conditions old = tgba.conditions();
        int sets = 0;
        for (int state = 0; state < tgba.states(); state++) {
            Components.Component component = components.of(state);
            boolean rejects = component.useful() && component.cyclic() && !component.accepting();
            sets = Math.max(sets, rejects ? 1 : component.sets().size());
        }
        Conditions fewer = new Conditions(old.bdd(), sets);
        List<Integer> initial = new ArrayList<>(tgba.initial());
        initial.removeIf(state -> !components.of(state).useful());
        return Tgba.explore(fewer, tgba.clocks(), initial, (state, sink) -> {
            Components.Component component = components.of(state);
            List<Integer> needed = component.sets();
            for (Tgba.Arc arc : tgba.arcs().get(state)) {
                if (components.of(arc.target()).useful()) {
                    int label = old.label(arc.condition());
                    boolean inner = components.together(state, arc.target());
                    boolean marked = inner ? component.accepting() : markCrossings;
                    int condition = fewer.of(
                            label,
                            set -> !marked
                                    ? Bdd.FALSE
                                    : inner && set < needed.size()
                                            ? old.marked(arc.condition(), needed.get(set))
                                            : label);
                    List<Integer> resets = new ArrayList<>(arc.resets());
                    resets.removeIf(clock -> !active.get(arc.target()).get(clock));
                    sink.arc(condition, resets, arc.target());
                }
            }
        });
    }

    /**
     * Pairs each state with the number of its component's sets that the run has met, in order, since it last met all
     * (Babiak et al., "Compositional Approach to Suspension and Other Improvements to LTL Translation", 2013). An edge
     * skips as many levels as it can, and a component is entered at its last level.
     */
    private static Tgba degeneralize(Tgba tgba) {
        Components components = new Components(tgba);
        Conditions old = tgba.conditions();
        Bdd bdd = old.bdd();
        Conditions single = new Conditions(bdd, 1);
        IntFunction<List<Integer>> entry =
                state -> List.of(state, components.of(state).sets().size());
        List<List<Integer>> initial = tgba.initial().stream().map(entry::apply).toList();
        return Tgba.explore(single, tgba.clocks(), initial, (pair, sink) -> {
            int state = pair.get(0);
            List<Integer> sets = components.of(state).sets();
            boolean accepting = components.of(state).accepting() && pair.get(1) == sets.size();
            int marks = accepting ? Bdd.TRUE : single.without(0);
            for (Tgba.Arc arc : tgba.arcs().get(state)) {
                int rest = old.label(arc.condition());
                if (components.together(state, arc.target())) {
                    for (int level = accepting ? 0 : pair.get(1); level < sets.size() && rest != Bdd.FALSE; level++) {
                        int marked = old.marked(arc.condition(), sets.get(level));
                        sink.arc(bdd.and(marks, bdd.andNot(rest, marked)), arc.resets(), List.of(arc.target(), level));
                        rest = bdd.and(rest, marked);
                    }
                }
                sink.arc(bdd.and(marks, rest), arc.resets(), entry.apply(arc.target()));
            }
        });
    }
}
