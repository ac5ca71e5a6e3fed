package elea.product;

import elea.storage.Budget;
import elea.storage.Longs;
import elea.storage.RecordTable;
import elea.zones.Constraint;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the steps by which a run starts to idle. There are none unless the automaton could accept the state repeated for
 * ever, so idling adds states only where it gives a counterexample, or might under a time bound.
 */
final class IdleSteps {
    private static final int ACCEPTED = 1;
    private static final int REJECTED = 2;

    private final Idling idling;
    private final CompiledNetwork network;
    private final Steps steps;
    private final PropertyAutomaton property;
    private final Letter letter;
    private final Budget budget;
    private final RecordTable questions;

    private final Longs question = new Longs();

    IdleSteps(
            Idling idling,
            CompiledNetwork network,
            Steps steps,
            PropertyAutomaton property,
            Letter letter,
            Budget budget) {
        this.idling = idling;
        this.network = network;
        this.steps = steps;
        this.property = property;
        this.letter = letter;
        this.budget = budget;
        questions = new RecordTable(budget);
    }

    /** The guards under which the machine's state may start to idle, given its other steps. */
    List<long[]> guards(int watcherState, List<Action> others) {
        if (idling == Idling.NEVER || !canWaitForEver() || !accepted(watcherState)) {
            return List.of();
        }
        List<long[]> guards = List.of(new long[0]);
        for (int i = 0; idling == Idling.STUCK && i < others.size() && !guards.isEmpty(); i++) {
            long[] possible = network.precondition(others.get(i));
            // A long wait breaks every upper bound and meets every lower bound. Only the diagonals remain open.
            if (possible != null && Arrays.stream(possible).noneMatch(Constraint::isUpperBound)) {
                long[] diagonals =
                        Arrays.stream(possible).filter(Constraint::isDiagonal).toArray();
                guards = Conjunctions.minus(guards, diagonals, budget);
            }
        }
        return guards;
    }

    private boolean canWaitForEver() {
        network.testInvariant();
        Longs invariant = network.machine.constraints();
        for (int i = 0; i < invariant.size(); i++) {
            if (Constraint.isUpperBound(invariant.get(i))) {
                return false;
            }
        }
        return steps.letsTimePass();
    }

    private boolean accepted(int watcherState) {
        letter.forget();
        question.truncate(0);
        question.add(watcherState);
        question.addAll(letter.bits());
        int address = questions.intern(question.array(), question.size());
        if (questions.number(address) == 0) {
            questions.annotate(address, property.acceptsForEver(watcherState, letter) ? ACCEPTED : REJECTED);
        }
        return questions.number(address) == ACCEPTED;
    }
}
