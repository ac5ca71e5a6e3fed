package elea.engine.result;

import elea.frontend.source.Diagnostic;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A run-time error of the model, such as an index out of range, with the steps that led to it. */
public final class RunTimeError extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Diagnostic diagnostic;
    private final transient @Nullable Trace trace;

    public RunTimeError(Diagnostic diagnostic, @Nullable Trace trace) {
        super(diagnostic.summary());
        this.diagnostic = diagnostic;
        this.trace = trace;
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }

    /** Empty if the error lies before any state. */
    public Optional<Trace> trace() {
        return Optional.ofNullable(trace);
    }
}
