package elea.api;

/** The answer about one property. */
public enum Verdict {
    HOLDS,
    VIOLATED,
    /** A limit was hit, or the chosen algorithm cannot decide the question. */
    UNKNOWN,
    /** The property is outside Elea's scope. */
    UNSUPPORTED
}
