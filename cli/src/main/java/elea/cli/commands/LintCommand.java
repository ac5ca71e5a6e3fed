package elea.cli.commands;

import elea.api.Checker;
import elea.api.EleaException;
import elea.api.Linter;
import elea.api.Model;
import elea.api.Options;
import elea.api.Warning;
import elea.cli.options.LimitOptions;
import elea.cli.options.ModelOptions;
import elea.cli.options.OptionsDraft;
import elea.cli.options.ReportFile;
import elea.cli.parse.ArgumentParser;
import elea.cli.reply.Reply;
import elea.cli.reply.Status;
import elea.cli.terminal.Console;
import elea.cli.terminal.ProgressLine;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code elea lint}: the flaws of a model. */
@Command(name = "lint", customSynopsis = "elea lint MODEL [OPTION...]", description = """
                Finds Zeno runs, timelocks, deadlocks, locations never reached, edges never taken, channels without
                a partner, and unused clocks and variables. Each finding has its source line, and a trace if there
                is one. A time limit is for each of the three searches.
                """, footer = """
                Examples:
                  elea lint csmacd-original.tck
                  elea lint train-gate.xml --set N=4 --time-limit 30s --report flaws.html

                Exit status: 0 no finding; 1 a finding; 2 bad input, or a run-time error of the model;
                3 no finding, but a limit cut a search short; 4 a bug in Elea.
                """)
final class LintCommand implements Subcommand {
    private volatile Status status = Status.OK;

    private final OptionsDraft draft = new OptionsDraft(Options.defaults());

    @Mixin
    final ModelOptions source = new ModelOptions();

    @Mixin
    final LimitOptions limits = new LimitOptions(draft);

    private final ReportFile report = new ReportFile(source);

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Write an HTML page with the findings, on which you can step through each trace.")
    void report(String file) {
        report.name(file);
    }

    @Override
    public void bind(ArgumentParser parser) {
        LintCommandBinding.bind(this, parser);
    }

    @Override
    public Status statusSoFar() {
        return status;
    }

    @Override
    public void abandon(Console console) {
        report.abandon(console);
    }

    @Override
    public Status run(Reply reply, Console console) {
        report.reserve();
        console.limitTraces(draft.get().timeLimit());
        Model model = source.load(draft.get(), console);
        report.open(new Checker(model, draft.get()));
        List<Warning> unchecked;
        try (ProgressLine progress = new ProgressLine(console)) {
            unchecked = new Linter(model, draft.get()).run(progress, flaw -> {
                progress.erase();
                status = Status.VIOLATED;
                report.add(page -> page.add(flaw));
                reply.flaw(flaw);
            });
        } catch (EleaException refusal) {
            throw report.saveWith(refusal, console);
        }
        for (Warning warning : unchecked) {
            status = status.and(Status.UNDECIDED);
            report.add(page -> page.addNote(warning.code(), warning.message(), Optional.empty()));
        }
        if (status == Status.OK) {
            report.add(page -> page.addNote("clean", "No findings", Optional.empty()));
        }
        report.save(console);
        return reply.finishLint(status, unchecked);
    }
}
