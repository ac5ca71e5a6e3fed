package elea.api;

import elea.frontend.source.Source;
import elea.ltl.Translations;

/**
 * The automaton that accepts the words that satisfy an LTL formula.
 *
 * @param sets the number of acceptance sets
 * @param text the automaton in the format that was asked for
 */
public record Translation(int states, int edges, int sets, String text) {
    public enum Format {
        /** Hanoi Omega-Automata, version 1. */
        HOA,
        /** A drawing for Graphviz. */
        DOT,
        /** A never claim for Spin, which is always state-based. */
        NEVER
    }

    /**
     * Translates a formula. Its atoms need no model.
     *
     * @param stateBased whether to give a plain Büchi automaton, and not a generalized one with marks on its edges
     * @throws EleaException if the text is no formula, or its automaton is beyond the limit
     */
    public static Translation of(String formula, Format format, boolean stateBased) {
        var printed = EleaException.translating(() -> Translations.print(
                new Source("formula", formula).all(), elea.ltl.Format.valueOf(format.name()), stateBased));
        return new Translation(printed.states(), printed.edges(), printed.sets(), printed.text());
    }

    /**
     * As {@link #of(String, Format, boolean)}, under the time limit and the memory limit of some options.
     *
     * @throws LimitException if it passes one, or is cancelled
     */
    public static Translation of(
            String formula, Format format, boolean stateBased, Options options, Progress progress) {
        return LimitException.within(
                options, progress, "the formula was translated", () -> of(formula, format, stateBased));
    }
}
