package elea.ltl.tableau;

import elea.ltl.tableau.Term.Kind;
import java.util.ArrayList;
import java.util.List;

/**
 * Puts off the parts of a formula to which no finite part of a run matters, such as fairness premises. They start
 * together, and after the goals beside them are met, so that their states do not multiply with those of the rest.
 */
final class Suspension {
    private final Terms terms;

    Suspension(Terms terms) {
        this.terms = terms;
    }

    Term apply(Term term) {
        if (term.isSuspendable()) {
            Term settled = settled(term);
            return settled.id == term.id ? term : terms.eventually(settled);
        }
        List<Term> suspended = new ArrayList<>();
        List<Term> rest = new ArrayList<>();
        for (Term part : term.parts(term.kind == Kind.OR ? Kind.OR : Kind.AND)) {
            (part.isSuspendable() ? suspended : rest).add(part);
        }
        if (term.kind == Kind.OR) {
            rest.replaceAll(this::apply);
            if (!suspended.isEmpty()) {
                rest.add(apply(terms.junction(Kind.OR, suspended)));
            }
            return terms.junction(Kind.OR, rest);
        }
        return suspended.isEmpty()
                ? term
                : after(terms.junction(Kind.AND, rest), apply(terms.junction(Kind.AND, suspended)));
    }

    /** A universal term that holds at some position exactly if the suspendable one holds. */
    private Term settled(Term term) {
        if (term.kind == Kind.AND || term.kind == Kind.OR) {
            List<Term> operands = new ArrayList<>(term.operands);
            operands.replaceAll(this::settled);
            return terms.junction(term.kind, operands);
        }
        return term.isFinally() && term.right().universal ? term.right() : term;
    }

    /** The conjunction of two terms, with the suspendable one as deep inside the other as it can go. */
    private Term after(Term term, Term suspendable) {
        List<Term> parts = new ArrayList<>(term.parts(Kind.AND));
        for (int i = 0; i < parts.size(); i++) {
            Term part = parts.get(i);
            if (part.kind == Kind.NEXT || part.is(Kind.UNTIL)) {
                Term goal = after(part.right(), suspendable);
                parts.set(
                        i,
                        part.kind == Kind.NEXT ? terms.next(goal) : terms.binary(Kind.UNTIL, part.left(), goal, null));
                return terms.junction(Kind.AND, parts);
            }
        }
        parts.add(suspendable);
        return terms.junction(Kind.AND, parts);
    }
}
