package elea.ltl.tableau;

import elea.ltl.formula.TimeBound;
import elea.ltl.symbolic.Bdd;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Makes terms as they are asked for, each once and together with its negation. */
final class Terms {
    private final Bdd bdd;
    private final List<Term> terms = new ArrayList<>();
    private final Map<List<Object>, Term> known = new HashMap<>();

    Terms(Bdd bdd) {
        this.bdd = bdd;
    }

    Term constant(boolean value) {
        return bool(value ? Bdd.TRUE : Bdd.FALSE);
    }

    Term bool(int function) {
        return make(Term.Kind.BOOLEAN, List.of(), function, null);
    }

    Term not(Term term) {
        return terms.get(term.id ^ 1);
    }

    List<Term> not(List<Term> operands) {
        List<Term> negated = new ArrayList<>();
        for (Term operand : operands) {
            negated.add(not(operand));
        }
        return negated;
    }

    /** A conjunction or disjunction of at least one term. */
    Term junction(Term.Kind kind, Collection<Term> operands) {
        Map<Integer, Term> sorted = new TreeMap<>();
        for (Term operand : operands) {
            for (Term part : operand.parts(kind)) {
                sorted.put(part.id, part);
            }
        }
        List<Term> parts = List.copyOf(sorted.values());
        return parts.size() == 1 ? parts.get(0) : make(kind, parts, 0, null);
    }

    Term next(Term operand) {
        return make(Term.Kind.NEXT, List.of(operand), 0, null);
    }

    Term binary(Term.Kind kind, Term left, Term right, @Nullable TimeBound bound) {
        return make(kind, List.of(left, right), 0, bound);
    }

    Term eventually(Term operand) {
        return binary(Term.Kind.UNTIL, constant(true), operand, null);
    }

    Term always(Term operand) {
        return not(eventually(not(operand)));
    }

    private Term make(Term.Kind kind, List<Term> operands, int function, @Nullable TimeBound bound) {
        bdd.spend(16L + operands.size());
        Term term = known.get(key(kind, operands, function, bound));
        if (term == null) {
            term = add(kind, operands, function, bound);
            add(kind.dual(), not(operands), kind == Term.Kind.BOOLEAN ? bdd.not(function) : 0, bound);
        }
        return term;
    }

    private Term add(Term.Kind kind, List<Term> operands, int function, @Nullable TimeBound bound) {
        Term term = new Term(terms.size(), kind, operands, function, bound);
        terms.add(term);
        known.put(key(kind, operands, function, bound), term);
        return term;
    }

    private static List<Object> key(Term.Kind kind, List<Term> operands, int function, @Nullable TimeBound bound) {
        List<Object> key = new ArrayList<>(List.of(kind, function));
        for (Term operand : operands) {
            key.add(operand.id);
        }
        if (bound != null) {
            key.add(bound.relation());
            key.add(bound.constant());
        }
        return key;
    }
}
