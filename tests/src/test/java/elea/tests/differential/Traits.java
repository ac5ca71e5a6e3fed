package elea.tests.differential;

import java.util.regex.Pattern;

/**
 * What a case uses of the features that rule out an abstraction, or may leave it undecidable.
 *
 * @param diagonals whether the model or the query compares two clocks
 * @param subtraction whether the model has an update {@code x = y - c}
 * @param addition whether it has an update {@code x = y + c}
 * @param deadlock whether the query speaks of it
 * @param stopwatches whether an invariant has a rate
 */
record Traits(boolean diagonals, boolean subtraction, boolean addition, boolean deadlock, boolean stopwatches) {
    private static final String CLOCK = "(\\b[xyzwvk]\\b|\\bc\\[[^]]*\\])";
    private static final Pattern DIAGONAL = Pattern.compile(CLOCK + " - " + CLOCK);
    private static final Pattern SUBTRACTION = Pattern.compile(" = " + CLOCK + " - ");
    private static final Pattern ADDITION = Pattern.compile(" = " + CLOCK + " \\+ ");

    /** Reads them off the generated text, so that they owe nothing to the engine's analysis. */
    static Traits of(String text) {
        return new Traits(
                DIAGONAL.matcher(text).find(),
                SUBTRACTION.matcher(text).find(),
                ADDITION.matcher(text).find(),
                text.contains("deadlock"),
                text.contains("' == "));
    }

    /** Whether the constraints that matter, carried back through the updates and the delays, can grow without end. */
    boolean mayDiverge() {
        return subtraction || (diagonals && (addition || stopwatches));
    }
}
