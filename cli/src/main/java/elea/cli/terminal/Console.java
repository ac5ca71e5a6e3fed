package elea.cli.terminal;

import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The user's end of a command: three streams, and Ctrl-C. */
public final class Console {
    private final InputStream in;
    private final Output out;
    private final Output err;
    private final boolean showsProgress;
    private volatile boolean interrupted;
    private volatile boolean awaitingInput;
    private volatile @Nullable Runnable onAbandon;

    public Console(InputStream in, Output out, Output err, boolean showsProgress) {
        this.in = in;
        this.out = out;
        this.err = err;
        this.showsProgress = showsProgress;
    }

    public InputStream in() {
        return in;
    }

    public Output out() {
        return out;
    }

    public Output err() {
        return err;
    }

    /** Whether standard error is a terminal that can redraw a line. */
    public boolean showsProgress() {
        return showsProgress;
    }

    public void interrupt() {
        interrupted = true;
    }

    public boolean isInterrupted() {
        return interrupted;
    }

    /** Sets what ends the reply that the user waits for, or null once it is given. */
    public void setOnAbandon(@Nullable Runnable action) {
        onAbandon = action;
    }

    /** Ends the reply in place of a command that does not react to Ctrl-C, as while it reads a huge model. */
    public void abandon() {
        Runnable action = onAbandon;
        if (action != null) {
            action.run();
            out.flush();
        }
    }

    /** While a command waits for input, no answer is pending, and Ctrl-C may end it at once. */
    public void setAwaitingInput(boolean value) {
        awaitingInput = value;
    }

    public boolean isAwaitingInput() {
        return awaitingInput;
    }
}
