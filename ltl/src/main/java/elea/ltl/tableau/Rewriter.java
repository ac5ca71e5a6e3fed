package elea.ltl.tableau;

import elea.frontend.network.Relation;
import elea.ltl.formula.Formula;
import elea.ltl.formula.TimeBound;
import elea.ltl.symbolic.Bdd;
import elea.ltl.symbolic.Conditions;
import elea.ltl.tableau.Term.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Builds terms from the bottom up, and replaces each by an equivalent one whose automaton tends to be smaller. The
 * rules are stated for {@code &}, {@code U} and {@code W}; negation carries them over to {@code |}, {@code R} and
 * {@code M}. Eventual and universal terms are those of Etessami and Holzmann, "Optimizing Büchi Automata" (2000).
 */
final class Rewriter implements Formula.Visitor<Term> {
    /** Operands are compared pairwise only in junctions up to this size. */
    private static final int MAX_COMPARED = 64;

    private final Bdd bdd;
    private final Terms terms;
    private final Implication implication;

    Rewriter(Bdd bdd, Terms terms) {
        this.bdd = bdd;
        this.terms = terms;
        implication = new Implication(bdd, terms);
    }

    Term rewrite(Formula formula) {
        return formula.accept(this);
    }

    @Override
    public Term atom(Formula.Atom atom) {
        return terms.bool(Conditions.proposition(bdd, atom.proposition()));
    }

    @Override
    public Term apply(Formula.Apply apply) {
        List<Term> operands = new ArrayList<>();
        for (Formula operand : apply.operands()) {
            operands.add(rewrite(operand));
        }
        TimeBound bound = apply.bound();
        return switch (apply.connective()) {
            case NOT -> not(operands.get(0));
            case AND -> and(operands);
            case OR -> or(operands);
            case XOR -> xor(operands);
            case IFF -> not(xor(operands));
            case IMPLIES -> or(List.of(not(operands.get(0)), operands.get(1)));
            case NEXT -> next(operands.get(0));
            case FINALLY -> until(terms.constant(true), operands.get(0), bound);
            case GLOBALLY -> not(until(terms.constant(true), not(operands.get(0)), bound));
            case UNTIL -> until(operands.get(0), operands.get(1), bound);
            case RELEASE -> not(until(not(operands.get(0)), not(operands.get(1)), bound));
            case WEAK_UNTIL -> binary(Kind.WEAK_UNTIL, operands.get(0), operands.get(1));
            case STRONG_RELEASE -> binary(Kind.STRONG_RELEASE, operands.get(0), operands.get(1));
        };
    }

    private Term not(Term term) {
        return terms.not(term);
    }

    private Term xor(List<Term> operands) {
        Term result = operands.get(operands.size() - 1);
        for (int i = operands.size() - 2; i >= 0; i--) {
            Term operand = operands.get(i);
            result = or(List.of(and(List.of(operand, not(result))), and(List.of(not(operand), result))));
        }
        return result;
    }

    private Term or(List<Term> operands) {
        return not(and(terms.not(operands)));
    }

    private Term and(List<Term> operands) {
        Set<Term> parts = new LinkedHashSet<>();
        for (Term operand : operands) {
            parts.addAll(operand.parts(Kind.AND));
        }
        parts.removeIf(Term::isTrue);
        for (Term part : parts) {
            if (part.isFalse() || parts.contains(not(part))) {
                return terms.constant(false);
            }
        }
        List<Term> kept = new ArrayList<>(parts);
        if (kept.size() <= MAX_COMPARED && !dropImplied(kept)) {
            return terms.constant(false);
        }
        if (kept.size() <= MAX_COMPARED && strengthenRelease(kept)) {
            return and(kept);
        }
        Map<List<Object>, List<Term>> groups = new LinkedHashMap<>();
        for (Term part : kept) {
            groups.computeIfAbsent(group(part), key -> new ArrayList<>()).add(part);
        }
        if (groups.size() == kept.size()) {
            return kept.isEmpty() ? terms.constant(true) : terms.junction(Kind.AND, kept);
        }
        List<Term> merged = new ArrayList<>();
        for (List<Term> group : groups.values()) {
            merged.add(group.size() == 1 ? group.get(0) : merge(group));
        }
        return and(merged);
    }

