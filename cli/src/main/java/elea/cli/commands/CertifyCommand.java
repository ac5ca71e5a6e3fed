package elea.cli.commands;

import elea.api.Evidence;
import elea.api.Model;
import elea.api.Options;
import elea.cli.options.OptionsDraft;
import elea.cli.options.PropertyOptions;
import elea.cli.options.TimeOptions;
import elea.cli.parse.ArgumentParser;
import elea.cli.parse.Values;
import elea.cli.reply.Reply;
import elea.cli.reply.Status;
import elea.cli.terminal.Console;
import elea.cli.terminal.ProgressLine;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code elea certify}: checks saved evidence, without a search. */
@Command(
        name = "certify",
        customSynopsis = "elea certify MODEL EVIDENCE [PROPERTY...] [OPTION...]",
        description = """
                Checks the traces and certificates that `elea check --evidence` has saved, with a small checker that
                shares no code with the search. Without properties it checks all that the file holds. With some, the
                file must be about just these, with the same --assume, --zeno and --idle.
                """,
        footer = """
                Examples:
                  elea check fischer.tck --ltl 'G !(cs1 & cs2)' --evidence mutex.evidence
                  elea certify fischer.tck mutex.evidence --ltl 'G !(cs1 & cs2)'

                Exit status: 0 every verdict is proved, be it holds or violated; 2 bad input, or the evidence is
                rejected; 3 a verdict has no evidence that can be checked, or a limit was hit; 4 a bug in Elea.
                """)
final class CertifyCommand implements Subcommand {
    private Status status = Status.OK;

    private final OptionsDraft draft = new OptionsDraft(Options.defaults());

    @Mixin
    final PropertyOptions properties = new PropertyOptions(draft);

    @Parameters(index = "1", paramLabel = "EVIDENCE", description = "A file from `elea check --evidence`.")
    String evidenceFile = "";

    @Mixin
    final TimeOptions time = new TimeOptions(draft);

    @Override
    public void bind(ArgumentParser parser) {
        CertifyCommandBinding.bind(this, parser);
    }

    @Override
    public Status run(Reply reply, Console console) {
        Evidence saved = Evidence.read(Values.path(evidenceFile), draft.get(), new ProgressLine(console));
        Model model = properties.model().load(saved.constants(), draft.get(), console);
        try (ProgressLine progress = new ProgressLine(console)) {
            properties.select(saved, model).certify(model, draft.get(), progress, result -> {
                progress.erase();
                status = status.and(result.certified().orElse(false) ? Status.OK : Status.UNDECIDED);
                reply.result(result, Optional.empty());
            });
        }
        return reply.finish(status);
    }
}
