package elea.tests.logic;

import elea.frontend.network.Relation;
import elea.tests.semantics.Clocks;
import elea.tests.semantics.Fraction;

/** The time bound of a temporal operator. */
public record Bound(Relation relation, int constant) {
    /** The constant of a bound that is written {@code ?}. */
    public static final int OPEN = -1;

    public boolean admits(Fraction elapsed) {
        return Clocks.holds(relation, elapsed.compareTo(Fraction.of(constant)));
    }

    @Override
    public String toString() {
        return relation.symbol() + (constant == OPEN ? "?" : constant);
    }
}
