package elea.ltl;

import elea.frontend.network.Relation;
import elea.ltl.automaton.Automaton;
import elea.ltl.formula.Formula;
import elea.ltl.formula.TimeBound;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.GabowStrongConnectivityInspector;
import org.jgrapht.graph.DirectedPseudograph;

/**
 * A timed word that ends in a loop which takes time. Formulas are evaluated on it by their definitions.
 *
 * @param letters a bit for each proposition
 * @param delays from each position to the next, in halves of a time unit
 */
record Lasso(List<Integer> letters, List<Integer> delays, int loop) {
    private static final int TICKS = 2;

    private record Node(int position, int state, List<Integer> clocks) {}

    private record Step(Node source, Node target, long marks) {}

    static Lasso random(Random random, int propositions) {
        int length = 1 + random.nextInt(7);
        int loop = random.nextInt(length);
        List<Integer> letters = new ArrayList<>();
        List<Integer> delays = new ArrayList<>();
        int longest = 1 + random.nextInt(5);
        for (int i = 0; i < length; i++) {
            // Letters that change slowly let long obligations survive.
            int previous = i == 0 || random.nextInt(3) == 0 ? random.nextInt(1 << propositions) : letters.get(i - 1);
            letters.add(previous ^ (random.nextBoolean() ? 1 << random.nextInt(propositions) : 0));
            delays.add(random.nextInt(longest + 1));
        }
        delays.set(loop + random.nextInt(length - loop), 1 + random.nextInt(longest));
        return new Lasso(letters, delays, loop);
    }

    private int next(int position) {
        return position + 1 < letters.size() ? position + 1 : loop;
    }

    boolean satisfies(Formula formula) {
        return values(formula).get(0);
    }

    private BitSet values(Formula formula) {
        List<BitSet> operands = formula instanceof Formula.Apply apply
                ? apply.operands().stream().map(this::values).toList()
                : List.of();
        BitSet values = new BitSet();
        for (int i = 0; i < letters.size(); i++) {
            values.set(i, holds(formula, operands, i));
        }
        return values;
    }

    private boolean holds(Formula formula, List<BitSet> operands, int i) {
        if (!(formula instanceof Formula.Apply apply)) {
            return (letters.get(i) >> ((Formula.Atom) formula).proposition() & 1) != 0;
        }
        IntPredicate f = j -> operands.get(0).get(j);
        IntPredicate g = j -> operands.get(1).get(j);
        long holding = operands.stream().filter(values -> values.get(i)).count();
        TimeBound bound = apply.bound();
        return switch (apply.connective()) {
            case NOT -> !f.test(i);
            case AND -> holding == operands.size();
            case OR -> holding > 0;
            case XOR -> holding % 2 == 1;
            case IFF -> holding != 1;
            case IMPLIES -> !f.test(i) || g.test(i);
            case NEXT -> f.test(next(i));
            case FINALLY -> until(j -> true, f, bound, i);
            case GLOBALLY -> !until(j -> true, f.negate(), bound, i);
            case UNTIL -> until(f, g, bound, i);
            case RELEASE -> !until(f.negate(), g.negate(), bound, i);
            case WEAK_UNTIL -> until(f, g, null, i) || !until(j -> true, f.negate(), null, i);
            case STRONG_RELEASE -> until(g, f.and(g), null, i);
        };
    }

    private boolean until(IntPredicate hold, IntPredicate goal, TimeBound bound, int from) {
        // Each turn of the loop takes a tick at least, so these steps pass the bound and then go round once more.
        int steps = letters.size() * (3 + (bound == null ? 0 : TICKS * bound.constant()));
        for (int step = 0, position = from, time = 0; step < steps; step++) {
            if (goal.test(position) && (bound == null || meets(time, bound.relation(), bound.constant()))) {
                return true;
            }
            if (!hold.test(position)) {
                return false;
            }
            time += delays.get(position);
            position = next(position);
        }
        return false;
    }

    private static boolean meets(int ticks, Relation relation, int constant) {
        return ticks == TICKS * constant ? !relation.isStrict() : (ticks < TICKS * constant) == relation.isUpperBound();
    }

    boolean isAcceptedBy(BoundAutomaton bound) {
        Automaton automaton = bound.automaton();
        Graph<Node, Step> product = new DirectedPseudograph<>(Step.class);
        Deque<Node> open = new ArrayDeque<>();
        automaton.initial().forEach(state -> open.add(new Node(0, state, Collections.nCopies(automaton.clocks(), 0))));
        open.forEach(product::addVertex);
        while (!open.isEmpty()) {
            Node node = open.pop();
            IntPredicate letter = proposition -> (letters.get(node.position()) >> proposition & 1) != 0;
            for (Automaton.Transition edge : automaton.edges().get(node.state())) {
                if (edge.label().test(atom -> FakeVocabulary.holds(bound.atoms().get(atom), letter))
                        && edge.guard().stream()
                                .allMatch(test ->
                                        meets(node.clocks().get(test.clock()), test.relation(), test.bound()))) {
                    List<Integer> clocks = new ArrayList<>();
                    for (int clock = 0; clock < automaton.clocks(); clock++) {
                        int value = edge.resets().contains(clock)
                                ? 0
                                : node.clocks().get(clock);
                        int beyond = TICKS * bound.timeBounds().get(clock).constant() + 1;
                        clocks.add(Math.min(beyond, value + delays.get(node.position())));
                    }
                    Node target = new Node(next(node.position()), edge.target(), clocks);
                    if (product.addVertex(target)) {
                        open.add(target);
                    }
                    product.addEdge(node, target, new Step(node, target, edge.marks()));
                }
            }
        }
        for (Set<Node> component : new GabowStrongConnectivityInspector<>(product).stronglyConnectedSets()) {
            OptionalLong marks = component.stream()
                    .flatMap(node -> product.outgoingEdgesOf(node).stream())
                    .filter(step -> component.contains(step.target()))
                    .mapToLong(Step::marks)
                    .reduce((a, b) -> a | b);
            if (marks.equals(OptionalLong.of(automaton.allMarks()))) {
                return true;
            }
        }
        return false;
    }
}
