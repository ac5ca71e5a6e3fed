package elea.cli.options;

import elea.api.Model;
import elea.api.Options;
import elea.cli.parse.UsageException;
import elea.cli.parse.Values;
import elea.cli.terminal.Console;
import elea.cli.terminal.ProgressLine;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The model of a command, and all the files that the command line names as input. */
public final class ModelOptions {
    private String file = "";
    private final Map<String, Integer> constants = new LinkedHashMap<>();
    private final List<String> inputs = new ArrayList<>();

    @Parameters(index = "0", paramLabel = "MODEL", description = "A TChecker (.tck) or UPPAAL (.xml, .xta) file.")
    void model(String name) {
        file = input(name);
    }

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Give a constant of the model another value.")
    void set(String assignment) {
        int equals = assignment.indexOf('=');
        if (equals < 1) {
            throw new UsageException(
                    "--set does not take `" + assignment + "`", "write a constant and its value, as in --set N=5");
        }
        String name = assignment.substring(0, equals).strip().replace(" ", "");
        String value = assignment.substring(equals + 1);
        constants.put(
                name,
                switch (value) {
                    case "true" -> 1;
                    case "false" -> 0;
                    default -> (int) Values.whole("--set " + name, value, Integer.MIN_VALUE, Integer.MAX_VALUE);
                });
    }

    String file() {
        return file;
    }

    /** Loads the model under the limits of some options, and until Ctrl-C. */
    public Model load(Options limits, Console console) {
        return load(Map.of(), limits, console);
    }

    /** Loads the model with the values of {@code --set}, or if there are none, with some saved ones. */
    public Model load(Map<String, Integer> saved, Options limits, Console console) {
        return Model.load(
                Values.path(file), constants.isEmpty() ? saved : constants, limits, new ProgressLine(console));
    }

    /** Notes that a file is input, and returns its name. */
    public String input(String name) {
        inputs.add(name);
        return name;
    }

    /** The files that the command line names as input. */
    public List<Path> inputs() {
        return inputs.stream().map(Values::path).toList();
    }
}
