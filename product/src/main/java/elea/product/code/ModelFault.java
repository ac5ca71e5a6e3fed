package elea.product.code;

import elea.frontend.source.Diagnostic;
import elea.frontend.source.Span;

/** A run-time error of the model, such as an index outside its array. */
public final class ModelFault extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Diagnostic diagnostic;

    public ModelFault(Diagnostic diagnostic) {
        super(diagnostic.message(), null, false, false);
        this.diagnostic = diagnostic;
    }

    ModelFault(Span span, String message, String help) {
        this(new Diagnostic(span, message, help));
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }
}
