package elea.ltl.tableau;

import elea.ltl.formula.TimeBound;
import elea.ltl.symbolic.Bdd;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A formula in negation normal form. {@link Terms} makes each only once, so equal terms are the same object. */
final class Term {
    /** {@code F a} is {@code true U a}, and {@code G a} is {@code false R a}. */
    enum Kind {
        /** Any Boolean function of the propositions. */
        BOOLEAN,
        AND,
        OR,
        NEXT,
        UNTIL,
        RELEASE,
        WEAK_UNTIL,
        STRONG_RELEASE;

        Kind dual() {
            return switch (this) {
                case BOOLEAN, NEXT -> this;
                case AND -> OR;
                case OR -> AND;
                case UNTIL -> RELEASE;
                case RELEASE -> UNTIL;
                case WEAK_UNTIL -> STRONG_RELEASE;
                case STRONG_RELEASE -> WEAK_UNTIL;
            };
        }
    }

    /** Higher than those of its operands. Terms come in pairs: the negation is {@code id ^ 1}. */
    final int id;

    final Kind kind;
    final List<Term> operands;

    /** The decision diagram of a Boolean term. */
    final int function;

    final @Nullable TimeBound bound;

    /** Whether it is known to hold at a position if it holds at a later one, so that it equals its own {@code F}. */
    final boolean eventual;

    /** Whether it is known to go on holding once it holds, so that it equals its own {@code G}. */
    final boolean universal;

    Term(int id, Kind kind, List<Term> operands, int function, @Nullable TimeBound bound) {
        this.id = id;
        this.kind = kind;
        this.operands = operands;
        this.function = function;
        this.bound = bound;
        boolean allEventual = true;
        boolean allUniversal = true;
        for (Term operand : operands) {
            allEventual &= operand.eventual;
            allUniversal &= operand.universal;
        }
        eventual = bound == null
                && switch (kind) {
                    case BOOLEAN -> function <= Bdd.TRUE;
                    case AND, OR, NEXT, WEAK_UNTIL -> allEventual;
                    case UNTIL -> left().isTrue() || right().eventual;
                    case RELEASE, STRONG_RELEASE -> right().eventual;
                };
        universal = bound == null
                && switch (kind) {
                    case BOOLEAN -> function <= Bdd.TRUE;
                    case AND, OR, NEXT, STRONG_RELEASE -> allUniversal;
                    case RELEASE -> left().isFalse() || right().universal;
                    case UNTIL, WEAK_UNTIL -> right().universal;
                };
    }

    Term left() {
        return operands.get(0);
    }

    /** The last operand, which is also the only one of {@code X}. */
    Term right() {
        return operands.get(operands.size() - 1);
    }

    boolean isTrue() {
        return kind == Kind.BOOLEAN && function == Bdd.TRUE;
    }

    boolean isFalse() {
        return kind == Kind.BOOLEAN && function == Bdd.FALSE;
    }

    /** Whether it is of this kind, and has no time bound. */
    boolean is(Kind wanted) {
        return kind == wanted && bound == null;
    }

    boolean isFinally() {
        return is(Kind.UNTIL) && left().isTrue();
    }

    boolean isGlobally() {
        return is(Kind.RELEASE) && left().isFalse();
    }

    /** Whether no finite part of a run matters to it, as with {@code GF a}. */
    boolean isSuspendable() {
        return eventual && universal;
    }

    /** Its operands if it is a junction of this kind, and else itself. */
    List<Term> parts(Kind junction) {
        return kind == junction ? operands : List.of(this);
    }
}
