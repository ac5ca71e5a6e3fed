package elea.frontend.source;

import org.jspecify.annotations.Nullable;

/** Refuses an input. */
public sealed class InputException extends RuntimeException permits UnsupportedProperty {
    private static final long serialVersionUID = 1;

    private final transient Diagnostic diagnostic;

    public InputException(Diagnostic diagnostic) {
        super(diagnostic.summary());
        this.diagnostic = diagnostic;
    }

    public InputException(@Nullable Span span, String message, @Nullable String help) {
        this(new Diagnostic(span, message, help));
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }
}
