package elea.cli.options;

import elea.api.Options;
import elea.cli.parse.UsageException;
import elea.cli.parse.Values;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose how to search. None of them changes a verdict. */
public final class SearchOptions {
    private final OptionsDraft draft;

    public SearchOptions(OptionsDraft draft) {
        this.draft = draft;
        limits = new LimitOptions(draft);
    }

    @Option(
            names = "--algorithm",
            paramLabel = "WORD",
            description = "For cycles: scc, ndfs, iterative, dfs, full-dfs. For reachability: reach, random.")
    void algorithm(Options.Algorithm value) {
        draft.set(draft.get().withAlgorithm(value));
    }

    @Option(
            names = "--non-zeno",
            paramLabel = "WORD",
            description = "How Zeno runs are left out: snz (a tick clock) or guess.")
    void nonZeno(Options.NonZeno value) {
        draft.set(draft.get().withNonZeno(value));
    }

    @Option(
            names = "--subsumption",
            paramLabel = "WORD",
            description = "When a zone covers another: none, inclusion, closure, alu, g.")
    void subsumption(Options.Subsumption value) {
        draft.set(draft.get().withSubsumption(value));
    }

    @Option(
            names = "--extrapolation",
            paramLabel = "WORD",
            description = "How zones are widened: none, m, m+, lu, lu+.")
    void extrapolation(Options.Extrapolation value) {
        draft.set(draft.get().withExtrapolation(value));
    }

    @Option(
            names = "--bounds",
            paramLabel = "WORD",
            description = "Where clock bounds come from: global, local, on-the-fly, lazy.")
    void bounds(Options.Bounds value) {
        draft.set(draft.get().withBounds(value));
    }

    @Option(
            names = "--order",
            paramLabel = "WORD",
            description = "Which state is expanded next: bfs, dfs, topological, random.")
    void order(Options.Order value) {
        draft.set(draft.get().withOrder(value));
    }

    @Option(names = "--seed", paramLabel = "N", description = "The seed of a random search.")
    void seed(String text) {
        draft.set(draft.get().withSeed(Values.whole("--seed", text, Long.MIN_VALUE, Long.MAX_VALUE)));
    }

    @Option(
            names = "--reduce",
            paramLabel = "none",
            description = "Do not reduce the model, so that state counts match the papers'.")
    void reduce(String text) {
        if (!text.equalsIgnoreCase("none")) {
            throw new UsageException("--reduce does not take `" + text + "`", "use none, or leave the option out");
        }
        draft.set(draft.get().withReductions(false));
    }

    @Mixin
    final LimitOptions limits;
}
