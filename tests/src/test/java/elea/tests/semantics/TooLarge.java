package elea.tests.semantics;

/** The oracle gives up on a question rather than guess. */
public final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1;

    public TooLarge(String message) {
        super(message, null, false, false);
    }
}
