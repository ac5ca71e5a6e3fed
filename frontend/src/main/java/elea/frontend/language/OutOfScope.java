package elea.frontend.language;

import elea.frontend.source.Span;
import elea.frontend.syntax.Feature;

/** Reports a use of a feature that is out of scope to whoever collects them. */
public final class OutOfScope extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Feature feature;
    private final transient Span span;

    public OutOfScope(Feature feature, Span span) {
        super(feature.toString(), null, false, false);
        this.feature = feature;
        this.span = span;
    }

    public Feature feature() {
        return feature;
    }

    public Span span() {
        return span;
    }
}
