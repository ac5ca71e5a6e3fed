package elea.certify;

import elea.certify.evidence.Constraint;
import elea.certify.evidence.Witness;
import elea.frontend.network.Expr;
import elea.ltl.BoundAutomaton;
import elea.ltl.automaton.Automaton;
import elea.ltl.automaton.Label;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The automaton of a formula's violations, as it reads the state that an interpreter holds. */
final class PropertyAutomaton {
    private final Automaton automaton;
    private final List<Expr> atoms;
    private final Interpreter interpreter;
    private final int firstClock;
    private final Map<String, BitSet> acceptingByLetter = new HashMap<>();

    PropertyAutomaton(BoundAutomaton bound, Interpreter interpreter, int firstClock) {
        automaton = bound.automaton();
        atoms = bound.atoms();
        this.interpreter = interpreter;
        this.firstClock = firstClock;
    }

    /** An automaton without acceptance sets accepts if it goes on for ever, as if all its edges were in one set. */
    int sets() {
        return Math.max(1, automaton.sets());
    }

    private long marks(Automaton.Transition edge) {
        return automaton.sets() == 0 ? 1 : edge.marks();
    }

    /**
     * Adds a step of the network once for each edge by which the automaton can read the position that it enters. An atom
     * without a value is a run-time error only where the clocks allow the edge that asks for it.
     */
    void read(int from, List<Witness.Move> moves, Guard guard, Update update, boolean idles, List<Step> steps) {
        for (Automaton.Transition edge : automaton.edges().get(from)) {
            try {
                if (satisfies(edge.label())) {
                    Update all = update;
                    for (int clock : edge.resets()) {
                        all = all.then(firstClock + clock, 0, 0);
                    }
                    State target = interpreter.save(edge.target(), idles);
                    steps.add(new Step(moves, allowing(edge, guard, update), all, target, marks(edge), null));
                }
            } catch (Fault fault) {
                steps.add(Step.failing(moves, allowing(edge, guard, update), interpreter.save(from, idles), fault));
            }
        }
    }

    /** An atom without a value is a fault only if the label's truth depends on it. */
    private boolean satisfies(Label label) {
        try {
            return label.test(this::holds);
        } catch (Fault fault) {
            if (!label.isSettled(this::hasValue, this::holds)) {
                throw fault;
            }
            return label.test(atom -> hasValue(atom) && holds(atom));
        }
    }

    private boolean hasValue(int atom) {
        try {
            holds(atom);
            return true;
        } catch (Fault fault) {
            return false;
        }
    }

    private Guard allowing(Automaton.Transition edge, Guard guard, Update update) {
        Guard both = guard;
        for (Automaton.ClockTest test : edge.guard()) {
            both = both.and(update.before(Constraint.of(firstClock + test.clock(), 0, test.relation(), test.bound())));
        }
        return both;
    }

    private boolean holds(int atom) {
        return interpreter.holds(atoms.get(atom));
    }

    /**
     * Whether it would accept this position repeated for ever, if all its clock tests passed, or come to ask for an atom
     * without a value. To say yes is always safe: the steps of idling are then checked one by one.
     */
    boolean mayAcceptForEver(int from) {
        StringBuilder letter = new StringBuilder();
        for (int atom = 0; atom < atoms.size(); atom++) {
            letter.append(!hasValue(atom) ? '?' : holds(atom) ? '1' : '0');
        }
        return acceptingByLetter
                .computeIfAbsent(letter.toString(), this::accepting)
                .get(from);
    }

    /** The edges of a state that a letter allows. One that asks for an atom without a value becomes an accepting loop. */
    private List<Automaton.Transition> edges(int state, String letter) {
        List<Automaton.Transition> allowed = new ArrayList<>();
        for (Automaton.Transition edge : automaton.edges().get(state)) {
            BitSet asked = new BitSet();
            boolean holds = edge.label().test(atom -> {
                asked.set(atom);
                return letter.charAt(atom) == '1';
            });
            if (asked.stream().anyMatch(atom -> letter.charAt(atom) == '?')) {
                allowed.add(new Automaton.Transition(edge.label(), List.of(), List.of(), (1L << sets()) - 1, state));
            } else if (holds) {
                allowed.add(edge);
            }
        }
        return allowed;
    }

    /** The largest set of states from each of which, within the set, a letter leads to an edge with each mark. */
    private BitSet accepting(String letter) {
        List<List<Automaton.Transition>> edges = IntStream.range(0, automaton.states())
                .mapToObj(state -> edges(state, letter))
                .toList();
        BitSet alive = new BitSet();
        alive.set(0, edges.size());
        for (int size = -1; size != alive.cardinality(); ) {
            size = alive.cardinality();
            for (int set = 0; set < sets(); set++) {
                alive = reaching(edges, alive, 1L << set);
            }
        }
        return alive;
    }

    private BitSet reaching(List<List<Automaton.Transition>> edges, BitSet within, long mark) {
        BitSet found = new BitSet();
        for (int size = -1; size != found.cardinality(); ) {
            size = found.cardinality();
            for (int q = within.nextSetBit(0); q >= 0; q = within.nextSetBit(q + 1)) {
                for (Automaton.Transition edge : edges.get(q)) {
                    if (found.get(edge.target()) || ((marks(edge) & mark) != 0 && within.get(edge.target()))) {
                        found.set(q);
                    }
                }
            }
        }
        return found;
    }
}
