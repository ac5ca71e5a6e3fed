package elea.ltl.symbolic;

import elea.ltl.formula.TimeBound;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A transition-based generalized Büchi automaton, in the form that the reductions work on. Every state is reachable.
 *
 * @param clocks the subformula that each clock measures
 * @param arcs those that leave each state; no two have the same target and resets
 */
public record Tgba(Conditions conditions, List<TimeBound> clocks, List<Integer> initial, List<List<Arc>> arcs) {
    /**
     * An edge.
     *
     * @param condition as {@link Conditions} defines it; never false
     */
    public record Arc(int condition, List<Integer> resets, int target) {}

    /** Gives the edges of an automaton whose states are any values with equality. */
    public interface Successors<S> {
        void of(S state, Sink<S> sink);
    }

    public interface Sink<S> {
        /**
         * Adds an edge, unless its condition is false.
         *
         * @param resets in ascending order
         */
        void arc(int condition, List<Integer> resets, S target);
    }

    /** Builds the reachable part of an automaton, numbered breadth first. */
    public static <S> Tgba explore(
            Conditions conditions, List<TimeBound> clocks, List<S> initial, Successors<S> successors) {
        Explorer<S> explorer = new Explorer<>(conditions.bdd());
        Set<Integer> starts = new LinkedHashSet<>();
        for (S state : initial) {
            starts.add(explorer.number(state));
        }
        List<List<Arc>> arcs = new ArrayList<>();
        while (arcs.size() < explorer.states.size()) {
            successors.of(explorer.states.get(arcs.size()), explorer);
            arcs.add(explorer.takeArcs());
        }
        return new Tgba(conditions, clocks, List.copyOf(starts), arcs);
    }

    private static final class Explorer<S> implements Sink<S> {
        private final Bdd bdd;
        private final List<S> states = new ArrayList<>();
        private final Map<S, Integer> numbers = new HashMap<>();
        private final Map<List<Object>, Arc> leaving = new LinkedHashMap<>();
        private int edges;

        Explorer(Bdd bdd) {
            this.bdd = bdd;
        }

        int number(S state) {
            Integer known = numbers.putIfAbsent(state, states.size());
            if (known != null) {
                return known;
            }
            if (states.size() == Limits.STATES) {
                throw new Limits.Exceeded(Limits.STATES, "states");
            }
            states.add(state);
            return states.size() - 1;
        }

        @Override
        public void arc(int condition, List<Integer> resets, S target) {
            if (condition == Bdd.FALSE) {
                return;
            }
            int number = number(target);
            List<Object> key = List.of(number, resets);
            Arc parallel = leaving.get(key);
            if (parallel == null && ++edges > Limits.EDGES) {
                throw new Limits.Exceeded(Limits.EDGES, "edges");
            }
            int either = parallel == null ? condition : bdd.or(condition, parallel.condition());
            leaving.put(key, new Arc(either, resets, number));
        }

        List<Arc> takeArcs() {
            List<Arc> arcs = List.copyOf(leaving.values());
            leaving.clear();
            return arcs;
        }
    }

    public int states() {
        return arcs.size();
    }

    int arcCount() {
        int count = 0;
        for (List<Arc> leaving : arcs) {
            count += leaving.size();
        }
        return count;
    }

    /** For each state, the clocks that may be tested before they are reset. */
    List<BitSet> activeClocks() {
        List<BitSet> active = new ArrayList<>();
        for (List<Arc> leaving : arcs) {
            BitSet tested = new BitSet();
            Set<Integer> seen = new HashSet<>();
            for (Arc arc : clocks.isEmpty() ? List.<Arc>of() : leaving) {
                conditions.addClocks(arc.condition(), tested, seen);
            }
            active.add(tested);
        }
        for (boolean changed = !clocks.isEmpty(); changed; ) {
            changed = false;
            for (int state = states() - 1; state >= 0; state--) {
                int before = active.get(state).cardinality();
                for (Arc arc : arcs.get(state)) {
                    BitSet kept = (BitSet) active.get(arc.target()).clone();
                    arc.resets().forEach(kept::clear);
                    active.get(state).or(kept);
                }
                changed |= active.get(state).cardinality() > before;
            }
        }
        return active;
    }

    /** The automaton of the runs that both accept. Requires that they share a {@link Bdd}, and this has no clocks. */
    public Tgba intersect(Tgba other) {
        assert conditions.bdd() == other.conditions.bdd() && clocks.isEmpty();
        Bdd bdd = conditions.bdd();
        int sets = conditions.sets();
        Conditions both = new Conditions(bdd, sets + other.conditions.sets());
        List<List<Integer>> starts = new ArrayList<>();
        for (int mine : initial) {
            for (int theirs : other.initial) {
                starts.add(List.of(mine, theirs));
            }
        }
        return explore(both, other.clocks, starts, (pair, sink) -> {
            for (Arc mine : arcs.get(pair.get(0))) {
                for (Arc theirs : other.arcs.get(pair.get(1))) {
                    int label = bdd.and(conditions.label(mine.condition()), other.conditions.label(theirs.condition()));
                    int condition = both.of(
                            label,
                            set -> bdd.and(
                                    label,
                                    set < sets
                                            ? conditions.marked(mine.condition(), set)
                                            : other.conditions.marked(theirs.condition(), set - sets)));
                    sink.arc(condition, theirs.resets(), List.of(mine.target(), theirs.target()));
                }
            }
        });
    }
}
