package elea.product;

import elea.frontend.network.Relation;
import elea.ltl.automaton.Automaton;
import elea.ltl.automaton.Label;
import elea.ltl.graph.SmallGraph;
import elea.product.code.Compiler;
import elea.product.code.Layout;
import elea.product.step.Acceptance;
import elea.product.step.Marks;
import elea.storage.Longs;
import elea.zones.Constraint;
import elea.zones.Update;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;

/**
 * A Büchi automaton, prepared for a product with a network. It has at least one acceptance set, marks only inside
 * accepting components, and its clocks are numbered after the network's.
 */
public final class PropertyAutomaton {
    /** A transition, with its guard and resets in the product's clocks. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and its arrays never change.
    record Move(int id, Label label, long[] guard, long[] resets, Marks marks, int target) {}

    private final Automaton automaton;
    private final Acceptance acceptance;
    private final int firstClock;
    private final Move[][] moves;
    private final long[][] bounds;
    private final int[] distances;
    private final BitSet accepting = new BitSet();
    private final BitSet terminal = new BitSet();
    private int moveCount;
    private boolean zeroChecks;
    private boolean weak = true;
    private long largestConstant;

    public PropertyAutomaton(Automaton automaton, int networkClocks) {
        this.automaton = automaton;
        acceptance = new Acceptance(Math.max(1, automaton.sets()));
        firstClock = networkClocks + 1;
        moves = new Move[automaton.states()][];
        int[] component = components(automaton.edges());
        BitSet acceptingComponents = accepting(automaton.edges(), component);
        for (int q = 0; q < moves.length; q++) {
            accepting.set(q, acceptingComponents.get(component[q]));
            List<Automaton.Transition> edges = automaton.edges().get(q);
            moves[q] = new Move[edges.size()];
            for (int i = 0; i < edges.size(); i++) {
                Automaton.Transition edge = edges.get(i);
                boolean inside = accepting.get(q) && component[edge.target()] == component[q];
                moves[q][i] = compile(edge, inside ? marks(edge) : Marks.NONE);
                weak &= !inside || acceptance.accepts(marks(edge));
                if (edge.target() == q
                        && edge.label().isTrue()
                        && edge.guard().isEmpty()
                        && acceptance.accepts(marks(edge))) {
                    terminal.set(q);
                }
            }
        }
        bounds = clockBounds();
        distances = distances();
    }

    private int[] distances() {
        int[] result = new int[moves.length];
        Arrays.setAll(result, q -> accepting.get(q) ? 0 : moves.length);
        for (boolean fell = true; fell; ) {
            fell = false;
            for (int q = moves.length - 1; q >= 0; q--) {
                for (Move move : moves[q]) {
                    fell |= result[move.target()] + 1 < result[q];
                    result[q] = Math.min(result[q], result[move.target()] + 1);
                }
            }
        }
        return result;
    }

    /** The fewest moves into an accepting component. */
    int distanceToAcceptance(int state) {
        return distances[state];
    }

    /** The automaton that accepts every run, for searches that ask only what is reachable. */
    public static Automaton universal() {
        Label always = new Label() {
            @Override
            public boolean test(IntPredicate letter) {
                return true;
            }

            @Override
            public boolean isTrue() {
                return true;
            }
        };
        Automaton.Transition loop = new Automaton.Transition(always, List.of(), List.of(), 0, 0);
        return new Automaton(List.of(), 0, 0, List.of(0), List.of(List.of(loop)));
    }

    /** Whether it has one state, and accepts every run. */
    boolean isUniversal() {
        return states() == 1 && isTerminal(0);
    }

    Acceptance acceptance() {
        return acceptance;
    }

    /** How many values a product needs in the {@linkplain Layout#propertyCell property's cell}. */
    public int cellValues() {
        return PropertyCell.values(states());
    }

    public int clocks() {
        return automaton.clocks();
    }

    /** Whether each component either has only accepting cycles or has none. */
    public boolean isWeak() {
        return weak;
    }

    /** Whether a guard demands that one of its clocks is 0. */
    public boolean hasZeroChecks() {
        return zeroChecks;
    }

