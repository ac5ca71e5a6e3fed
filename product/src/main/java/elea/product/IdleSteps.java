package elea.product;

import elea.product.code.ModelFault;
import elea.product.step.Action;
import elea.product.step.Conjunctions;
import elea.product.step.Firing;
import elea.product.step.NextState;
import elea.product.step.Scope;
import elea.storage.Budget;
import elea.zones.Constraint;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the steps by which a run starts to idle. There are none unless the automaton could accept the state repeated
 * for ever, so idling adds states only where it gives a counterexample, or might under a time bound.
 */
final class IdleSteps {
    private static final int BYTES_PER_DECISION = 32;

    /**
     * A node of the tree that remembers the automaton's answers for one of its states. The tree asks for the atoms that
     * the automaton asked for, and for no other, since another may have no value.
     */
    private static final class Decision {
        int atom = -1;

        @Nullable
        Decision ifTrue;

        @Nullable
        Decision ifFalse;

        @Nullable
        Boolean accepted;
    }

    private final Idling idling;
    private final NextState model;
    private final Firing firing;
    private final PropertyAutomaton property;
    private final Letter letter;
    private final Budget budget;
    private final @Nullable Decision[] roots;

    IdleSteps(Idling idling, NextState model, Firing firing, PropertyAutomaton property, Letter letter, Budget budget) {
        this.idling = idling;
        this.model = model;
        this.firing = firing;
        this.property = property;
        this.letter = letter;
        this.budget = budget;
        roots = new Decision[property.states()];
    }

    /**
     * The guards under which the machine's state may start to idle.
     *
     * @param all its other steps; if null, this lists those that it needs
     */
    List<long[]> guards(int automatonState, @Nullable List<Action> all) {
        if (idling == Idling.NEVER || !model.waitsForEver() || !mayBeAccepted(automatonState)) {
            return List.of();
        }
        List<long[]> guards = List.of(new long[0]);
        if (idling != Idling.STUCK) {
            return guards;
        }
        BitSet stopped = (BitSet) model.machine().rates().stopped().clone();
        Scope lasting = guard -> Arrays.stream(guard).noneMatch(test -> Constraint.endsWithTime(test, stopped));
        List<Action> others = all == null ? model.steps(lasting) : all;
        for (int i = 0; i < others.size() && !guards.isEmpty(); i++) {
            long[] possible = firing.precondition(others.get(i));
            // A long wait breaks every upper bound on a running clock, and meets every lower bound. The rest stays
            // open.
            if (possible != null && lasting.admits(possible)) {
                long[] open = Arrays.stream(possible)
                        .filter(test -> Constraint.isTimeless(test, stopped))
                        .toArray();
                guards = Conjunctions.minus(guards, open, budget);
            }
        }
        return guards;
    }

    private boolean mayBeAccepted(int automatonState) {
        letter.forget();
        try {
            Decision node = roots[automatonState];
            while (node != null && node.atom >= 0) {
                node = letter.test(node.atom) ? node.ifTrue : node.ifFalse;
            }
            return (node != null && node.accepted != null) ? node.accepted : new Recording(automatonState).decide();
        } catch (ModelFault fault) {
            // The idle steps will meet the atom without a value, if a run really takes them that far.
            return true;
        }
    }

    /** Asks the automaton about the current letter, and adds the path of its questions to the tree. */
    private final class Recording implements IntPredicate {
        private final int automatonState;
        private final BitSet asked = new BitSet();
        private Decision node;

        Recording(int automatonState) {
            this.automatonState = automatonState;
            node = orNew(roots[automatonState]);
            roots[automatonState] = node;
        }

        boolean decide() {
            boolean accepted = property.acceptsForEver(automatonState, this);
            node.accepted = accepted;
            return accepted;
        }

        @Override
        public boolean test(int atom) {
            boolean holds = letter.test(atom);
            if (!asked.get(atom)) {
                asked.set(atom);
                assert node.atom < 0 || node.atom == atom : "equal answers must lead to equal questions";
                node.atom = atom;
                Decision next = orNew(holds ? node.ifTrue : node.ifFalse);
                if (holds) {
                    node.ifTrue = next;
                } else {
                    node.ifFalse = next;
                }
                node = next;
            }
            return holds;
        }

        private Decision orNew(@Nullable Decision known) {
            if (known != null) {
                return known;
            }
            budget.claim(BYTES_PER_DECISION);
            return new Decision();
        }
    }
}
