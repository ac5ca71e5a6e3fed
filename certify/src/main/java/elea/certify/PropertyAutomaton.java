package elea.certify;

import elea.certify.evidence.Constraint;
import elea.certify.evidence.Witness;
import elea.frontend.network.Expr;
import elea.ltl.BoundAutomaton;
import elea.ltl.automaton.Automaton;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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

    /** Adds a step of the network once for each edge by which the automaton can read the position that it enters. */
    void read(int from, List<Witness.Move> moves, Guard guard, Update update, boolean idles, List<Step> steps) {
        for (Automaton.Transition edge : automaton.edges().get(from)) {
            if (edge.label().test(this::holds)) {
                Guard both = guard;
                for (Automaton.ClockTest test : edge.guard()) {
                    both = both.and(
                            update.before(Constraint.of(firstClock + test.clock(), 0, test.relation(), test.bound())));
                }
                Update all = update;
                for (int clock : edge.resets()) {
                    all = all.then(firstClock + clock, 0, 0);
                }
                steps.add(new Step(moves, both, all, interpreter.save(edge.target(), idles), marks(edge), null));
            }
        }
    }

    private boolean holds(int atom) {
        return interpreter.holds(atoms.get(atom));
    }

    /** Whether it would accept this position repeated for ever, if all its clock tests passed. */
    boolean mayAcceptForEver(int from) {
        StringBuilder letter = new StringBuilder();
        try {
            for (int atom = 0; atom < atoms.size(); atom++) {
                letter.append(holds(atom) ? '1' : '0');
            }
        } catch (Fault fault) {
            // To say yes is always safe: the steps of idling are then checked one by one.
            return true;
        }
        return acceptingByLetter
                .computeIfAbsent(letter.toString(), this::accepting)
                .get(from);
    }

    /** The largest set of states from each of which, within the set, a letter leads to an edge with each mark. */
    private BitSet accepting(String letter) {
        List<List<Automaton.Transition>> edges = automaton.edges().stream()
                .map(all -> all.stream()
                        .filter(edge -> edge.label().test(atom -> letter.charAt(atom) == '1'))
                        .toList())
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
