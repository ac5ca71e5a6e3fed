package elea.ltl.symbolic;

import elea.ltl.graph.SmallGraph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The strongly connected components of a {@link Tgba}, and what each needs in order to accept. Clock tests are
 * taken as free propositions, which can only add cycles, but for a clock that a component never resets.
 */
final class Components {
    private final Tgba tgba;
    private final Conditions conditions;
    private final int[] component;
    private final List<Component> components = new ArrayList<>();

    /**
     * A component.
     *
     * @param accepting whether it holds an accepting cycle
     * @param useful whether it is or reaches an accepting component
     * @param sets if it is accepting: a cycle in it that meets these sets can meet all
     */
    record Component(boolean cyclic, boolean accepting, boolean useful, List<Integer> sets) {}

    private record Inner(int source, int condition, int target) {}

    Components(Tgba tgba) {
        this.tgba = tgba;
        conditions = tgba.conditions();
        component = new int[tgba.states()];
        Arrays.fill(component, -1);
        SmallGraph graph = new SmallGraph(tgba.states());
        for (int state = 0; state < tgba.states(); state++) {
            for (Tgba.Arc arc : tgba.arcs().get(state)) {
                graph.addEdge(state, arc.target());
            }
        }
        for (List<Integer> members : graph.componentsFrom(tgba.initial())) {
            for (int member : members) {
                component[member] = components.size();
            }
            components.add(classify(members));
        }
    }

    Component of(int state) {
        return components.get(component[state]);
    }

    boolean together(int state, int other) {
        return component[state] == component[other];
    }

    private Component classify(List<Integer> members) {
        List<Inner> all = new ArrayList<>();
        BitSet reset = new BitSet();
        boolean leadsToUseful = false;
        for (int state : members) {
            for (Tgba.Arc arc : tgba.arcs().get(state)) {
                if (together(state, arc.target())) {
                    all.add(new Inner(state, arc.condition(), arc.target()));
                    arc.resets().forEach(reset::set);
                } else {
                    leadsToUseful |= of(arc.target()).useful();
                }
            }
        }
        List<Inner> inner = lasting(all, reset);
        boolean accepting = !inner.isEmpty();
        for (int set = 0; accepting && set < conditions.sets(); set++) {
            accepting = occurs(set, inner);
        }
        return new Component(
                !all.isEmpty(), accepting, accepting || leadsToUseful, accepting ? neededSets(inner) : List.of());
    }

    /** What a run that stays in a component can still take, once the clocks that are not reset have passed their bounds. */
    private List<Inner> lasting(List<Inner> arcs, BitSet reset) {
        Bdd bdd = conditions.bdd();
        int late = Bdd.TRUE;
        for (int clock = tgba.clocks().size() - 1; clock >= 0 && !arcs.isEmpty(); clock--) {
            if (!reset.get(clock)) {
                int within = Conditions.withinBound(bdd, clock);
                boolean upper = tgba.clocks().get(clock).relation().isUpperBound();
                late = upper ? bdd.andNot(late, within) : bdd.and(late, within);
            }
        }
        List<Inner> lasting = new ArrayList<>();
        for (Inner arc : arcs) {
            int condition = bdd.and(arc.condition(), late);
            if (condition != Bdd.FALSE) {
                lasting.add(new Inner(arc.source(), condition, arc.target()));
            }
        }
        return lasting;
    }

    private boolean occurs(int set, List<Inner> inner) {
        for (Inner arc : inner) {
            if (conditions.marked(arc.condition(), set) != Bdd.FALSE) {
                return true;
            }
        }
        return false;
    }

    private List<Integer> neededSets(List<Inner> inner) {
        List<Integer> needed = new ArrayList<>();
        for (int set = 0; set < conditions.sets(); set++) {
            if (hasCycleAvoiding(set, inner)) {
                needed.add(set);
            }
        }
        for (int i = needed.size() - 1; i >= 0; i--) {
            for (int j = 0; j < needed.size(); j++) {
                if (i != j && isSubset(needed.get(j), needed.get(i), inner)) {
                    needed.remove(i);
                    break;
                }
            }
        }
        return needed;
    }

    private boolean isSubset(int set, int other, List<Inner> inner) {
        Bdd bdd = conditions.bdd();
        for (Inner arc : inner) {
            bdd.spend(1);
            if (!bdd.implies(conditions.marked(arc.condition(), set), conditions.marked(arc.condition(), other))) {
                return false;
            }
        }
        return true;
    }

    /** Peels off the states that no edge outside the set enters; a cycle is what remains. */
    private boolean hasCycleAvoiding(int set, List<Inner> inner) {
        conditions.bdd().spend(inner.size());
        Map<Integer, List<Integer>> successors = new HashMap<>();
        Map<Integer, Integer> entering = new HashMap<>();
        for (Inner arc : inner) {
            if (conditions.marked(arc.condition(), set) != conditions.label(arc.condition())) {
                if (arc.source() == arc.target()) {
                    return true;
                }
                successors
                        .computeIfAbsent(arc.source(), state -> new ArrayList<>())
                        .add(arc.target());
                entering.merge(arc.target(), 1, Integer::sum);
            }
        }
        Deque<Integer> free = new ArrayDeque<>(successors.keySet());
        free.removeAll(entering.keySet());
        while (!free.isEmpty()) {
            for (int target : successors.getOrDefault(free.pop(), List.of())) {
                if (entering.merge(target, -1, Integer::sum) == 0) {
                    entering.remove(target);
                    free.push(target);
                }
            }
        }
        return !entering.isEmpty();
    }
}