    /** Removes the conjuncts that another implies. Returns false if two contradict each other. */
    private boolean dropImplied(List<Term> conjuncts) {
        for (int i = conjuncts.size() - 1; i >= 0; i--) {
            for (int j = 0; j < conjuncts.size(); j++) {
                Term premise = conjuncts.get(j);
                Term conclusion = conjuncts.get(i);
                if (i == j || (premise.kind == Kind.BOOLEAN && conclusion.kind == Kind.BOOLEAN)) {
                    continue;
                }
                if (implication.holds(premise, not(conclusion))) {
                    return false;
                }
                if (implication.holds(premise, conclusion)) {
                    conjuncts.remove(i);
                    break;
                }
            }
        }
        return true;
    }

    /** Replaces {@code (a R b) & F a} by {@code a M b}, and so {@code (a U b) | G a} by {@code a W b}, if it can. */
    private boolean strengthenRelease(List<Term> conjuncts) {
        for (Term release : conjuncts) {
            for (Term goal : release.is(Kind.RELEASE) ? conjuncts : List.<Term>of()) {
                if (goal.isFinally() && goal.right().id == release.left().id) {
                    conjuncts.removeAll(List.of(release, goal));
                    conjuncts.add(binary(Kind.STRONG_RELEASE, release.left(), release.right()));
                    return true;
                }
            }
        }
        return false;
    }

    /** Equal for the conjuncts that {@link #merge} can join under one operator. */
    private static List<Object> group(Term term) {
        if (term.bound != null) {
            return List.of(term);
        }
        return switch (term.kind) {
            case BOOLEAN, NEXT -> List.of(term.kind);
            case UNTIL, WEAK_UNTIL -> isPersistence(term) ? List.of() : List.of(term.kind, term.right());
            case RELEASE, STRONG_RELEASE -> List.of(term.kind, term.left());
            case AND, OR -> List.of(term);
        };
    }

    private static boolean isPersistence(Term term) {
        return term.isFinally() && term.right().universal;
    }

    private Term merge(List<Term> group) {
        Term first = group.get(0);
        if (first.kind == Kind.BOOLEAN) {
            // From the last, so that each new variable lands on top of the diagram.
            int function = Bdd.TRUE;
            for (int i = group.size() - 1; i >= 0; i--) {
                function = bdd.and(group.get(i).function, function);
            }
            return terms.bool(function);
        }
        boolean sharesRight = (first.kind == Kind.UNTIL || first.kind == Kind.WEAK_UNTIL) && !isPersistence(first);
        List<Term> differing = new ArrayList<>();
        for (Term term : group) {
            differing.add(sharesRight ? term.left() : term.right());
        }
        Term all = and(differing);
        if (first.kind == Kind.NEXT) {
            return next(all);
        }
        return sharesRight ? binary(first.kind, all, first.right()) : binary(first.kind, first.left(), all);
    }

    private Term next(Term operand) {
        return operand.isSuspendable() ? operand : terms.next(operand);
    }

    private Term binary(Kind kind, Term left, Term right) {
        return switch (kind) {
            case UNTIL -> until(left, right);
            case WEAK_UNTIL -> weakUntil(left, right);
            default -> not(binary(kind.dual(), not(left), not(right)));
        };
    }

    /** Nothing moves into or out of a bounded term, so it keeps one clock, which measures what the user wrote. */
    private Term until(Term hold, Term goal, @Nullable TimeBound bound) {
        if (bound == null || (bound.relation() == Relation.AT_LEAST && bound.constant() == 0)) {
            return until(hold, goal);
        }
        if (goal.isFalse() || (bound.relation() == Relation.LESS && bound.constant() == 0)) {
            return terms.constant(false);
        }
        boolean upper = bound.relation().isUpperBound();
        if (hold.isFalse()) {
            return upper ? goal : hold;
        }
        return goal.isTrue() && (upper || hold.isTrue()) ? goal : terms.binary(Kind.UNTIL, hold, goal, bound);
    }

