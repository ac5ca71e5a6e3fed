package elea.tests.semantics;

import elea.frontend.network.Relation;

/** The values of all clocks, as far as a step needs to know them. Immutable. */
public interface Clocks<C extends Clocks<C>> {
    /** Stands for a clock that is always 0. */
    int ZERO = -1;

    /** Whether {@code clock - minus ~ bound}. */
    boolean satisfies(int clock, int minus, Relation relation, long bound);

    /** The values after {@code clock = source + offset}. Throws a {@link ModelError} if that is negative. */
    C assign(int clock, int source, long offset);

    /** Whether a comparison holds, given the sign of its left side minus its right side. */
    static boolean holds(Relation relation, long sign) {
        return switch (relation) {
            case LESS -> sign < 0;
            case AT_MOST -> sign <= 0;
            case AT_LEAST -> sign >= 0;
            case GREATER -> sign > 0;
        };
    }
}
