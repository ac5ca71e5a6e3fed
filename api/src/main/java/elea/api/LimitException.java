package elea.api;

import elea.engine.limits.Allowance;
import elea.engine.limits.LimitReached;
import java.util.function.Supplier;

/** A limit or a cancellation has ended the reading of some input, which may well be valid. */
public final class LimitException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private LimitException(String message) {
        super(message);
    }

    /** Does some work under the limits of the options. The message of this exception then ends in "while" and the activity. */
    static <T> T within(Options options, Progress progress, String activity, Supplier<T> work) {
        try {
            return EleaException.translating(() ->
                    Allowance.forInput(options.inner(), Checker.adapt(progress)).call(work));
        } catch (LimitReached limit) {
            throw new LimitException(limit.getMessage() + " while " + activity);
        }
    }
}
