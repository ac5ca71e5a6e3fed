package elea.cli;

import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The user's end of a command: three streams, and Ctrl-C. */
final class Console {
    private final InputStream in;
    private final Output out;
    private final Output err;
    private final boolean showsProgress;
    private volatile boolean interrupted;
    private volatile boolean awaitingInput;
    private volatile @Nullable Reply owed;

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

    /** Notes the reply that the user waits for, or null once it is given. */
    void owe(@Nullable Reply reply) {
        owed = reply;
    }

    /** Ends the reply in place of a command that does not react to Ctrl-C, as while it reads a huge model. */
    void giveUp() {
        Reply reply = owed;
        if (reply != null) {
            reply.fail(Failure.interrupted());
            out.flush();
        }
    }

    /** While a command waits for input, it owes no answer, and Ctrl-C may end it at once. */
    void setAwaitingInput(boolean value) {
        awaitingInput = value;
    }

    boolean isAwaitingInput() {
        return awaitingInput;
    }
}
