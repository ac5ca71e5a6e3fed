package elea.cli.reply;

import elea.api.EleaException;
import elea.api.LimitException;
import elea.api.Trace;
import elea.cli.parse.UsageException;
import java.util.Optional;

/**
 * Why a command ended early.
 *
 * @param message place, cause and remedy on one line
 * @param rendered the same for a terminal
 * @param trace the steps that led to a run-time error of the model
 */
public record Failure(Status status, String message, String rendered, Optional<Trace> trace) {
    public static Failure of(Throwable thrown) {
        if (thrown instanceof EleaException refusal) {
            return new Failure(
                    Status.BAD_INPUT, String.valueOf(refusal.getMessage()), refusal.render(), refusal.trace());
        }
        if (thrown instanceof LimitException) {
            return of(Status.UNDECIDED, String.valueOf(thrown.getMessage()), "raise the limit");
        }
        if (thrown instanceof UsageException usage) {
            return of(Status.BAD_INPUT, String.valueOf(usage.getMessage()), usage.help());
        }
        if (thrown instanceof OutOfMemoryError
                && String.valueOf(thrown.getMessage()).contains("thread")) {
            return of(
                    Status.UNDECIDED,
                    "the system refuses a new thread",
                    "raise `ulimit -v` or `ulimit -u`, or leave room with a smaller heap, as with ELEA_JAVA_OPTS=-Xmx1g");
        }
        if (thrown instanceof OutOfMemoryError) {
            return of(Status.UNDECIDED, "out of memory", "give Java a larger heap, as with ELEA_JAVA_OPTS=-Xmx16g");
        }
        return bug(thrown + place(thrown));
    }

    public static Failure of(Status status, String cause, String help) {
        return new Failure(status, cause + "; " + help, "error: " + cause + "\nhelp: " + help, Optional.empty());
    }

    /** The status must agree with the results that have been given. */
    public static Failure interrupted(Status status) {
        return new Failure(status, "interrupted", "error: interrupted", Optional.empty());
    }

    public static Failure bug(String symptom) {
        return of(Status.BUG, "a bug in Elea: " + symptom, "please report it, with the model and the command line");
    }

    /** The innermost line of Elea's own code, which is what a report needs of the stack. */
    private static String place(Throwable thrown) {
        for (StackTraceElement frame : thrown.getStackTrace()) {
            if (frame.getClassName().startsWith("elea.")) {
                return " (in " + frame.getFileName() + ", line " + frame.getLineNumber() + ")";
            }
        }
        return "";
    }
}
