package elea.cli.commands;

import elea.api.EleaException;
import elea.api.LimitException;
import elea.cli.help.HelpPage;
import elea.cli.json.JsonReply;
import elea.cli.options.StandardOptions;
import elea.cli.options.StandardOptionsBinding;
import elea.cli.parse.ArgumentParser;
import elea.cli.parse.UsageException;
import elea.cli.reply.Failure;
import elea.cli.reply.Reply;
import elea.cli.reply.Status;
import elea.cli.terminal.Console;
import elea.cli.terminal.Words;
import elea.cli.text.TextReply;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** Runs one command line, from its words to its reply and status. Nothing that goes wrong gets past this class. */
public final class Commands implements Console.Fallback {
    static final List<String> NAMES =
            List.of("check", "compare", "translate", "certify", "lint", "simulate", "example", "batch");

    public static final String HELP = """
            Usage: elea COMMAND [ARGUMENT...]

            Elea checks LTL formulas and UPPAAL queries on networks of timed automata.

            Commands:
              check MODEL [PROPERTY...]   Give verdicts, with a counterexample or witness.
              compare MODEL PROPERTY      Run several algorithms on one question, as a table.
              translate FORMULA           Print the automaton of an LTL formula.
              certify MODEL EVIDENCE      Check saved traces and certificates.
              lint MODEL                  Find timelocks, deadlocks, Zeno runs and parts that play no role.
              simulate MODEL              Step by hand, at random, or along a saved trace.
              example [NAME [SIZE]]       List the examples, or print one at any size.
              batch FILE|-                Run one command line after another, with a line of JSON for each.

            Every command takes --json and --help. `elea --version` prints the version.

            Examples:
              elea example fischer 4 > fischer.tck
              elea check fischer.tck --ltl 'G !(cs1 & cs2)' --ltl 'G(P1.req -> F cs1)' --report fischer.html
              elea lint fischer.tck

            Exit status: 0 all hold; 1 one is violated; 2 bad input, or a run-time error of the model;
            3 none is violated, but one is unknown or unsupported; 4 a bug in Elea.
            """;

    private final Console console;
    private final Reply reply;
    private final boolean inBatch;

    /** That of the earlier lines of a batch. */
    private final Status earlier;

    private volatile @Nullable Subcommand running;

    private Commands(List<String> words, Console console, boolean inBatch, Status earlier) {
        this.console = console;
        this.inBatch = inBatch;
        this.earlier = earlier;
        // Looked for before parsing, since a command line that cannot be parsed is answered in JSON too.
        reply = inBatch || hasFlag(words, "--json") ? new JsonReply(console.out()) : new TextReply(console);
    }

    public static Status run(List<String> words, Console console) {
        Status status = new Commands(words, console, false, Status.OK).answer(words);
        Optional<String> lost = console.out().failure();
        if (lost.isPresent()) {
            new TextReply(console)
                    .fail(Failure.of(Status.BAD_INPUT, "cannot write the output: " + lost.get(), "send it elsewhere"));
            return status.and(Status.BAD_INPUT);
        }
        return status;
    }

    static Status runInBatch(List<String> words, Console console, Status earlier) {
        return new Commands(words, console, true, earlier).answer(words);
    }

    private Status answer(List<String> words) {
        Console.Fallback outer = console.fallback();
        console.setFallback(this);
        console.limitTraces(Optional.empty());
        Status status = attempt(reply, () -> dispatch(words));
        console.out().flush();
        console.setFallback(outer);
        return status;
    }

    @Override
    public int exitStatus() {
        return earlier.and(statusIfInterrupted()).code();
    }

    private Status statusIfInterrupted() {
        Subcommand command = running;
        return Status.UNDECIDED.and(command == null ? Status.OK : command.statusSoFar());
    }

    @Override
    public void abandon() {
        Subcommand command = running;
        try {
            if (command != null) {
                command.abandon(console);
            }
        } catch (RuntimeException unsaved) {
            new TextReply(console).note(String.valueOf(unsaved.getMessage()));
        }
        if (!console.isAwaitingInput()) {
            reply.fail(Failure.interrupted(statusIfInterrupted()));
            console.out().flush();
        }
    }

