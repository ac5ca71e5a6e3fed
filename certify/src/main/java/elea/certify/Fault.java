package elea.certify;

/** A run-time error of the model. */
final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;

    Fault(String cause) {
        super(cause, null, false, false);
    }
}
