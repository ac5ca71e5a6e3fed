package elea.cli.terminal;

import java.io.InputStream;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The user's end of a command: three streams, and Ctrl-C. */
public final class Console {
    /** How another thread ends a command that does not react to Ctrl-C, as while it waits for a pipe. */
    public interface Fallback {
        /** The exit status that agrees with what has been printed. It never waits. */
        int exitStatus();

        /** Saves what is decided, and ends the reply. */
        void abandon();
    }

    private final InputStream in;
    private final Output out;
    private final Output err;
    private final boolean showsProgress;
    private volatile boolean interrupted;
    private volatile boolean awaitingInput;
    private volatile @Nullable Fallback fallback;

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
        out.timer().interrupt();
        err.timer().interrupt();
    }

    /** Sets the time for printing each trace from now on. */
    public void limitTraces(Optional<Duration> limit) {
        out.timer().limit(limit);
        err.timer().limit(limit);
    }

    public boolean isInterrupted() {
        return interrupted;
    }

    /** That of the command in hand, if there is one. */
    public @Nullable Fallback fallback() {
        return fallback;
    }

    public void setFallback(@Nullable Fallback next) {
        fallback = next;
    }

    /** While a command waits for input, no answer is pending, and Ctrl-C may end it at once. */
    public void setAwaitingInput(boolean value) {
        awaitingInput = value;
    }

    public boolean isAwaitingInput() {
        return awaitingInput;
    }
}
