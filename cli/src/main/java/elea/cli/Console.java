package elea.cli;

import java.io.InputStream;

/** The user's end of a command: three streams, and Ctrl-C. */
final class Console {
    private final InputStream in;
    private final Output out;
    private final Output err;
    private final boolean showsProgress;
    private volatile boolean interrupted;
    private volatile boolean awaitingInput;

    Console(InputStream in, Output out, Output err, boolean showsProgress) {
        this.in = in;
        this.out = out;
        this.err = err;
        this.showsProgress = showsProgress;
    }

    InputStream in() {
        return in;
    }

    Output out() {
        return out;
    }

    Output err() {
        return err;
    }

    /** Whether standard error is a terminal that can redraw a line. */
    boolean showsProgress() {
        return showsProgress;
    }

    void interrupt() {
        interrupted = true;
    }

    boolean isInterrupted() {
        return interrupted;
    }

    /** While a command waits for input, it owes no answer, and Ctrl-C may end it at once. */
    void setAwaitingInput(boolean value) {
        awaitingInput = value;
    }

    boolean isAwaitingInput() {
        return awaitingInput;
    }
}
