package elea.frontend.source;

/** Refuses a property that has no mistake, but cannot be checked on this model. A check goes on with the others. */
public final class UnsupportedProperty extends InputException {
    private static final long serialVersionUID = 1;

    public UnsupportedProperty(Span span, String reason) {
        super(span, reason, null);
    }
}
