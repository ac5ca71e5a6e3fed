package elea.cli;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * What {@code --help} says about a command.
 *
 * @param before the text above the arguments
 * @param after the text below them
 */
record HelpPage(String command, String synopsis, String before, List<Arguments.Argument> arguments, String after) {
    String text() {
        CommandSpec spec = CommandSpec.create().interpolateVariables(false);
        spec.usageMessage()
                .sortOptions(false)
                .width(100)
                .longOptionsMaxWidth(26)
                .customSynopsis(command + " " + synopsis)
                .description(lines("\n" + before))
                .footer(lines("\n" + after.stripTrailing()));
        for (Arguments.Argument argument : arguments) {
            if (argument.names().isEmpty()) {
                spec.addPositional(PositionalParamSpec.builder()
                        .paramLabel(argument.label())
                        .hideParamSyntax(true)
                        .description(argument.help())
                        .build());
            } else {
                spec.addOption(OptionSpec.builder(argument.names().toArray(new String[0]))
                        .paramLabel(argument.label())
                        .type(argument.label().isEmpty() ? boolean.class : String.class)
                        .description(argument.help())
                        .build());
            }
        }
        return new CommandLine(spec).setSeparator(" ").getUsageMessage(CommandLine.Help.Ansi.OFF);
    }

    /** Picocli takes the texts around the options as format strings. */
    private static String lines(String text) {
        return text.replace("\n", "%n");
    }
}
