package elea.ltl.tableau;

import elea.ltl.symbolic.Bdd;
import elea.ltl.tableau.Term.Kind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Proves implications from the shapes of two terms (Somenzi and Bloem 2000). "No" means that it found no proof. */
final class Implication {
    /** Proofs only make automata smaller, so the search for them stops at this many pairs. */
    private static final int MAX_PAIRS = 200_000;

    private final Bdd bdd;
    private final Terms terms;
    private final Map<Long, Boolean> known = new HashMap<>();

    Implication(Bdd bdd, Terms terms) {
        this.bdd = bdd;
        this.terms = terms;
    }

    boolean holds(Term premise, Term conclusion) {
        if (premise.id == conclusion.id || premise.isFalse() || conclusion.isTrue()) {
            return true;
        }
        if (premise.kind == Kind.BOOLEAN && conclusion.kind == Kind.BOOLEAN) {
            return bdd.implies(premise.function, conclusion.function);
        }
        // The odd factor keeps the pairs apart, and spreads their hash codes.
        long pair = ((long) premise.id << Integer.SIZE | conclusion.id) * 0x9E3779B97F4A7C15L;
        Boolean result = known.get(pair);
        if (result == null) {
            if (known.size() >= MAX_PAIRS) {
                return false;
            }
            result = byPremise(premise, conclusion) || byPremise(terms.not(conclusion), terms.not(premise));
            known.put(pair, result);
        }
        return result;
    }

    /** The rules that take the premise apart. Their contrapositives take the conclusion apart. */
    private boolean byPremise(Term f, Term g) {
        return switch (f.kind) {
            case BOOLEAN -> false;
            case AND -> count(f.operands, g) > 0;
            case OR -> count(f.operands, g) == f.operands.size();
            case NEXT -> (g.kind == Kind.NEXT && holds(f.right(), g.right())) || (g.eventual && holds(f.right(), g));
            case UNTIL -> (g.eventual && holds(f.right(), g)) || (f.bound == null && byWaiting(f, g));
            case WEAK_UNTIL -> byWaiting(f, g);
            case RELEASE ->
                f.bound == null
                        && (holds(f.right(), g)
                                || (f.isGlobally() && g.is(Kind.WEAK_UNTIL) && holds(f.right(), g.left())));
            case STRONG_RELEASE -> holds(f.right(), g) || (g.eventual && holds(f.left(), g));
        };
    }

    /** For a premise {@code a U b} or {@code a W b}. */
    private boolean byWaiting(Term f, Term g) {
        return (holds(f.left(), g) && holds(f.right(), g))
                || ((g.is(f.kind) || g.is(Kind.WEAK_UNTIL)) && holds(f.left(), g.left()) && holds(f.right(), g));
    }

    private int count(List<Term> premises, Term conclusion) {
        int count = 0;
        for (Term premise : premises) {
            count += holds(premise, conclusion) ? 1 : 0;
        }
        return count;
    }
}
