package elea.engine.limits;

/** Ends work at the end of its {@link Allowance}. The message says which limit that was. */
public final class LimitReached extends RuntimeException {
    private static final long serialVersionUID = 1;

    LimitReached(String reason) {
        super(reason, null, false, false);
    }
}
