package elea.cli.commands;

import elea.api.Options;
import elea.api.Translation;
import elea.cli.parse.ArgumentParser;
import elea.cli.reply.Reply;
import elea.cli.reply.Status;
import elea.cli.terminal.Console;
import elea.cli.terminal.ProgressLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code elea translate}: the automaton of a formula. */
@Command(name = "translate", customSynopsis = "elea translate FORMULA [OPTION...]", description = """
                Prints an automaton that accepts the words that satisfy the formula: a generalized Büchi automaton
                with marks on its edges. `check --automaton` takes the bad runs, so negate a formula for it.
                """, footer = """
                Examples:
                  elea translate 'GF a & GF b'
                  elea translate 'G(request -> F grant)' --format dot | dot -Tsvg > automaton.svg
                """)
final class TranslateCommand implements Subcommand {

    @Parameters(index = "0", paramLabel = "FORMULA", description = "An LTL formula. Its atoms need no model.")
    String formula = "";

    @Option(
            names = "--format",
            paramLabel = "WORD",
            description = "hoa (default), dot for Graphviz, or never for Spin.")
    Translation.Format format = Translation.Format.HOA;

    @Option(names = "--state-based", description = "Give a plain Büchi automaton, with accepting states.")
    boolean stateBased;

    @Override
    public void bind(ArgumentParser parser) {
        TranslateCommandBinding.bind(this, parser);
    }

    @Override
    public Status run(Reply reply, Console console) {
        return reply.translation(
                Translation.of(formula, format, stateBased, Options.defaults(), new ProgressLine(console)));
    }
}
