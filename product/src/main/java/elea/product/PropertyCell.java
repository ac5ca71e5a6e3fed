package elea.product;

import elea.product.code.Layout;

/**
 * The value of the {@linkplain Layout#propertyCell property's cell}: the automaton's state, and whether the run idles.
 */
final class PropertyCell {
    private PropertyCell() {}

    /** How many values there are. */
    static int values(int automatonStates) {
        return Math.multiplyExact(2, automatonStates);
    }

    static int of(int automatonState, boolean idles) {
        return automatonState << 1 | (idles ? 1 : 0);
    }

    static int automatonState(int value) {
        return value >> 1;
    }

    static boolean idles(int value) {
        return (value & 1) != 0;
    }
}