    private Term until(Term hold, Term goal) {
        if (goal.eventual || implication.holds(hold, goal)) {
            return goal;
        }
        if (implication.holds(not(hold), goal)) {
            return eventually(goal);
        }
        if ((goal.is(Kind.UNTIL) || goal.is(Kind.WEAK_UNTIL)) && implication.holds(hold, goal.left())) {
            return goal;
        }
        if (hold.is(Kind.UNTIL) && hold.right().id == goal.id) {
            return hold;
        }
        if (hold.kind == Kind.NEXT && goal.kind == Kind.NEXT) {
            return next(until(hold.right(), goal.right()));
        }
        return terms.binary(Kind.UNTIL, hold, goal, null);
    }

    private Term weakUntil(Term hold, Term goal) {
        if (goal.isFalse()) {
            return always(hold);
        }
        if (hold.universal) {
            return or(List.of(hold, goal));
        }
        if (implication.holds(not(hold), goal)) {
            return terms.constant(true);
        }
        if (implication.holds(hold, goal) || (goal.is(Kind.WEAK_UNTIL) && implication.holds(hold, goal.left()))) {
            return goal;
        }
        return terms.binary(Kind.WEAK_UNTIL, hold, goal, null);
    }

    private Term always(Term operand) {
        return not(eventually(not(operand)));
    }

    private Term eventually(Term goal) {
        if (goal.eventual) {
            return goal;
        }
        if (goal.kind == Kind.NEXT) {
            return next(eventually(goal.right()));
        }
        if (goal.isGlobally()) {
            return persistence(goal.right());
        }
        // F(a | b U c) is F(a | c), and F(a M b) is F(a & b).
        List<Term> ends = new ArrayList<>();
        for (Term part : goal.parts(Kind.OR)) {
            ends.add(part.is(Kind.UNTIL) ? part.right() : part.is(Kind.STRONG_RELEASE) ? and(part.operands) : part);
        }
        if (!ends.equals(goal.parts(Kind.OR))) {
            return eventually(or(ends));
        }
        // F(a & GF b) is F a & GF b.
        List<Term> outside = new ArrayList<>();
        List<Term> inside = new ArrayList<>();
        for (Term part : goal.parts(Kind.AND)) {
            (part.isSuspendable() ? outside : inside).add(part);
        }
        if (outside.isEmpty()) {
            return terms.eventually(goal);
        }
        outside.add(eventually(and(inside)));
        return and(outside);
    }

    /** {@code FG body}, to which only the end of a run matters. */
    private Term persistence(Term body) {
        // FG(a & X b) is FG(a & b).
        List<Term> now = new ArrayList<>();
        for (Term part : body.parts(Kind.AND)) {
            now.add(part.kind == Kind.NEXT ? part.right() : part);
        }
        if (!now.equals(body.parts(Kind.AND))) {
            return eventually(always(and(now)));
        }
        // FG(a & F b) is FG a & GF b, FG(a | F b) is FG a | GF b, and FG(a | G b) is FG a | FG b.
        List<Term> outside = new ArrayList<>();
        List<Term> inside = new ArrayList<>();
        for (Term part : body.parts(body.kind == Kind.OR ? Kind.OR : Kind.AND)) {
            if (part.eventual) {
                outside.add(always(part));
            } else if (part.universal && body.kind == Kind.OR) {
                outside.add(eventually(part));
            } else {
                inside.add(part);
            }
        }
        if (outside.isEmpty()) {
            return terms.eventually(terms.always(body));
        }
        outside.add(eventually(always(body.kind == Kind.OR ? or(inside) : and(inside))));
        return body.kind == Kind.OR ? or(outside) : and(outside);
    }
}
