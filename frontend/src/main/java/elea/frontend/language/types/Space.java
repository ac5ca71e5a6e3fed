package elea.frontend.language.types;

/** The kinds of cells, which are numbered apart. */
public enum Space {
    INTEGER,
    CLOCK,
    CHANNEL,
    /** The cells of each {@code double}, hybrid clock and string, which a network does not have. */
    REAL
}
