package elea.storage;

/** Ends a check without a verdict. The message is the reason that the user sees. */
public final class Undecided extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Undecided(String reason) {
        super(reason, null, false, false);
    }
}
