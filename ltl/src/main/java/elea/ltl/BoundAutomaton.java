package elea.ltl;

import elea.frontend.network.Expr;
import elea.ltl.automaton.Automaton;
import elea.ltl.formula.TimeBound;
import java.util.List;

/**
 * An automaton whose propositions speak of one model.
 *
 * @param atoms the meaning of each proposition. Evaluate one only when a label asks for it: those that can fail at run
 *     time come last, so that a label asks only where the others leave its value open
 * @param timeBounds for each clock, the subformula that it measures; a reset means that an obligation of it begins
 */
public record BoundAutomaton(Automaton automaton, List<Expr> atoms, List<TimeBound> timeBounds) {
    public BoundAutomaton(Automaton automaton, List<Expr> atoms) {
        this(automaton, atoms, List.of());
    }
}
