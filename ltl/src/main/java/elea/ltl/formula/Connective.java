package elea.ltl.formula;

/** The operators of the logic. */
public enum Connective {
    NOT("!"),
    NEXT("X"),
    FINALLY("F"),
    GLOBALLY("G"),
    UNTIL("U"),
    RELEASE("R"),
    WEAK_UNTIL("W"),
    STRONG_RELEASE("M"),
    /** Takes any number of operands, as do {@link #OR} and {@link #XOR}. */
    AND("&"),
    OR("|"),
    XOR("xor"),
    IMPLIES("->"),
    IFF("<->");

    private final String symbol;

    Connective(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }

    public boolean isTemporal() {
        return this == NEXT || this == WEAK_UNTIL || this == STRONG_RELEASE || takesBound();
    }

    public boolean takesBound() {
        return this == FINALLY || this == GLOBALLY || this == UNTIL || this == RELEASE;
    }
}
