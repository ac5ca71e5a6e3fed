package elea.frontend.network;

/** How a clock compares with a bound. Equality is two comparisons. */
public enum Relation {
    LESS("<"),
    AT_MOST("<="),
    AT_LEAST(">="),
    GREATER(">");

    private final String symbol;

    Relation(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }

    public boolean isUpperBound() {
        return this == LESS || this == AT_MOST;
    }

    public boolean isStrict() {
        return this == LESS || this == GREATER;
    }

    public Relation negate() {
        return switch (this) {
            case LESS -> AT_LEAST;
            case AT_MOST -> GREATER;
            case AT_LEAST -> LESS;
            case GREATER -> AT_MOST;
        };
    }
}
