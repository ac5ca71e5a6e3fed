package elea.ltl;

/** How an automaton is printed. */
public enum Format {
    HOA,
    DOT,
    /** A never claim for Spin, which is always state-based. */
    NEVER
}
