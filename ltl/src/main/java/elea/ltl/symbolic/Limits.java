package elea.ltl.symbolic;

import java.util.Locale;

/** The sizes past which a translation gives up. */
public final class Limits {
    public static final int STATES = 10_000;
    public static final int EDGES = 250_000;
    public static final int CLOCKS = 1_000;

    /** Elementary operations on labels and sets of obligations; this bounds the time. */
    public static final int STEPS = 100_000_000;

    /** Nodes of decision diagrams; this bounds the memory. */
    static final int NODES = 2_000_000;

    private Limits() {}

    /** Says which limit an automaton has passed. */
    public static final class Exceeded extends RuntimeException {
        private static final long serialVersionUID = 1;

        public Exceeded(int limit, String unit) {
            super(String.format(Locale.ROOT, "%,d %s", limit, unit), null, false, false);
        }
    }
}
