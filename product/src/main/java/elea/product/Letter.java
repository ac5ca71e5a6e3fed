package elea.product;

import elea.frontend.network.Condition;
import elea.frontend.network.Expr;
import elea.product.code.Guard;
import elea.product.code.Machine;
import java.util.List;
import java.util.function.IntPredicate;

/** The truth of an automaton's propositions in the machine's state, each evaluated when it is first asked for. */
final class Letter implements IntPredicate {
    private final Machine machine;
    private final Guard[] atoms;
    private final long[] known;
    private final long[] truth;

    Letter(Machine machine, List<Expr> propositions) {
        this.machine = machine;
        atoms = new Guard[propositions.size()];
        for (int i = 0; i < atoms.length; i++) {
            atoms[i] = machine.compiler().guard(new Condition.Test(propositions.get(i)));
        }
        known = new long[(atoms.length + 63) / 64];
        truth = new long[known.length];
    }

    /** Must follow each change of the state. */
    void forget() {
        for (int i = 0; i < known.length; i++) {
            known[i] = 0;
            truth[i] = 0;
        }
    }

    @Override
    public boolean test(int atom) {
        long bit = 1L << atom;
        if ((known[atom >> 6] & bit) == 0) {
            truth[atom >> 6] |= machine.test(atoms[atom]) ? bit : 0;
            known[atom >> 6] |= bit;
        }
        return (truth[atom >> 6] & bit) != 0;
    }

    /** A bit for each proposition. */
    long[] bits() {
        for (int atom = 0; atom < atoms.length; atom++) {
            test(atom);
        }
        return truth;
    }
}
