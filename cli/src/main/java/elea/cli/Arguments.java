package elea.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * The arguments that a command takes, each with the action that takes its value. Actions run in the order of the
 * command line, so the last of a repeated option wins and properties keep their order.
 *
 * <p>This uses picocli's builders: its annotations cost every start a round of reflection and proxy generation.
 */
final class Arguments {
    static {
        // Values are converted here, so picocli need not look for its converters by reflection.
        System.setProperty("picocli.converters.excludes", ".*");
    }

    private final CommandSpec spec = CommandSpec.create().interpolateVariables(false);
    private final IdentityHashMap<ArgSpec, Consumer<String>> actions = new IdentityHashMap<>();
    private final List<String> required = new ArrayList<>();

    /** @param name the command as it is typed, such as {@code elea check} */
    Arguments(String name) {
        spec.name(name);
        spec.usageMessage().sortOptions(false).width(100).longOptionsMaxWidth(26);
    }

    /** Sets the text of {@code --help} that comes before and after the options. */
    void describe(String synopsis, String before, String after) {
        spec.usageMessage()
                .customSynopsis(spec.name() + " " + synopsis)
                .description(lines("\n" + before))
                .footer(lines("\n" + after.stripTrailing()));
    }

    void operand(String label, String help, Consumer<String> action) {
        required.add(label);
        optionalOperand(label, help, action);
    }

    void optionalOperand(String label, String help, Consumer<String> action) {
        add(
                PositionalParamSpec.builder()
                        .index(Integer.toString(spec.positionalParameters().size()))
                        .arity("0..1")
                        .paramLabel(label)
                        .hideParamSyntax(true)
                        .type(String.class)
                        .description(help)
                        .build(),
                action);
    }

    void option(String name, String label, String help, Consumer<String> action) {
        add(valued(name, label, help).build(), action);
    }

    /** An option whose value is itself a list of options, and so is taken whatever it looks like. */
    void optionOfOptions(String name, String label, String help, Consumer<String> action) {
        add(
                valued(name, label, help)
                        .preprocessor((rest, command, option, info) -> {
                            if (!rest.isEmpty()) {
                                rest.push(" " + rest.pop());
                            }
                            return false;
                        })
                        .build(),
                action);
    }

    /** An option that takes one of the words of {@link Words#of(Enum)}. */
    <E extends Enum<E>> void choice(String name, E[] values, String help, Consumer<E> action) {
        List<String> words = new ArrayList<>();
        for (E value : values) {
            words.add(Words.of(value));
        }
        option(name, "WORD", help, word -> {
            int index = words.indexOf(word.toLowerCase(Locale.ROOT));
            if (index < 0) {
                throw new UsageException(name + " does not take `" + word + "`", "use " + Words.list(words, "or"));
            }
            action.accept(values[index]);
        });
    }

    void flag(String help, Runnable action, String... names) {
        add(
                OptionSpec.builder(names)
                        .type(boolean.class)
                        .arity("0")
                        .description(help)
                        .build(),
                value -> action.run());
    }

    private static OptionSpec.Builder valued(String name, String label, String help) {
        return OptionSpec.builder(name)
                .paramLabel(label)
                .type(String.class)
                .arity("1")
                .description(help);
    }

    private void add(ArgSpec argument, Consumer<String> action) {
        spec.add(argument);
        actions.put(argument, action);
    }

    /** Runs the action of each argument, and returns the label of a required operand that is missing. */
    Optional<String> parse(List<String> words) {
        ParseResult parsed;
        try {
            parsed = commandLine().parseArgs(words.toArray(new String[0]));
        } catch (CommandLine.UnmatchedArgumentException e) {
            throw unmatched(e);
        } catch (CommandLine.MissingParameterException e) {
            ArgSpec lacking = e.getMissing().get(0);
            String name = lacking instanceof OptionSpec option ? option.longestName() : spec.name();
            throw new UsageException(name + " needs a value", "write " + name + " " + lacking.paramLabel());
        } catch (ParameterException e) {
            throw new UsageException(String.valueOf(e.getMessage()), seeHelp());
        }
        IdentityHashMap<ArgSpec, Iterator<String>> values = new IdentityHashMap<>();
        for (ArgSpec argument : parsed.matchedArgs()) {
            Iterator<String> own =
                    values.computeIfAbsent(argument, key -> key.stringValues().iterator());
            Objects.requireNonNull(actions.get(argument)).accept(own.hasNext() ? own.next() : "");
        }
        int given = parsed.matchedPositionals().size();
        return given < required.size() ? Optional.of(required.get(given)) : Optional.empty();
    }

    private UsageException unmatched(CommandLine.UnmatchedArgumentException e) {
        String word = e.getUnmatched().get(0);
        if (word.length() > 1 && word.startsWith("-")) {
            String name = word.contains("=") ? word.substring(0, word.indexOf('=')) : word;
            return new UsageException(
                    "`" + spec.name() + "` has no option `" + name + "`",
                    Words.didYouMean(name, spec.optionsMap().keySet()).orElse(seeHelp()));
        }
        return new UsageException(
                "unexpected argument `" + word + "`",
                spec.optionsMap().containsKey("--ltl")
                        ? "a formula goes after --ltl and a query after --query, each in quotes"
                        : "put quotes around an argument that has blanks, or " + seeHelp());
    }

    String seeHelp() {
        return "see `" + spec.name() + " --help`";
    }

    String help() {
        return commandLine().setSeparator(" ").getUsageMessage(CommandLine.Help.Ansi.OFF);
    }

    private CommandLine commandLine() {
        return new CommandLine(spec).setOverwrittenOptionsAllowed(true).setExpandAtFiles(false);
    }

    /** Picocli takes the texts around the options as format strings. */
    private static String lines(String text) {
        return text.replace("\n", "%n");
    }

    static Path path(String text) {
        try {
            if (!text.isEmpty()) {
                return Path.of(text);
            }
        } catch (InvalidPathException e) {
            throw new UsageException(
                    "`" + text + "` is no file name", e.getReason().toLowerCase(Locale.ROOT));
        }
        throw new UsageException("a file name is empty", "check the quotes and variables of the command line");
    }
}
