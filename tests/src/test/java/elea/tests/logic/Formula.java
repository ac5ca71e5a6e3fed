package elea.tests.logic;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A formula, which prints as a user would write it.
 *
 * @param atom its text, if it is an atom; otherwise empty
 */
public record Formula(Kind kind, String atom, @Nullable Bound bound, List<Formula> operands) {
    public static final Formula TRUE = of(Kind.TRUE);
    public static final Formula FALSE = of(Kind.FALSE);

    public enum Kind {
        ATOM(""),
        TRUE("true"),
        FALSE("false"),
        NOT("!"),
        NEXT("X"),
        EVENTUALLY("F"),
        ALWAYS("G"),
        AND("&"),
        OR("|"),
        XOR("xor"),
        IMPLIES("->"),
        IFF("<->"),
        UNTIL("U"),
        RELEASE("R"),
        WEAK_UNTIL("W"),
        STRONG_RELEASE("M");

        private final String symbol;

        Kind(String symbol) {
            this.symbol = symbol;
        }

        public String symbol() {
            return symbol;
        }
    }

    public static Formula atom(String text) {
        return new Formula(Kind.ATOM, text, null, List.of());
    }

    public static Formula of(Kind kind, Formula... operands) {
        return new Formula(kind, "", null, List.of(operands));
    }

    public Formula within(@Nullable Bound limit) {
        return new Formula(kind, atom, limit, operands);
    }

    public Formula not() {
        return of(Kind.NOT, this);
    }

    public Formula and(Formula other) {
        return of(Kind.AND, this, other);
    }

    public Formula implies(Formula other) {
        return of(Kind.IMPLIES, this, other);
    }

    public Formula eventually() {
        return of(Kind.EVENTUALLY, this);
    }

    public Formula always() {
        return of(Kind.ALWAYS, this);
    }

    public Formula left() {
        return operands.get(0);
    }

    public Formula right() {
        return operands.get(1);
    }

    public boolean isTimed() {
        return bound != null || operands.stream().anyMatch(Formula::isTimed);
    }

    /** Whether it speaks of one position alone. */
    public boolean isPropositional() {
        return switch (kind) {
            case ATOM, TRUE, FALSE, NOT, AND, OR, XOR, IMPLIES, IFF ->
                operands.stream().allMatch(Formula::isPropositional);
            default -> false;
        };
    }

    @Override
    public String toString() {
        String operator = kind.symbol + (bound == null ? "" : "[" + bound + "]");
        return switch (operands.size()) {
            case 0 -> atom + operator;
            case 1 -> operator + (kind == Kind.NOT ? "" : " ") + left().asOperand();
            default -> left().asOperand() + " " + operator + " " + right().asOperand();
        };
    }

    private String asOperand() {
        return operands.size() == 2 || atom.contains(" ") ? "(" + this + ")" : toString();
    }
}
