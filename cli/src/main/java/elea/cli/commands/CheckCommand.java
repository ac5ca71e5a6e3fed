package elea.cli.commands;

import elea.api.Checker;
import elea.api.EleaException;
import elea.api.LimitException;
import elea.api.Model;
import elea.api.OutputFile;
import elea.api.Plan;
import elea.api.Property;
import elea.api.Result;
import elea.api.Statistics;
import elea.api.Verdict;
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
    private volatile @Nullable OutputFile evidenceFile;
    private volatile Status status = Status.OK;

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
    public Status statusSoFar() {
        return status;
    }

    @Override
    public void abandon(Console console) {
        if (evidenceFile != null) {
            evidenceFile.abandon();
        }
        report.abandon(console);
    }

    @Override
    public Status run(Reply reply, Console console) {
        reserveOutputs();
        console.limitTraces(question.options().timeLimit());
        Model model;
        try {
            model = question.model().load(question.options(), console);
        } catch (LimitException limit) {
            List<Property> given =
                    console.isInterrupted() ? List.of() : question.properties().given();
            if (given.isEmpty()) {
                throw limit;
            }
            return answerUnknown(given, limit, reply);
        }
        List<Property> properties = question.properties().read(model);
        question.properties().noteIgnored(properties, reply);
        Checker checker = question.checker(model, question.options());
        report.open(checker);
        try (ProgressLine progress = new ProgressLine(console, (property, next) -> planned(property, next, reply))) {
            withEvidence(checker).check(properties, progress, result -> {
                progress.erase();
                status = status.and(Status.of(result.verdict()));
                report.add(properties, result);
                reply.result(result, plan);
                plan = Optional.empty();
            });
        } catch (EleaException refusal) {
            throw report.saveWith(refusal, console);
        }
        report.save(console);
        return reply.finish(status);
    }

    private void planned(String property, Plan next, Reply reply) {
        plan = Optional.of(next);
        if (explainPlan) {
            reply.explain(property, next);
        }
    }

    private void reserveOutputs() {
        report.reserve();
        if (evidence != null) {
            OutputFile place = OutputFile.forEvidence(evidence, question.model().inputs());
            if (report.isAt(place)) {
                throw new UsageException(
                        "--evidence and --report both name `" + evidence + "`", "give each a file of its own");
            }
            evidenceFile = place;
        }
    }

    private Status answerUnknown(List<Property> properties, LimitException limit, Reply reply) {
        for (Property property : properties) {
            Result unknown = new Result(
                    property.text(),
                    property.name(),
                    Verdict.UNKNOWN,
                    Optional.empty(),
                    Optional.ofNullable(limit.getMessage()),
                    List.of(),
                    Optional.empty(),
                    new Statistics(0, 0, 0, 0, 0),
                    certify ? Optional.of(false) : Optional.empty());
            reply.result(unknown, Optional.empty());
        }
        return reply.finish(Status.UNDECIDED);
    }

    private Checker withEvidence(Checker checker) {
        Checker saving = evidenceFile == null ? checker : checker.savingEvidence(evidenceFile);
        return certify ? saving.certifying() : saving;
    }
}
