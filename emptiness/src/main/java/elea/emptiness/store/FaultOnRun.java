package elea.emptiness.store;

import elea.frontend.source.Diagnostic;
import elea.product.code.ModelFault;
import elea.product.graph.Run;

/** A run-time error of the model, with the run that leads to it. */
public final class FaultOnRun extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Diagnostic diagnostic;
    private final transient Run run;

    public FaultOnRun(ModelFault fault, Run run) {
        super(fault.getMessage(), null, false, false);
        this.diagnostic = fault.diagnostic();
        this.run = run;
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }

    public Run run() {
        return run;
    }
}
