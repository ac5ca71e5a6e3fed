package elea.cli.options;

import picocli.CommandLine.Option;

/** What every command takes. They act before parsing, since they also apply to a line that cannot be parsed. */
public final class StandardOptions {
    @Option(names = "--json", description = "Print one JSON object, also on failure.")
    boolean json;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Print this help.")
    boolean help;
}
