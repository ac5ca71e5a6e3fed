package elea.product;

import elea.ltl.automaton.Label;
import elea.product.code.Guard;
import elea.product.code.Machine;
import elea.product.code.ModelFault;
import java.util.List;
import java.util.function.IntPredicate;

/** The truth of an automaton's propositions in the machine's state, each evaluated when it is first asked for. */
final class Letter implements IntPredicate {
    private final Machine machine;
    private final Guard[] atoms;
    private final long[] known;
    private final long[] truth;

    Letter(Machine machine, List<Guard> propositions) {
        this.machine = machine;
        atoms = propositions.toArray(new Guard[0]);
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

    /** The truth of a label. An atom without a value is a fault only if the label's truth depends on it. */
    boolean satisfies(Label label) {
        try {
            return label.test(this);
        } catch (ModelFault fault) {
            if (!label.isSettled(this::hasValue, this)) {
                throw fault;
            }
            return label.test(atom -> hasValue(atom) && test(atom));
        }
    }

    private boolean hasValue(int atom) {
        try {
            test(atom);
            return true;
        } catch (ModelFault fault) {
            return false;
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
}
