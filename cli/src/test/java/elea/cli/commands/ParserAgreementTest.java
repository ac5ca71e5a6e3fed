package elea.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import elea.cli.options.StandardOptions;
import elea.cli.parse.ShellWords;
import elea.cli.parse.UsageException;
import elea.cli.terminal.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The generated parser against picocli's own, which reads the same annotations by reflection. */
class ParserAgreementTest {
    private static final int LINES = 150;

    /** Values that the options with these labels take. Any other option takes any text. */
    private static final Map<String, List<String>> VALUES = Map.of(
            "N", List.of("1", "7"),
            "STEPS", List.of("0", "50"),
            "TIME", List.of("90s", "1.5m"),
            "SIZE", List.of("512m", "4g"),
            "NAME=VALUE", List.of("N=5", "N=-2", "on=true"),
            "none", List.of("none"),
            "OPTIONS", List.of("default", "--seed=3", "--bounds lazy"));

    private static final List<String> TEXTS = List.of("a.tck", "G (a -> F b)", "x=1", "-", "-3", "@file", "'q'");

    /** What a command line has filled in. */
    private record Parsed(Subcommand command, StandardOptions standard) {
        Parsed(String name) {
            this(Commands.command(name), new StandardOptions());
        }
    }

    static List<String> commands() {
        return Commands.NAMES;
    }

    @ParameterizedTest
    @MethodSource("commands")
    void bothKnowTheSameOptions(String name) {
        Parsed blank = new Parsed(name);
        CommandSpec model = Commands.model(blank.command(), blank.standard());
        assertThat(model.name()).isEqualTo(name);
        assertThat(Commands.parser(name, blank.command(), blank.standard()).optionNames())
                .containsExactlyInAnyOrderElementsOf(model.optionsMap().keySet());
    }

    @ParameterizedTest
    @MethodSource("commands")
    void bothRefuseALineOrFillInTheSame(String name) {
        Parsed blank = new Parsed(name);
        CommandSpec model = Commands.model(blank.command(), blank.standard());
        Random random = new Random(name.hashCode());
        int accepted = 0;
        for (int i = 0; i < LINES; i++) {
            List<String> words = line(model, random);
            Optional<Parsed> actual = generated(name, words);
            assertThat(actual)
                    .as("%s %s", name, words)
                    .usingRecursiveComparison()
                    .withEqualsForType(Path::equals, Path.class)
                    .isEqualTo(byPicocli(name, words));
            accepted += actual.isPresent() ? 1 : 0;
        }
        assertThat(accepted).isBetween(LINES / 4, LINES - LINES / 10);
    }

    /** Picocli would take these slips for a value or a file name. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.tck --certify=false | --certify takes no value
            \u2013certify         | `elea check` has no option `\u2013certify`
            """)
    void theGeneratedParserAloneRefuses(String line, String message) {
        List<String> words = ShellWords.split(line);
        assertThat(byPicocli("check", words)).isPresent();
        Parsed parsed = new Parsed("check");
        assertThatThrownBy(() -> Commands.parser("check", parsed.command(), parsed.standard())
                        .parse(words))
                .hasMessage(message);
    }

    /** Some options and the operands in any order, now and then with a mistake. */
    private static List<String> line(CommandSpec model, Random random) {
        // Help is given before any parsing.
        List<OptionSpec> options = model.options().stream()
                .filter(option -> !option.usageHelp())
                .sorted(Comparator.comparing(OptionSpec::longestName))
                .toList();
        List<List<String>> parts = new ArrayList<>();
        for (int i = random.nextInt(6); i > 0; i--) {
            parts.add(use(pick(options, random), random));
        }
        int operands = random.nextInt(5) == 0
                ? random.nextInt(4)
                : model.positionalParameters().size();
        boolean afterSeparator = random.nextInt(5) == 0;
        for (int i = 0; i < operands && !afterSeparator; i++) {
            parts.add(random.nextInt(parts.size() + 1), List.of(pick(TEXTS, random)));
        }
        if (random.nextInt(8) == 0) {
            parts.add(random.nextInt(parts.size() + 1), List.of("--no-such-option"));
        }
        List<String> words = new ArrayList<>();
        parts.forEach(words::addAll);
        if (afterSeparator) {
            words.add("--");
            for (int i = 0; i < operands; i++) {
                words.add(pick(List.of("a.tck", "--json"), random));
            }
        } else if (random.nextInt(8) == 0) {
            words.add(pick(options, random).longestName());
        }
        return words;
    }

    private static List<String> use(OptionSpec option, Random random) {
        String name = option.longestName();
        if (option.arity().max() == 0) {
            return List.of(name);
        }
        List<String> values = option.type().isEnum()
                ? Words.of((Enum<?>[]) option.type().getEnumConstants())
                : VALUES.getOrDefault(option.paramLabel(), TEXTS);
        String value = pick(random.nextInt(15) == 0 ? List.of("nonsense", "--json") : values, random);
        return random.nextBoolean() ? List.of(name, value) : List.of(name + "=" + value);
    }

    private static <T> T pick(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }

    private static Optional<Parsed> generated(String name, List<String> words) {
        Parsed parsed = new Parsed(name);
        try {
            Optional<String> missing =
                    Commands.parser(name, parsed.command(), parsed.standard()).parse(words);
            return missing.isEmpty() ? Optional.of(parsed) : Optional.empty();
        } catch (UsageException refusal) {
            return Optional.empty();
        }
    }

    private static Optional<Parsed> byPicocli(String name, List<String> words) {
        Parsed parsed = new Parsed(name);
        CommandSpec model = Commands.model(parsed.command(), parsed.standard());
        CommandLine picocli = new CommandLine(model)
                .setOverwrittenOptionsAllowed(true)
                .setExpandAtFiles(false)
                .setPosixClusteredShortOptionsAllowed(false);
        model.options().stream().map(OptionSpec::type).filter(Class::isEnum).forEach(type -> spell(picocli, type));
        try {
            picocli.parseArgs(words.toArray(new String[0]));
            return Optional.of(parsed);
        } catch (CommandLine.ParameterException refusal) {
            return Optional.empty();
        }
    }

    private static <T> void spell(CommandLine picocli, Class<T> type) {
        T[] constants = type.getEnumConstants();
        picocli.registerConverter(
                type, word -> constants[Words.of((Enum<?>[]) constants).indexOf(word)]);
    }
}
