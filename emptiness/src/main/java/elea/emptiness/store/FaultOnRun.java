package elea.emptiness.store;

import elea.product.code.ModelFault;
import elea.product.graph.Run;

/** A run-time error of the model, with the run that leads to it. */
public final class FaultOnRun extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final ModelFault fault;
    private final transient Run run;

    public FaultOnRun(ModelFault fault, Run run) {
        super(fault.getMessage(), null, false, false);
        this.fault = fault;
        this.run = run;
    }

    public ModelFault fault() {
        return fault;
    }

    public Run run() {
        return run;
    }
}
