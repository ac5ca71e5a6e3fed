package elea.cli.parse;

import elea.cli.terminal.Words;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Parses the command line of one command. It is told of the arguments only by the bindings, which the build generates
 * from picocli's annotations. Actions run in the order of the command line, so the last of a repeated option wins and
 * properties keep their order.
 */
public final class ArgumentParser {
    /**
     * An option or an operand.
     *
     * @param label stands for the value; empty for a flag
     * @param verbatim whether the value is taken even if it names an option
     */
    private record Argument(String label, boolean verbatim, Consumer<String> action) {}

    private final String command;
    private final List<Argument> operands = new ArrayList<>();
    private final Map<String, Argument> options = new LinkedHashMap<>();
    private int required;

    /** A parser for a command as it is typed, such as {@code elea check}. */
    public ArgumentParser(String command) {
        this.command = command;
    }

    /** Requires that no optional operand has been added. */
    public void operand(int index, String label, Consumer<String> action) {
        assert required == operands.size();
        required++;
        optionalOperand(index, label, action);
    }

    /** Requires that exactly the operands before it have been added. */
    public void optionalOperand(int index, String label, Consumer<String> action) {
        assert index == operands.size();
        operands.add(new Argument(label, false, action));
    }

    public void option(List<String> names, String label, Consumer<String> action) {
        add(names, new Argument(label, false, action));
    }

    /** An option that takes the next word as {@link Verbatim} does. */
    public void verbatimOption(List<String> names, String label, Consumer<String> action) {
        add(names, new Argument(label, true, action));
    }

    /** An option that takes one of the words of {@link Words#of(Enum)}. */
    public <E extends Enum<E>> void choice(List<String> names, String label, E[] values, Consumer<E> action) {
        option(names, label, word -> action.accept(Values.choice(names.get(0), word, values)));
    }

    public void flag(List<String> names, Runnable action) {
        option(names, "", value -> action.run());
    }

    private void add(List<String> names, Argument option) {
        for (String name : names) {
            assert !options.containsKey(name) : name;
            options.put(name, option);
        }
    }

    /** The names of all options, in the order of the source. */
    public List<String> optionNames() {
        return List.copyOf(options.keySet());
    }

    /**
     * Runs the action of each argument, and returns the label of a required operand that is missing. A value follows its
     * option after a blank or {@code =}, and all words after {@code --} are operands.
     */
    public Optional<String> parse(List<String> words) {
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
        if (value == null || (!option.verbatim() && options.containsKey(nameIn(value)))) {
            throw new UsageException(name + " needs a value", "write " + name + " " + option.label());
        }
        option.action().accept(value);
    }

    private static String nameIn(String word) {
        int equals = word.indexOf('=');
        return equals < 0 ? word : word.substring(0, equals);
    }

    public String seeHelp() {
        return "see `" + command + " --help`";
    }
}
