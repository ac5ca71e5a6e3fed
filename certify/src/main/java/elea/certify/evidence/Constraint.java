package elea.certify.evidence;

import elea.frontend.network.Relation;

/**
 * A bound on {@code x - y}. Clock 0 is always 0, the network's clocks count from 1, and the automaton's follow them.
 *
 * @param bound {@code 2c} for {@code < c}, and {@code 2c + 1} for {@code <= c}, so that tighter is smaller
 */
public record Constraint(int x, int y, long bound) {
    public static final long AT_MOST_ZERO = 1;
    public static final long NO_BOUND = Long.MAX_VALUE;
    public static final Constraint FALSE = new Constraint(0, 0, 0);

    /** {@code x - y ~ constant} */
    public static Constraint of(int x, int y, Relation relation, long constant) {
        int weak = relation.isStrict() ? 0 : 1;
        return relation.isUpperBound()
                ? new Constraint(x, y, 2 * constant + weak)
                : new Constraint(y, x, -2 * constant + weak);
    }

    /** The {@code c} of {@code x - y < c} or {@code x - y <= c}. */
    public long constant() {
        return bound >> 1;
    }

    public Constraint negate() {
        return new Constraint(y, x, 1 - bound);
    }

    /** Whether every valuation satisfies it. Clocks are never negative. */
    public boolean isValid() {
        return (x == 0 || x == y) && bound >= AT_MOST_ZERO;
    }

    public boolean isUnsatisfiable() {
        return (y == 0 || x == y) && bound < AT_MOST_ZERO;
    }

    public boolean isDiagonal() {
        return x != 0 && y != 0;
    }

    /** A sufficient test, by syntax alone. */
    public boolean implies(Constraint other) {
        return x == other.x && (y == other.y || y == 0) && bound <= other.bound;
    }
}
