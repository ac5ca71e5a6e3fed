package elea.ltl.tableau;

import elea.ltl.formula.Formula;
import elea.ltl.formula.TimeBound;
import elea.ltl.symbolic.Bdd;
import elea.ltl.symbolic.Conditions;
import elea.ltl.symbolic.Limits;
import elea.ltl.symbolic.Tgba;
import elea.ltl.tableau.Term.Kind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Translates a formula by expansion laws, such as {@code a U b = b | a & X(a U b)}. A state is a set of obligations.
 * Each {@code U} and {@code M} has an acceptance set, which holds the edges that do not put its goal off (Couvreur,
 * "On-the-fly Verification of Linear Temporal Logic", 1999). docs/translation.md explains the laws for time bounds.
 */
public final class Tableau {
    /** An obligation is a term's number plus one of these: the term holds at the next position. */
    private static final int STARTS = 0;

    /** A bounded term that began earlier is not settled yet; its clock tells since when. */
    private static final int PENDING = 1;

    /** Of a pending term's old clock value and a fresh 0, the one that asks more is the one that counts. */
    private static final int STRICTER = 2;

    private static final int ROLES = 3;

    private final Bdd bdd;
    private final Conditions conditions;

    /** The formula's subterms, each after its operands. */
    private final List<Term> subterms = new ArrayList<>();

    private final Map<Term, Facts> facts = new HashMap<>();
    private final List<Term> bounded = new ArrayList<>();
    private final List<TimeBound> clocks = new ArrayList<>();
    private final Map<Integer, Moves> expansions = new HashMap<>();
    private int sets;

    /**
     * What is known of a subterm.
     *
     * @param number that of its first obligation
     * @param set its acceptance set, if it needs one
     * @param clock its clock, if it has a bound
     * @param closure the obligations to record where it must hold: itself, and what its expansion always expands
     */
    private record Facts(int number, int set, int clock, BitSet closure) {}

    private Tableau(Bdd bdd, Term root) {
        this.bdd = bdd;
        register(root);
        conditions = new Conditions(bdd, sets);
    }

    /** An automaton of the runs that satisfy a formula, not yet reduced. Time bounds take time to diverge. */
    public static Tgba translate(Formula formula, Bdd bdd) {
        Terms terms = new Terms(bdd);
        Term root = new Suspension(terms).apply(new Rewriter(bdd, terms).rewrite(formula));
        Tableau tableau = new Tableau(bdd, root);
        return Tgba.explore(
                tableau.conditions,
                tableau.clocks,
                List.of(tableau.register(root).closure()),
                tableau::successors);
    }

    private Facts register(Term term) {
        Facts known = facts.get(term);
        if (known != null) {
            return known;
        }
        BitSet closure = new BitSet();
        for (Term operand : term.operands) {
            Facts inner = register(operand);
            boolean released = term.is(Kind.RELEASE) || term.is(Kind.STRONG_RELEASE);
            if (term.kind == Kind.AND || (released && operand.id == term.right().id)) {
                closure.or(inner.closure());
            }
        }
        int number = ROLES * subterms.size();
        closure.set(number + STARTS, term.kind != Kind.AND && !term.isTrue());
        bdd.spend(closure.size() / Byte.SIZE);
        Facts fresh = new Facts(number, sets, clocks.size(), closure);
        sets += term.kind == Kind.UNTIL || term.kind == Kind.STRONG_RELEASE ? 1 : 0;
        if (term.bound != null) {
            if (clocks.size() == Limits.CLOCKS) {
                throw new Limits.Exceeded(Limits.CLOCKS, "clocks");
            }
            bounded.add(term);
            clocks.add(term.bound);
        }
        subterms.add(term);
        facts.put(term, fresh);
        return fresh;
    }