    public long largestConstant() {
        return largestConstant;
    }

    int states() {
        return moves.length;
    }

    List<Integer> initial() {
        return automaton.initial();
    }

    Move[] moves(int state) {
        return moves[state];
    }

    /** The constraints that may be tested from a state on, before their clocks are reset. */
    long[] bounds(int state) {
        return bounds[state];
    }

    boolean mayAccept(int state) {
        return accepting.get(state);
    }

    /** Whether it accepts every continuation, for the plain reason that it has a loop which does. */
    boolean isTerminal(int state) {
        return terminal.get(state);
    }

    /**
     * Whether it accepts one letter repeated for ever; with clocks, whether it would if all their tests passed. It
     * tests only the labels of the states that the letter leads to.
     */
    boolean acceptsForEver(int state, IntPredicate letter) {
        List<List<Automaton.Transition>> taken = new ArrayList<>(Collections.nCopies(moves.length, List.of()));
        BitSet reached = new BitSet();
        reached.set(state);
        for (Deque<Integer> open = new ArrayDeque<>(List.of(state)); !open.isEmpty(); ) {
            int q = open.remove();
            taken.set(q, new ArrayList<>());
            for (Automaton.Transition edge : automaton.edges().get(q)) {
                if (edge.label().test(letter)) {
                    taken.get(q).add(edge);
                    if (!reached.get(edge.target())) {
                        reached.set(edge.target());
                        open.add(edge.target());
                    }
                }
            }
        }
        return !accepting(taken, components(taken)).isEmpty();
    }

    private Marks marks(Automaton.Transition edge) {
        return automaton.sets() == 0 ? Marks.FIRST : Marks.ofBits(edge.marks());
    }

    private static int[] components(List<List<Automaton.Transition>> edges) {
        SmallGraph graph = new SmallGraph(edges.size());
        for (int q = 0; q < edges.size(); q++) {
            for (Automaton.Transition edge : edges.get(q)) {
                graph.addEdge(q, edge.target());
            }
        }
        return graph.components();
    }

    /** The components whose edges meet every set. */
    private BitSet accepting(List<List<Automaton.Transition>> edges, int[] component) {
        Marks[] seen = new Marks[edges.size()];
        Arrays.fill(seen, Marks.NONE);
        BitSet accepted = new BitSet();
        for (int q = 0; q < edges.size(); q++) {
            for (Automaton.Transition edge : edges.get(q)) {
                if (component[edge.target()] == component[q]) {
                    seen[component[q]] = seen[component[q]].union(marks(edge));
                    accepted.set(component[q], acceptance.accepts(seen[component[q]]));
                }
            }
        }
        return accepted;
    }

    private Move compile(Automaton.Transition edge, Marks marks) {
        Longs guard = new Longs();
        for (Automaton.ClockTest test : edge.guard()) {
            long constraint = Compiler.constraint(firstClock + test.clock(), 0, test.relation(), test.bound());
            if (!Constraint.isValid(constraint)) {
                guard.add(constraint);
            }
            zeroChecks |= test.relation() == Relation.AT_MOST && test.bound() == 0;
            largestConstant = Math.max(largestConstant, test.bound());
        }
        Longs resets = new Longs();
        for (int clock : edge.resets()) {
            resets.add(Update.reset(firstClock + clock));
        }
        return new Move(moveCount++, edge.label(), guard.copyFrom(0), resets.copyFrom(0), marks, edge.target());
    }

    private long[][] clockBounds() {
        long[][] result = new long[moves.length][0];
        for (boolean grew = clocks() > 0; grew; ) {
            grew = false;
            for (int q = moves.length - 1; q >= 0; q--) {
                Set<Long> tested = new TreeSet<>();
                for (Move move : moves[q]) {
                    Arrays.stream(move.guard()).forEach(tested::add);
                    Arrays.stream(result[move.target()])
                            .filter(constraint -> Constraint.before(constraint, move.resets()) == constraint)
                            .forEach(tested::add);
                }
                grew |= tested.size() > result[q].length;
                result[q] = tested.stream().mapToLong(Long::longValue).toArray();
            }
        }
        return result;
    }
}
