package elea.cli.commands;

import elea.cli.examples.Example;
import elea.cli.parse.ArgumentParser;
import elea.cli.parse.UsageException;
import elea.cli.parse.Values;
import elea.cli.reply.Reply;
import elea.cli.reply.Status;
import elea.cli.terminal.Console;
import elea.cli.terminal.Words;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code elea example}: the built-in models. */
@Command(name = "example", customSynopsis = "elea example [NAME [SIZE]] [OPTION...]", description = """
                Lists the examples, or prints one as a TChecker file, with its properties in a last comment.
                """, footer = """
                Examples:
                  elea example csmacd 6 > bus.tck
                  elea example csmacd 6 --properties > bus.ltl
                  elea check bus.tck
                """)
final class ExampleCommand implements Subcommand {

    @Parameters(index = "0", arity = "0..1", paramLabel = "NAME", description = "The example to print.")
    @Nullable
    String name;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "SIZE",
            description = "Its number of stations, processes, trains or tasks.")
    @Nullable
    String size;

    @Option(names = "--properties", description = "Print the .ltl file that goes beside the model.")
    boolean properties;

    @Override
    public void bind(ArgumentParser parser) {
        ExampleCommandBinding.bind(this, parser);
    }

    @Override
    public Status run(Reply reply, Console console) {
        if (name == null) {
            return reply.examples(Example.all());
        }
        Example example = named(name);
        int chosen = size == null
                ? example.usualSize()
                : (int) Values.whole("the size of " + name, size, Example.LEAST_SIZE, example.greatestSize());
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
