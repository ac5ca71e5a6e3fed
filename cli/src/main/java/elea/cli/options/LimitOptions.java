package elea.cli.options;

import elea.cli.parse.Values;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The limits of a search. */
public final class LimitOptions {
    private final OptionsDraft draft;

    public LimitOptions(OptionsDraft draft) {
        this.draft = draft;
        time = new TimeOptions(draft);
    }

    @Mixin
    final TimeOptions time;

    @Option(
            names = "--memory-limit",
            paramLabel = "SIZE",
            description = "Answer unknown when a search needs more, as 512m or 4g.")
    void memoryLimit(String text) {
        draft.set(draft.get().withMemoryLimit(Values.size("--memory-limit", text)));
    }
}