    private static boolean hasFlag(List<String> words, String flag) {
        int at = words.indexOf(flag);
        return at >= 0 && !words.subList(0, at).contains("--");
    }

    /** Does some work, and ends the reply with whatever stops it. */
    static Status attempt(Reply reply, Supplier<Status> work) {
        try {
            return work.get();
        } catch (RuntimeException | Error thrown) {
            Failure failure = Failure.of(thrown);
            reply.fail(failure);
            return failure.status();
        }
    }

    private Status dispatch(List<String> words) {
        List<String> rest = new ArrayList<>(words);
        while (!rest.isEmpty() && rest.get(0).equals("--json")) {
            rest.remove(0);
        }
        if (rest.isEmpty()) {
            throw new UsageException(
                    "no command is given", "use " + Words.list(NAMES, "or") + ", or see `elea --help`");
        }
        String name = rest.remove(0);
        return switch (name) {
            case "help", "--help", "-h" ->
                !rest.isEmpty() && NAMES.contains(rest.get(0))
                        ? dispatch(List.of(rest.get(0), "--help"))
                        : reply.text(HELP);
            case "--version", "-V" -> reply.text(version());
            default -> execute(name, rest);
        };
    }

    /** The help of every command. */
    public static List<HelpPage> helpPages() {
        return NAMES.stream().map(Commands::helpPage).toList();
    }

    private static HelpPage helpPage(String name) {
        Subcommand command = command(name);
        StandardOptions standard = new StandardOptions();
        return new HelpPage(
                model(command, standard), parser(name, command, standard).optionNames());
    }

    /** What the annotations say, as picocli reads them. */
    static CommandSpec model(Subcommand command, StandardOptions standard) {
        return CommandSpec.forAnnotatedObject(command).addMixin("standard", CommandSpec.forAnnotatedObject(standard));
    }

    /** What the annotations say, as the build has compiled them. */
    static ArgumentParser parser(String name, Subcommand command, StandardOptions standard) {
        ArgumentParser parser = new ArgumentParser("elea " + name);
        command.bind(parser);
        StandardOptionsBinding.bind(standard, parser);
        return parser;
    }

    private Status execute(String name, List<String> words) {
        if (inBatch && name.equals("batch")) {
            throw new UsageException("a batch cannot start another", "put the lines of both in one file");
        }
        Subcommand command = command(name);
        // Help is given whatever else is wrong with the line.
        if (hasFlag(words, "--help") || hasFlag(words, "-h")) {
            return reply.text(helpPage(name).text());
        }
        if (hasFlag(words, "--version")) {
            return reply.text(version());
        }
        ArgumentParser parser = parser(name, command, new StandardOptions());
        Optional<String> missing = parser.parse(words);
        if (missing.isPresent()) {
            throw new UsageException(
                    "`elea " + name + "` needs " + (missing.get().startsWith("E") ? "an " : "a ") + missing.get(),
                    parser.seeHelp());
        }
        running = command;
        try {
            return command.run(reply, console);
        } catch (EleaException | LimitException stop) {
            // Ctrl-C also ends an outside translator, whose failure is then no fault of the input.
            if (console.isInterrupted() && Failure.of(stop).trace().isEmpty()) {
                abandon();
                return statusIfInterrupted();
            }
            throw stop;
        }
    }

    static Subcommand command(String name) {
        return switch (name) {
            case "check" -> new CheckCommand();
            case "compare" -> new CompareCommand();
            case "translate" -> new TranslateCommand();
            case "certify" -> new CertifyCommand();
            case "lint" -> new LintCommand();
            case "simulate" -> new SimulateCommand();
            case "example" -> new ExampleCommand();
            case "batch" -> new BatchCommand();
            default ->
                throw new UsageException(
                        "there is no command `" + name + "`",
                        Words.didYouMean(name, NAMES).orElse("start with " + Words.list(NAMES, "or")));
        };
    }

    public static String version() {
        try (InputStream in = Commands.class.getResourceAsStream("/elea/cli/version.properties")) {
            Properties properties = new Properties();
            properties.load(in);
            return "elea " + properties.getProperty("version") + "\n";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
