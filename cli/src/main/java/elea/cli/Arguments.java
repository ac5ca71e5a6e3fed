package elea.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The arguments that a command takes, each with the action that takes its value. Actions run in the order of the
 * command line, so the last of a repeated option wins and properties keep their order.
 *
 * <p>Picocli lays out the help but does not parse. Its class files are too old for the JVM's start-up archive, and
 * loading them takes longer than a small check.
 */
final class Arguments {
    /**
     * @param names none for an operand
     * @param label stands for the value in the help; empty for a flag
     */
    record Argument(List<String> names, String label, String help, Consumer<String> action) {}

    /** The label of an option whose value is itself a list of options, and so is taken whatever it looks like. */
    static final String OPTIONS = "OPTIONS";

    private final String command;
    private final List<Argument> all = new ArrayList<>();
    private final List<Argument> operands = new ArrayList<>();
    private final Map<String, Argument> options = new LinkedHashMap<>();
    private final Map<String, Enum<?>[]> choices = new HashMap<>();
    private int required;
    private String synopsis = "";
    private String before = "";
    private String after = "";

    /** @param command as it is typed, such as {@code elea check} */
    Arguments(String command) {
        this.command = command;
    }

    /** Sets the text of {@code --help} that comes before and after the options. */
    void describe(String synopsis, String before, String after) {
        this.synopsis = synopsis;
        this.before = before;
        this.after = after;
    }

    void operand(String label, String help, Consumer<String> action) {
        required++;
        optionalOperand(label, help, action);
    }

    void optionalOperand(String label, String help, Consumer<String> action) {
        operands.add(add(new Argument(List.of(), label, help, action)));
    }

    void option(String name, String label, String help, Consumer<String> action) {
        add(new Argument(List.of(name), label, help, action));
    }

    /** An option that takes one of the words of {@link Words#of(Enum)}. */
    <E extends Enum<E>> void choice(String name, E[] values, String help, Consumer<E> action) {
        choices.put(name, values);
        option(name, "WORD", help, word -> {
            List<String> words = wordsOf(name);
            int index = words.indexOf(word.toLowerCase(Locale.ROOT));
            if (index < 0) {
                throw new UsageException(name + " does not take `" + word + "`", "use " + Words.list(words, "or"));
            }
            action.accept(values[index]);
        });
    }

    /** The words that an option takes; none if it is no {@link #choice}. */
    List<String> wordsOf(String option) {
        List<String> words = new ArrayList<>();
        for (Enum<?> value : choices.getOrDefault(option, new Enum<?>[0])) {
            words.add(Words.of(value));
        }
        return words;
    }

    void flag(String help, Runnable action, String... names) {
        add(new Argument(List.of(names), "", help, value -> action.run()));
    }

    private Argument add(Argument argument) {
        all.add(argument);
        for (String name : argument.names()) {
            options.put(name, argument);
        }
        return argument;
    }

    /**
     * Runs the action of each argument, and returns the label of a required operand that is missing. A value follows its
     * option after a blank or {@code =}, and all words after {@code --} are operands.
     */
    Optional<String> parse(List<String> words) {
        int given = 0;
        boolean onlyOperands = false;
        for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            if (!onlyOperands && word.equals("--")) {
                onlyOperands = true;
            } else if (!onlyOperands && looksLikeOption(word)) {
                takeOption(word, rest);
            } else if (given < operands.size()) {
                operands.get(given++).action().accept(word);
            } else {
                throw new UsageException("unexpected argument `" + word + "`", placeFor(word));
            }
        }
        return given < required ? Optional.of(operands.get(given).label()) : Optional.empty();
    }

    private String placeFor(String word) {
        if (!options.containsKey("--ltl")) {
            return "put quotes around an argument that has blanks, or " + seeHelp();
        }
        return switch (word.substring(Math.max(0, word.lastIndexOf('.')))) {
            case ".ltl" -> "a file of formulas goes after --ltl-file";
            case ".q" -> "a file of queries goes after --queries";
            case ".hoa" -> "an automaton goes after --automaton";
            case ".tck", ".xml", ".xta" -> "a command takes one model; `elea batch` runs many";
            default -> "a formula goes after --ltl and a query after --query, each in quotes";
        };
    }

    /** Word processors turn two hyphens into a dash, which gets the suggestion of the real option. */
    private static boolean looksLikeOption(String word) {
        return word.length() > 1 && "-\u2013\u2014".indexOf(word.charAt(0)) >= 0 && !Character.isDigit(word.charAt(1));
    }

    private void takeOption(String word, Iterator<String> rest) {
        String name = nameIn(word);
        Argument option = options.get(name);
        if (option == null) {
            throw new UsageException(
                    "`" + command + "` has no option `" + name + "`",
                    Words.didYouMean(name, options.keySet()).orElse(seeHelp()));
        }
        boolean attached = name.length() < word.length();
        if (option.label().isEmpty()) {
            if (attached) {
                throw new UsageException(name + " takes no value", "write just " + name);
            }
            option.action().accept("");
            return;
        }
        String value = attached ? word.substring(name.length() + 1) : rest.hasNext() ? rest.next() : null;
        if (value == null || (!option.label().equals(OPTIONS) && options.containsKey(nameIn(value)))) {
            throw new UsageException(name + " needs a value", "write " + name + " " + option.label());
        }
        option.action().accept(value);
    }

    private static String nameIn(String word) {
        int equals = word.indexOf('=');
        return equals < 0 ? word : word.substring(0, equals);
    }

    String seeHelp() {
        return "see `" + command + " --help`";
    }

    HelpPage help() {
        return new HelpPage(command, synopsis, before, List.copyOf(all), after);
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
