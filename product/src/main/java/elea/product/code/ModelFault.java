package elea.product.code;

import elea.frontend.source.Diagnostic;
import elea.frontend.source.Span;

/** A run-time error of the model, such as an index outside its array. */
public final class ModelFault extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Diagnostic diagnostic;

    private final long[] guard;

    public ModelFault(Diagnostic diagnostic) {
        this(diagnostic, new long[0]);
    }

    private ModelFault(Diagnostic diagnostic, long[] guard) {
        super(diagnostic.message(), null, false, false);
        this.diagnostic = diagnostic;
        this.guard = guard;
    }

    /** The same fault, which happens only where the clocks satisfy a guard. */
    public ModelFault under(long[] condition) {
        return new ModelFault(diagnostic, condition);
    }

    /** What it asks of the clocks, as far as that is known. */
    public long[] guard() {
        return guard;
    }

    ModelFault(Span span, String message, String help) {
        this(new Diagnostic(span, message, help));
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }
}
