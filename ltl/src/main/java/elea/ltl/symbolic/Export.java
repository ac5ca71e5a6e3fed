package elea.ltl.symbolic;

import elea.frontend.network.Relation;
import elea.ltl.automaton.Automaton;
import elea.ltl.automaton.Label;
import elea.ltl.formula.TimeBound;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;

/** Turns a {@link Tgba} into an ordinary automaton, with only the propositions and clocks that it tests. */
public final class Export {
    /** Up to this many different labels of its marks, an arc becomes edges whose labels exclude each other. */
    private static final int MAX_DISJOINT = 3;

    private final Tgba tgba;
    private final Bdd bdd;
    private final List<Integer> clocks = new ArrayList<>();
    private final Map<Integer, Integer> nodeNumbers = new LinkedHashMap<>();
    private final List<Integer> propositions;
    private final List<List<Edge>> edges = new ArrayList<>();
    private int edgeCount;

    private record Edge(int label, List<Automaton.ClockTest> guard, List<Integer> resets, long marks, int target) {}

    private record Part(int label, long marks) {}

    /**
     * Lays out the edges of a reduced {@link Tgba}.
     *
     * @param kept propositions to list even if no label needs them
     */
    public Export(Tgba reduced, Collection<Integer> kept) {
        tgba = reduced.conditions().sets() > Automaton.MAX_SETS
                ? Reductions.tidy(Reductions.stateBased(reduced), false)
                : reduced;
        bdd = tgba.conditions().bdd();
        BitSet active = new BitSet();
        tgba.activeClocks().forEach(active::or);
        for (int clock = active.nextSetBit(0); clock >= 0; clock = active.nextSetBit(clock + 1)) {
            clocks.add(clock);
        }
        Set<Integer> used = new TreeSet<>(kept);
        for (List<Tgba.Arc> arcs : tgba.arcs()) {
            List<Edge> leaving = new ArrayList<>();
            for (Tgba.Arc arc : arcs) {
                for (Part part : parts(arc.condition())) {
                    addEdges(part.label(), List.of(), part.marks(), arc, leaving);
                }
            }
            edges.add(leaving);
        }
        for (int node : nodeNumbers.keySet()) {
            used.add(bdd.variable(node) - Conditions.FIRST_PROPOSITION);
        }
        propositions = List.copyOf(used);
    }

    /** For each proposition of the automaton, its number in the {@link Tgba}. */
    public List<Integer> propositions() {
        return propositions;
    }

    /** For each clock of the automaton, the subformula that it measures. */
    public List<TimeBound> timeBounds() {
        List<TimeBound> bounds = new ArrayList<>();
        for (int clock : clocks) {
            bounds.add(tgba.clocks().get(clock));
        }
        return List.copyOf(bounds);
    }

    /**
     * Builds the automaton.
     *
     * @param names gives the text of a proposition from its number in the {@link Tgba}
     */
    public Automaton automaton(IntFunction<String> names) {
        int[] nodes = new int[3 * (nodeNumbers.size() + 2)];
        for (int node : nodeNumbers.keySet()) {
            int at = 3 * number(node);
            nodes[at] = Collections.binarySearch(propositions, bdd.variable(node) - Conditions.FIRST_PROPOSITION);
            nodes[at + 1] = number(bdd.low(node));
            nodes[at + 2] = number(bdd.high(node));
        }
        List<List<Automaton.Transition>> transitions = new ArrayList<>();
        for (List<Edge> leaving : edges) {
            List<Automaton.Transition> row = new ArrayList<>();
            for (Edge edge : leaving) {
                Label label = new Diagram(nodes, number(edge.label()));
                row.add(new Automaton.Transition(label, edge.guard(), edge.resets(), edge.marks(), edge.target()));
            }
            transitions.add(List.copyOf(row));
        }
        List<String> texts = new ArrayList<>();
        for (int proposition : propositions) {
            texts.add(names.apply(proposition));
        }
        return new Automaton(
                List.copyOf(texts), tgba.conditions().sets(), clocks.size(), tgba.initial(), List.copyOf(transitions));
    }

    /** Labels with plain marks that together do what a condition does. Those with marks come first. */
    private List<Part> parts(int condition) {
        Conditions conditions = tgba.conditions();
        int label = conditions.label(condition);
        Map<Integer, Long> marksByLabel = new LinkedHashMap<>();
        long always = 0;
        for (int set = 0; set < conditions.sets(); set++) {
            int marked = conditions.marked(condition, set);
            if (marked == label) {
                always |= 1L << set;
            } else if (marked != Bdd.FALSE) {
                marksByLabel.put(marked, marksByLabel.getOrDefault(marked, 0L) | 1L << set);
            }
        }
        List<Part> parts = new ArrayList<>(List.of(new Part(label, always)));
        for (Map.Entry<Integer, Long> marks : marksByLabel.entrySet()) {
            List<Part> split = new ArrayList<>();
            if (marksByLabel.size() <= MAX_DISJOINT) {
                for (Part part : parts) {
                    split.add(new Part(bdd.and(part.label(), marks.getKey()), part.marks() | marks.getValue()));
                    split.add(new Part(bdd.andNot(part.label(), marks.getKey()), part.marks()));
                }
            } else {
                split.addAll(parts.subList(0, parts.size() - 1));
                split.add(new Part(marks.getKey(), always | marks.getValue()));
                split.add(new Part(label, always));
            }
            parts = split;
        }
        return parts;
    }

    /** Adds an edge for each way through the clock tests at the top of a label. */
    private void addEdges(int label, List<Automaton.ClockTest> guard, long marks, Tgba.Arc arc, List<Edge> leaving) {
        if (label == Bdd.FALSE) {
            return;
        }
        if (bdd.variable(label) >= Conditions.FIRST_PROPOSITION) {
            if (++edgeCount > Limits.EDGES) {
                throw new Limits.Exceeded(Limits.EDGES, "edges");
            }
            List<Integer> resets = new ArrayList<>();
            for (int clock : arc.resets()) {
                if (clocks.contains(clock)) {
                    resets.add(clocks.indexOf(clock));
                }
            }
            number(label);
            leaving.add(new Edge(label, List.copyOf(guard), List.copyOf(resets), marks, arc.target()));
            return;
        }
        int clock = bdd.variable(label) - Conditions.FIRST_CLOCK;
        TimeBound bound = tgba.clocks().get(clock);
        for (boolean within : new boolean[] {true, false}) {
            List<Automaton.ClockTest> longer = new ArrayList<>(guard);
            Relation relation = within ? bound.relation() : bound.relation().negate();
            longer.add(new Automaton.ClockTest(clocks.indexOf(clock), relation, bound.constant()));
            addEdges(within ? bdd.high(label) : bdd.low(label), longer, marks, arc, leaving);
        }
    }

    /** The place of a node in the labels' array; the first call gives it and the nodes below it one. */
    private int number(int node) {
        Integer number = node <= Bdd.TRUE ? Integer.valueOf(node) : nodeNumbers.get(node);
        if (number == null) {
            number = nodeNumbers.size() + 2;
            nodeNumbers.put(node, number);
            number(bdd.low(node));
            number(bdd.high(node));
        }
        return number;
    }
}
