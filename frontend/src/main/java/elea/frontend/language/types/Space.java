package elea.frontend.language.types;

/** The kinds of cells, which are numbered apart. */
public enum Space {
    INTEGER,
    CLOCK,
    CHANNEL
}
