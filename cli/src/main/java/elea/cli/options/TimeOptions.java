package elea.cli.options;

import elea.cli.parse.Values;
import picocli.CommandLine.Option;

/** The threads and the time that some work may take. */
public final class TimeOptions {
    private final OptionsDraft draft;

    public TimeOptions(OptionsDraft draft) {
        this.draft = draft;
    }

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Use at most N threads. The default is one for each core.")
    void threads(String text) {
        draft.set(draft.get().withThreads((int) Values.whole("--threads", text, 1, Integer.MAX_VALUE)));
    }

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            description = "Answer unknown after this time for a property, as 90s or 10m.")
    void timeLimit(String text) {
        draft.set(draft.get().withTimeLimit(Values.duration("--time-limit", text)));
    }
}
