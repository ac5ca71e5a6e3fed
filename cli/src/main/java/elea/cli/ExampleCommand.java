package elea.cli;

import elea.cli.examples.Example;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code elea example}: the built-in models. */
final class ExampleCommand implements Command {
    private @Nullable String name;
    private @Nullable String size;
    private boolean properties;

    @Override
    public void declare(Arguments arguments) {
        arguments.describe("[NAME [SIZE]] [OPTION...]", """
                Lists the examples, or prints one as a TChecker file, with its properties in a last comment.
                """, """
                Examples:
                  elea example csmacd 6 > bus.tck
                  elea example csmacd 6 --properties > bus.ltl
                  elea check bus.tck
                """);
        arguments.optionalOperand("NAME", "The example to print.", text -> name = text);
        arguments.optionalOperand("SIZE", "Its number of stations, processes, trains or tasks.", text -> size = text);
        arguments.flag("Print the .ltl file that goes beside the model.", () -> properties = true, "--properties");
    }

    @Override
    public Status run(Reply reply, Console console) {
        if (name == null) {
            return reply.examples(Example.all());
        }
        Example example = named(name);
        int chosen = size == null
                ? example.usualSize()
                : (int) Quantities.whole("the size of " + name, size, Example.LEAST_SIZE, example.greatestSize());
        return reply.text(properties ? example.properties(chosen) : example.modelWithProperties(chosen));
    }

    private static Example named(String name) {
        List<String> names = new ArrayList<>();
        for (Example example : Example.all()) {
            if (example.name().equals(name)) {
                return example;
            }
            names.add(example.name());
        }
        throw new UsageException(
                "there is no example `" + name + "`",
                Words.didYouMean(name, names).orElse("use " + Words.list(names, "or")));
    }
}
