package elea.frontend.language;

import elea.frontend.network.Place;
import elea.frontend.source.Limit;
import elea.frontend.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the elaboration of one model, or of one property, keeps from one expression to the next. */
final class Session {
    enum Mode {
        MODEL,
        QUERY,
        ATOM
    }

    final Mode mode;
    final Locals locals;
    final Symbols symbols;
    final Constants constants = new Constants();
    final Channels channels = new Channels();
    final Map<List<Object>, UserFunction.Version> versions = new HashMap<>();
    final List<Scalars> scalars = new ArrayList<>();

    /** Where the variables that something assigns are declared. */
    final Set<Span> assigned = new HashSet<>();

    /** The parameters of templates whose initial values bound a selection, a quantifier or a loop. */
    final List<Place> rangeBounds = new ArrayList<>();

    /** How many of the enclosing branches a constant test rules out. */
    int dead;

    /** How many edges the processes have so far. */
    int moves;

    private long terms;
    private int depth;

    Session(Mode mode, Locals locals, Symbols symbols) {
        this.mode = mode;
        this.locals = locals;
        this.symbols = symbols;
    }

    /** Counts work towards the limit on expansion. */
    void spend(long amount, Span span) {
        terms += amount;
        Limit.EXPANSION.check(terms, span);
    }

    /** Opens one more level of recursion, which {@link #leave} must close even if this throws. */
    void enter(Span span) {
        Limit.OPERATOR_CHAIN.check(++depth, span);
        spend(1, span);
    }

    void leave() {
        depth--;
    }
}
