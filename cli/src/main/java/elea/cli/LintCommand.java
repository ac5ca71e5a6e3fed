package elea.cli;

import elea.api.Checker;
import elea.api.EleaException;
import elea.api.Linter;
import elea.api.Model;
import elea.api.Warning;
import java.util.List;
import java.util.Optional;

/** {@code elea lint}: the flaws of a model. */
final class LintCommand implements Command {
    private final Question question = new Question();
    private final ReportFile report = new ReportFile(question);
    private Status status = Status.OK;

    @Override
    public void declare(Arguments arguments) {
        arguments.describe("MODEL [OPTION...]", """
                Finds Zeno runs, timelocks, deadlocks, locations never reached, edges never taken, channels without
                a partner, and unused clocks and variables. Each finding has its source line, and a trace if there
                is one. A time limit is for each of the three searches.
                """, """
                Examples:
                  elea lint csmacd-original.tck
                  elea lint train-gate.xml --set N=4 --time-limit 30s --report flaws.html

                Exit status: 0 no finding; 1 a finding; 2 bad input, or a run-time error of the model;
                3 no finding, but a limit cut a search short; 4 a bug in Elea.
                """);
        question.declareModel(arguments);
        question.declareLimits(arguments);
        report.declare(arguments, "Write an HTML page with the findings, on which you can step through each trace.");
    }

    @Override
    public Status run(Reply reply, Console console) {
        Model model = question.load();
        report.open(new Checker(model, question.options()));
        List<Warning> unchecked;
        try (ProgressLine progress = new ProgressLine(console)) {
            unchecked = new Linter(model, question.options()).run(progress, flaw -> {
                progress.erase();
                status = Status.VIOLATED;
                reply.flaw(flaw);
                report.add(page -> page.add(flaw));
            });
        } catch (EleaException refusal) {
            throw report.saveWith(refusal);
        }
        for (Warning warning : unchecked) {
            status = status.and(Status.UNDECIDED);
            report.add(page -> page.addNote(warning.code(), warning.message(), Optional.empty()));
        }
        if (status == Status.OK) {
            report.add(page -> page.addNote("clean", "No findings", Optional.empty()));
        }
        report.save();
        return reply.finishLint(status, unchecked);
    }
}
