package elea.cli;

import elea.api.Options;
import elea.api.Options.Algorithm;
import elea.api.Options.Bounds;
import elea.api.Options.Extrapolation;
import elea.api.Options.NonZeno;
import elea.api.Options.Order;
import elea.api.Options.Subsumption;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** The options that choose how to search. None of them changes a verdict. */
final class SearchOptions {
    private SearchOptions() {}

    /** @param change is given what each option that is met does to the {@link Options} */
    static void declare(Arguments arguments, Consumer<UnaryOperator<Options>> change) {
        arguments.choice(
                "--algorithm",
                Algorithm.values(),
                "For cycles: scc, ndfs, iterative, dfs, full-dfs. For reachability: reach, random.",
                value -> change.accept(options -> options.withAlgorithm(value)));
        arguments.choice(
                "--non-zeno",
                NonZeno.values(),
                "How Zeno runs are left out: snz (a tick clock) or guess.",
                value -> change.accept(options -> options.withNonZeno(value)));
        arguments.choice(
                "--subsumption",
                Subsumption.values(),
                "When a zone covers another: none, inclusion, closure, alu, g.",
                value -> change.accept(options -> options.withSubsumption(value)));
        arguments.choice(
                "--extrapolation",
                Extrapolation.values(),
                "How zones are widened: none, m, m+, lu, lu+.",
                value -> change.accept(options -> options.withExtrapolation(value)));
        arguments.choice(
                "--bounds",
                Bounds.values(),
                "Where clock bounds come from: global, local, on-the-fly, lazy.",
                value -> change.accept(options -> options.withBounds(value)));
        arguments.choice(
                "--order",
                Order.values(),
                "Which state is expanded next: bfs, dfs, topological, random.",
                value -> change.accept(options -> options.withOrder(value)));
        arguments.option(
                "--seed",
                "N",
                "The seed of a random search.",
                text -> change.accept(
                        options -> options.withSeed(Quantities.whole("--seed", text, Long.MIN_VALUE, Long.MAX_VALUE))));
        arguments.option(
                "--reduce", "none", "Do not reduce the model, so that state counts match the papers'.", text -> {
                    if (!text.equalsIgnoreCase("none")) {
                        throw new UsageException(
                                "--reduce does not take `" + text + "`", "use none, or leave the option out");
                    }
                    change.accept(options -> options.withReductions(false));
                });
        declareLimits(arguments, change);
    }

    static void declareLimits(Arguments arguments, Consumer<UnaryOperator<Options>> change) {
        declareThreadsAndTime(arguments, change);
        arguments.option(
                "--memory-limit",
                "SIZE",
                "Answer unknown when a search needs more, as 512m or 4g.",
                text -> change.accept(options -> options.withMemoryLimit(Quantities.size("--memory-limit", text))));
    }

    static void declareThreadsAndTime(Arguments arguments, Consumer<UnaryOperator<Options>> change) {
        arguments.option(
                "--threads",
                "N",
                "Use at most N threads. The default is one for each core.",
                text -> change.accept(options ->
                        options.withThreads((int) Quantities.whole("--threads", text, 1, Integer.MAX_VALUE))));
        arguments.option(
                "--time-limit",
                "TIME",
                "Answer unknown after this time for a property, as 90s or 10m.",
                text -> change.accept(options -> options.withTimeLimit(Quantities.duration("--time-limit", text))));
    }
}
