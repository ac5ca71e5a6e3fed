package elea.emptiness.cycles;

/** The label of an edge: its action's number, and whether it leads to a node that only covers the real successor. */
public final class EdgeLabel {
    private static final int SUBSUMED = Integer.MIN_VALUE;

    private EdgeLabel() {}

    /** An action's number is itself the label of a real edge. */
    public static int subsumed(int label) {
        return label | SUBSUMED;
    }

    public static boolean isSubsumed(int label) {
        return (label & SUBSUMED) != 0;
    }

    public static int action(int label) {
        return label & ~SUBSUMED;
    }
}