    private void successors(BitSet state, Tgba.Sink<BitSet> sink) {
        Moves moves = when(Bdd.TRUE);
        BitSet open = (BitSet) state.clone();
        for (int obligation = open.length() - 1; obligation >= 0; obligation = open.previousSetBit(obligation - 1)) {
            Term term = subterms.get(obligation / ROLES);
            moves = moves.and(expand(term, obligation % ROLES));
            if (obligation % ROLES == STARTS) {
                open.andNot(register(term).closure());
            }
        }
        for (Map.Entry<BitSet, Integer> move : moves.entries()) {
            BitSet target = (BitSet) move.getKey().clone();
            List<Integer> resets = new ArrayList<>();
            for (Term term : bounded) {
                Facts about = register(term);
                if (target.get(about.number() + PENDING)
                        && target.get(about.number() + STRICTER) == newestCounts(term)) {
                    resets.add(about.clock());
                }
                target.clear(about.number() + STRICTER);
            }
            sink.arc(move.getValue(), resets, target);
        }
    }

    /** Whether, of two pending obligations of a bounded term, the newer implies the older; if not, the reverse holds. */
    private static boolean newestCounts(Term term) {
        return (term.kind == Kind.RELEASE) == hasUpperBound(term);
    }

    private static boolean hasUpperBound(Term term) {
        return Objects.requireNonNull(term.bound).relation().isUpperBound();
    }

    private Moves expand(Term term) {
        return expand(term, STARTS);
    }

    private Moves expand(Term term, int role) {
        int obligation = register(term).number() + role;
        Moves moves = expansions.get(obligation);
        if (moves == null) {
            moves = term.bound == null ? expandUnbounded(term) : expandBounded(term, role == STARTS);
            expansions.put(obligation, moves);
        }
        return moves;
    }

    private Moves expandUnbounded(Term term) {
        List<Moves> operands = new ArrayList<>();
        if (term.isGlobally()) {
            // G(F a & F b) asks for each F again anyway. Saying so before the product keeps it from listing their
            // subsets.
            for (Term part : term.right().parts(Kind.AND)) {
                operands.add(expand(part).and(again(term)));
            }
            return Moves.all(operands);
        }
        for (Term operand : term.kind == Kind.NEXT ? List.<Term>of() : term.operands) {
            operands.add(expand(operand));
        }
        return switch (term.kind) {
            case BOOLEAN -> when(term.function);
            case NEXT -> Moves.of(conditions, Bdd.TRUE, register(term.right()).closure());
            case OR -> Moves.any(operands);
            case AND -> Moves.all(operands);
            case UNTIL, WEAK_UNTIL -> operands.get(1).or(operands.get(0).and(again(term)));
            case RELEASE, STRONG_RELEASE -> operands.get(1).and(operands.get(0).or(again(term)));
        };
    }

    private Moves again(Term term) {
        Facts about = register(term);
        boolean owesGoal = term.kind == Kind.UNTIL || term.kind == Kind.STRONG_RELEASE;
        return Moves.of(conditions, owesGoal ? conditions.without(about.set()) : Bdd.TRUE, about.closure());
    }

    /**
     * The expansion law of a bounded term.
     *
     * @param fresh whether the obligation begins at this position, where no time has passed for it
     */
    private Moves expandBounded(Term term, boolean fresh) {
        Facts about = register(term);
        boolean upper = hasUpperBound(term);
        // The rewriter has removed "<0" and ">=0", so 0 meets every upper bound and no lower one.
        int within = fresh ? (upper ? Bdd.TRUE : Bdd.FALSE) : Conditions.withinBound(bdd, about.clock());
        BitSet pending = new BitSet();
        pending.set(about.number() + PENDING);
        pending.set(about.number() + STRICTER, fresh == newestCounts(term));
        Moves stay = Moves.of(conditions, Bdd.TRUE, pending);
        Moves left = expand(term.left());
        Moves right = expand(term.right());
        Moves inside = when(within);
        Moves outside = when(bdd.not(within));
        if (term.kind == Kind.RELEASE) {
            return upper
                    ? outside.or(inside.and(right).and(left.or(stay)))
                    : outside.or(right).and(left.or(stay));
        }
        Moves putOff = when(conditions.without(about.set()));
        // New obligations may reset a lower bound's clock for ever. As time diverges, it is then enough that the goal
        // recurs, so the goal counts for acceptance even when it comes too early.
        return upper
                ? inside.and(right.or(left.and(stay).and(putOff)))
                : inside.and(right).or(left.and(stay).and(putOff.or(right)));
    }

    private Moves when(int condition) {
        return Moves.of(conditions, condition, new BitSet());
    }
}
