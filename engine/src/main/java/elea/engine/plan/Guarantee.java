package elea.engine.plan;

/** Something about a model's behaviour that a {@link Question} may need, and a {@link Part} of a check may preserve. */
public enum Guarantee {
    /** Which states can be reached, as far as the property tells them apart. */
    REACHABILITY("reachability"),
    /** From which of them no step is possible. */
    DEADLOCKS("deadlocks"),
    /** Which infinite runs there are, though a position may repeat more or less often. */
    CYCLES("cycles"),
    /** Which position comes next, as {@code X} asks. */
    NEXT("next"),
    /** Whether time can diverge on a run. */
    DIVERGENCE("divergence"),
    /** When each step happens: a state that stands for another follows it with the same delays. */
    EQUAL_DELAYS("equal-delays"),
    /** The states and edges as written, with none merged or left out. */
    EXACT_PATHS("exact-paths");

    private final String word;

    Guarantee(String word) {
        this.word = word;
    }

    /** Its name in a plan. */
    public String word() {
        return word;
    }
}
