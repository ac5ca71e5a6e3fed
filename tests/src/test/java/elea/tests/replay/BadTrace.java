package elea.tests.replay;

/** A trace is no behaviour of the model, or does not show what it should. */
public final class BadTrace extends RuntimeException {
    private static final long serialVersionUID = 1;

    BadTrace(String message) {
        super(message);
    }

    static void unless(boolean condition, String fault) {
        if (!condition) {
            throw new BadTrace(fault);
        }
    }
}
