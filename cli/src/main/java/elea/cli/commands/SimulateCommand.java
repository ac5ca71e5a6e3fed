package elea.cli.commands;

import elea.api.Checker;
import elea.api.EleaException;
import elea.api.Evidence;
import elea.api.Model;
import elea.api.Options;
import elea.api.Simulation;
import elea.api.Trace;
import elea.cli.json.JsonReply;
import elea.cli.options.ModelOptions;
import elea.cli.options.ReportFile;
import elea.cli.parse.ArgumentParser;
import elea.cli.parse.UsageException;
import elea.cli.parse.Values;
import elea.cli.reply.Reply;
import elea.cli.reply.Status;
import elea.cli.simulate.RandomRun;
import elea.cli.simulate.SimulationHistory;
import elea.cli.simulate.SimulationShell;
import elea.cli.terminal.Console;
import elea.cli.terminal.Output;
import elea.cli.terminal.ProgressLine;
import elea.cli.terminal.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code elea simulate}: one behaviour, chosen by hand, at random, or by a saved trace. */
@Command(
        name = "simulate",
        customSynopsis = "elea simulate MODEL [OPTION...]",
        description = """
                Lists the possible steps with their windows of delay, and reads what to do from standard input:
                """ + SimulationShell.COMMANDS,
        footer = """
                Examples:
                  elea simulate csmacd.tck
                  elea simulate csmacd.tck --random 50 --seed 7 --report run.html
                  elea check csmacd.tck --evidence bus.evidence; elea simulate csmacd.tck --trace bus.evidence

                Exit status: 0; 2 bad input, or a run-time error of the model under --random; 4 a bug in Elea.
                """)
final class SimulateCommand implements Subcommand {
    private int randomSteps = -1;
    private long seed;
    private @Nullable Path evidence;
    private int nth = 1;
    private volatile @Nullable SimulationHistory history;

    @Mixin
    final ModelOptions source = new ModelOptions();

    @Option(
            names = "--random",
            paramLabel = "STEPS",
            description = "Ask nothing: take so many steps at random, and print the trace.")
    void random(String text) {
        randomSteps = (int) Values.whole("--random", text, 0, RandomRun.MOST_STEPS);
    }

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same random steps.")
    void seed(String text) {
        seed = Values.whole("--seed", text, Long.MIN_VALUE, Long.MAX_VALUE);
    }

    @Option(
            names = "--trace",
            paramLabel = "FILE",
            description = "Walk a trace that `elea check --evidence` has saved.")
    void trace(String file) {
        evidence = Values.path(source.input(file));
    }

    @Option(
            names = "--nth",
            paramLabel = "N",
            description = "Which of the file's traces to walk. The default is the first.")
    void nth(String text) {
        nth = (int) Values.whole("--nth", text, 1, Integer.MAX_VALUE);
    }

    private final ReportFile report = new ReportFile(source);

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "At the end, write an HTML page with the steps that were taken.")
    void report(String file) {
        report.name(file);
    }

    @Override
    public void bind(ArgumentParser parser) {
        SimulateCommandBinding.bind(this, parser);
    }

    @Override
    public void abandon(Console console) {
        // Only then is the simulation not in use.
        if (history != null && console.isAwaitingInput()) {
            note(history.state().trace());
        }
        report.abandon(console);
    }

    @Override
    public Status run(Reply reply, Console console) {
        if (randomSteps >= 0 && evidence != null) {
            throw new UsageException("--random and --trace each choose the steps", "leave one of them out");
        } else if (randomSteps < 0 && reply instanceof JsonReply) {
            throw new UsageException("stepping by hand has no JSON form", "add --random STEPS");
        }
        report.reserve();
        Options unlimited = Options.defaults();
        Evidence saved = evidence == null ? null : Evidence.read(evidence, unlimited, new ProgressLine(console));
        Model model = source.load(saved == null ? Map.of() : saved.constants(), unlimited, console);
        report.open(new Checker(model, unlimited));
        List<Simulation> starts = Simulation.start(model);
        if (starts.isEmpty()) {
            throw new UsageException("the model has no initial state", "`elea lint` shows which invariant to look at");
        }
        Random random = new Random(new SplittableRandom(seed).nextLong());
        if (randomSteps >= 0) {
            return runAtRandom(starts.get(random.nextInt(starts.size())), random, reply, console);
        }
        Trace followed = saved == null ? null : choose(saved.traces(model), console.out());
        history = new SimulationHistory(starts, followed);
        note(new SimulationShell(history, random, console).run().trace());
        report.save(console);
        return Status.OK;
    }

    private Trace choose(List<Evidence.SavedTrace> traces, Output out) {
        if (nth > traces.size()) {
            throw new UsageException(
                    "`" + evidence + "` has " + Words.count(traces.size(), "trace"),
                    traces.isEmpty() ? "only a violation or a witness has one" : "use --nth 1 to " + traces.size());
        }
        Evidence.SavedTrace chosen = traces.get(nth - 1);
        out.line("Trace " + nth + " of " + traces.size() + ": " + Words.of(chosen.verdict()) + "  "
                + chosen.name().map(name -> name + ": ").orElse("") + Words.oneLine(chosen.property()));
        return chosen.trace();
    }

    private Status runAtRandom(Simulation start, Random random, Reply reply, Console console) {
        RandomRun run;
        try {
            run = RandomRun.of(start, randomSteps, random, console::isInterrupted);
        } catch (EleaException error) {
            throw report.saveWith(error, console);
        }
        note(run.trace());
        report.save(console);
        return reply.simulation(run.trace(), run.stop());
    }

    private void note(Trace trace) {
        report.add(page -> page.addNote(
                "simulation",
                randomSteps < 0 ? "Steps chosen by hand" : "Random steps from the seed " + seed,
                Optional.of(trace)));
    }
}
