package elea.cli.options;

import elea.api.Options;

/** The {@link Options} as far as the command line has been read. The groups of options of one command share it. */
public final class OptionsDraft {
    private Options options;

    public OptionsDraft(Options start) {
        options = start;
    }

    public Options get() {
        return options;
    }

    void set(Options changed) {
        options = changed;
    }
}
