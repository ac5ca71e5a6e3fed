package elea.api;

import elea.engine.result.RunTimeError;
import elea.frontend.source.Diagnostic;
import elea.frontend.source.InputException;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Bad input, or a run-time error of the model. Its message gives the place, the cause and a remedy on one line. */
public final class EleaException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Diagnostic diagnostic;
    private final transient @Nullable Trace trace;

    EleaException(Diagnostic diagnostic, @Nullable Trace trace) {
        super(diagnostic.summary());
        this.diagnostic = diagnostic;
        this.trace = trace;
    }

    /** The message for a terminal, with the offending text marked. */
    public String render() {
        return diagnostic.render();
    }

    /** For a run-time error, the steps that led to it. */
    public Optional<Trace> trace() {
        return Optional.ofNullable(trace);
    }

    /** Runs an action, and turns the refusals of the inner modules into this class. */
    static <T> T translating(Supplier<T> action) {
        try {
            return action.get();
        } catch (InputException refusal) {
            throw new EleaException(refusal.diagnostic(), null);
        } catch (RunTimeError error) {
            throw new EleaException(
                    error.diagnostic(), error.trace().map(Trace::from).orElse(null));
        }
    }

    /** As {@link #translating}, for an action without a value. */
    static void whileTranslating(Runnable action) {
        translating(() -> {
            action.run();
            return true;
        });
    }
}
