package elea.frontend.language.code;

import elea.frontend.analysis.ConstantEvaluator;
import elea.frontend.language.symbols.Symbols;
import elea.frontend.language.types.ScalarType;
import elea.frontend.network.Place;
import elea.frontend.parsing.DeepStack;
import elea.frontend.source.Limit;
import elea.frontend.source.Span;
import elea.frontend.syntax.Feature;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the elaboration of one model, or of one property, keeps from one expression to the next. */
public final class ElaborationState {
    public enum Mode {
        MODEL,
        QUERY,
        ATOM
    }

    final Mode mode;
    public final Locals locals;
    final Symbols symbols;
    public final RealVariables reals;
    public final ConstantEvaluator constants = new ConstantEvaluator();

    final Map<List<Object>, UserFunction.Specialisation> specialisations = new HashMap<>();
    public final List<ScalarType> scalars = new ArrayList<>();

    /** Where the variables that something assigns are declared. */
    public final Set<Span> assigned = new HashSet<>();

    /** The parameters of templates whose initial values bound a selection, a quantifier or a loop. */
    public final List<Place> rangeBounds = new ArrayList<>();

    /** How many of the enclosing branches a constant test rules out. */
    int dead;

    /** Where the calls of {@code assert} stand. */
    final Set<Span> assertions = new HashSet<>();

    private boolean hasUnknowns;
    private long terms;
    private int depth;

    public ElaborationState(Mode mode, Locals locals, Symbols symbols, RealVariables reals) {
        this.reals = reals;
        this.mode = mode;
        this.locals = locals;
        this.symbols = symbols;
    }

    /** Stands for an integer that comes from the use of a {@code double} or a hybrid clock. */
    Place unknown(Feature cause, Span use) {
        hasUnknowns = true;
        return Unknowns.place(cause, use);
    }

    /** Whether any code so far may hold one of the {@link Unknowns}. */
    public boolean hasUnknowns() {
        return hasUnknowns;
    }

    /** Counts work towards the limit on expansion. */
    public void countTerms(long amount, Span span) {
        DeepStack.checkpoint();
        terms += amount;
        Limit.EXPANSION.check(terms, span);
    }

    /** Opens one more level of recursion, which {@link #leave} must close even if this throws. */
    void enter(Span span) {
        Limit.OPERATOR_CHAIN.check(++depth, span);
        countTerms(1, span);
    }

    void leave() {
        depth--;
    }
}
