package elea.cli.help;

import elea.cli.terminal.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What picocli's model says about a command, for {@code --help}, the man page and the completions. */
public final class HelpPage {
    /**
     * An option or an operand.
     *
     * @param names none for an operand
     * @param label stands for the value; empty for a flag
     * @param words the values that it takes, if it is a choice among some
     */
    record Argument(List<String> names, String label, String help, List<String> words) {}

    private final CommandSpec spec;

    /**
     * Takes over a model.
     *
     * @param order the names of its options in the order of the source, which reflection does not tell picocli
     */
    public HelpPage(CommandSpec spec, List<String> order) {
        this.spec = spec;
        List<OptionSpec> options = new ArrayList<>(spec.options());
        options.sort(Comparator.comparing(option -> order.indexOf(option.longestName())));
        for (OptionSpec option : options) {
            spec.remove(option).addOption(option);
        }
    }

    public String text() {
        spec.usageMessage()
                .sortOptions(false)
                .width(100)
                .longOptionsMaxWidth(26)
                .descriptionHeading("%n")
                .footerHeading("%n")
                .footer(String.join("\n", spec.usageMessage().footer()).stripTrailing());
        return new CommandLine(spec).setSeparator(" ").getUsageMessage(CommandLine.Help.Ansi.OFF);
    }

    String name() {
        return spec.name();
    }

    /** What follows the name of the command. */
    String synopsis() {
        return plain(spec.usageMessage().customSynopsis()).substring(("elea " + name() + " ").length());
    }

    /** The text above the arguments. */
    String before() {
        return plain(spec.usageMessage().description());
    }

    /** The text below them. */
    String after() {
        return plain(spec.usageMessage().footer());
    }

    /** The operands, and then the options. */
    List<Argument> arguments() {
        List<Argument> all = new ArrayList<>();
        spec.positionalParameters().forEach(operand -> all.add(argument(List.of(), operand)));
        spec.options().forEach(option -> all.add(argument(List.of(option.names()), option)));
        return all;
    }

    private static Argument argument(List<String> names, ArgSpec argument) {
        return new Argument(
                names,
                argument.arity().max() == 0 ? "" : argument.paramLabel(),
                plain(argument.description()),
                argument.type().isEnum() ? Words.of((Enum<?>[]) argument.type().getEnumConstants()) : List.of());
    }

    /** Picocli takes its texts as format strings. */
    private static String plain(String[] lines) {
        return String.join("\n", lines).replace("%%", "%");
    }
}
