package elea.cli;

import elea.api.Translation;

/** {@code elea translate}: the automaton of a formula. */
final class TranslateCommand implements Command {
    private String formula = "";
    private Translation.Format format = Translation.Format.HOA;
    private boolean stateBased;

    @Override
    public void declare(Arguments arguments) {
        arguments.describe("FORMULA [OPTION...]", """
                Prints an automaton that accepts the words that satisfy the formula: a generalized Büchi automaton
                with marks on its edges. `check --automaton` takes the bad runs, so negate a formula for it.
                """, """
                Examples:
                  elea translate 'GF a & GF b'
                  elea translate 'G(request -> F grant)' --format dot | dot -Tsvg > automaton.svg
                """);
        arguments.operand("FORMULA", "An LTL formula. Its atoms need no model.", text -> formula = text);
        arguments.choice(
                "--format",
                Translation.Format.values(),
                "hoa (default), dot for Graphviz, or never for Spin.",
                value -> format = value);
        arguments.flag(
                "Give a plain Büchi automaton, with accepting states.", () -> stateBased = true, "--state-based");
    }

    @Override
    public Status run(Reply reply, Console console) {
        return reply.translation(Translation.of(formula, format, stateBased));
    }
}
