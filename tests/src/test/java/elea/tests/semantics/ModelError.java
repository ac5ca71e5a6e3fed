package elea.tests.semantics;

/** A run-time error of the model. */
public final class ModelError extends RuntimeException {
    private static final long serialVersionUID = 1;

    public ModelError(String message) {
        super(message);
    }
}
