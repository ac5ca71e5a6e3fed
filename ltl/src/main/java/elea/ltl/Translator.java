package elea.ltl;

import elea.frontend.parsing.DeepStack;
import elea.frontend.source.InputException;
import elea.frontend.source.Span;
import elea.ltl.formula.Formula;
import elea.ltl.symbolic.Bdd;
import elea.ltl.symbolic.Limits;
import elea.ltl.symbolic.Reductions;
import elea.ltl.symbolic.Tgba;
import elea.ltl.tableau.Tableau;
import java.time.Duration;
import java.util.function.Supplier;

/** Turns formulas into automata. The same formula always gives the same automaton. */
public abstract class Translator {
    Translator() {}

    public static Translator builtIn() {
        return new Translator() {
            @Override
            Tgba translate(Formula formula, Bdd bdd) {
                return Reductions.reduce(Tableau.translate(formula, bdd));
            }
        };
    }

    /**
     * A program such as Spot's or Owl's, started without a shell.
     *
     * @param command its words, split at blanks outside quotes; {@code %f} stands for the formula
     * @param limit how long each translation may take
     */
    public static Translator external(String command, Duration limit) {
        return new ExternalTranslator(command, limit);
    }

    /** Whether it starts a program. */
    public boolean isExternal() {
        return this instanceof ExternalTranslator;
    }

    /** A reduced automaton of the runs that satisfy a formula. */
    abstract Tgba translate(Formula formula, Bdd bdd);

    /** Runs the work on an automaton, and refuses the input at {@code place} if it passes a limit. */
    static <T> T withinLimits(Span place, Supplier<T> work) {
        try {
            return DeepStack.call(work);
        } catch (Limits.Exceeded e) {
            throw new InputException(
                    place,
                    "the automaton is too large: it passes the limit of " + e.getMessage(),
                    "check the parts of a conjunction one by one, or use fewer assumptions");
        }
    }
}
