package elea.cli.commands;

import elea.api.Checker;
import elea.api.EleaException;
import elea.api.Model;
import elea.api.Plan;
import elea.api.Property;
import elea.cli.options.Question;
import elea.cli.options.ReportFile;
import elea.cli.parse.ArgumentParser;
import elea.cli.parse.UsageException;
import elea.cli.parse.Values;
import elea.cli.reply.Reply;
import elea.cli.reply.Status;
import elea.cli.terminal.Console;
import elea.cli.terminal.ProgressLine;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code elea check}: a verdict for each property. */
@Command(name = "check", customSynopsis = "elea check MODEL [PROPERTY...] [OPTION...]", description = """
                Gives a verdict for each property, with a counterexample or witness. Properties may repeat and keep
                their order; without any, those inside the model or in the .ltl or .q file beside it are checked.
                The last of a repeated option wins. Only --zeno, --idle and --set can change a verdict; the other
                options default to the best sound choice.
                """, footer = """
                Examples:
                  elea check csmacd.tck --ltl 'G(Bus.Collision -> F Bus.Idle)'
                  elea check fischer.tck --assume 'GF P1.req' --ltl 'GF(cs1 | cs2 | cs3)'
                  elea check fischer.xta --set N=8 --query 'A[] not deadlock' --time-limit 90s

                Exit status: 0 all hold; 1 one is violated; 2 bad input, or a run-time error of the model;
                3 none is violated, but one is unknown or unsupported; 4 a bug in Elea.
                """)
final class CheckCommand implements Subcommand {
    private @Nullable Path evidence;
    private Status status = Status.OK;

    /** That of the result which comes next. */
    private Optional<Plan> plan = Optional.empty();

    @Mixin
    final Question question = new Question();

    @Option(names = "--evidence", paramLabel = "FILE", description = "Save a trace or a certificate for each verdict.")
    void evidence(String file) {
        evidence = Values.path(file);
    }

    @Option(names = "--certify", description = "Have each verdict confirmed by a small, independent checker.")
    boolean certify;

    @Option(names = "--explain-plan", description = "Before each search, print what will run, and why.")
    boolean explainPlan;

    private final ReportFile report = new ReportFile(question.model());

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Write an HTML page with the verdicts, on which you can step through each trace.")
    void report(String file) {
        report.name(file);
    }

    @Override
    public void bind(ArgumentParser parser) {
        CheckCommandBinding.bind(this, parser);
    }

    @Override
    public Status run(Reply reply, Console console) {
        Model model = question.model().load();
        List<Property> properties = question.properties().read(model);
        question.properties().noteIgnored(properties, reply);
        Checker checker = question.checker(model, question.options());
        report.open(checker);
        try (ProgressLine progress = new ProgressLine(console, (property, next) -> planned(property, next, reply))) {
            withEvidence(checker).check(properties, progress, result -> {
                progress.erase();
                status = status.and(Status.of(result.verdict()));
                reply.result(result, plan);
                plan = Optional.empty();
                report.add(properties, result);
            });
        } catch (EleaException refusal) {
            throw report.saveWith(refusal);
        }
        report.save();
        return reply.finish(status);
    }

    private void planned(String property, Plan next, Reply reply) {
        plan = Optional.of(next);
        if (explainPlan) {
            reply.explain(property, next);
        }
    }

    private Checker withEvidence(Checker checker) {
        if (evidence != null && question.model().reads(evidence)) {
            throw new UsageException(
                    "--evidence would overwrite `" + evidence + "`, which is being checked", "name another file");
        }
        if (evidence != null && report.isAt(evidence)) {
            throw new UsageException(
                    "--evidence and --report both name `" + evidence + "`", "give each a file of its own");
        }
        Checker saving = evidence == null ? checker : checker.savingEvidence(evidence);
        return certify ? saving.certifying() : saving;
    }
}
