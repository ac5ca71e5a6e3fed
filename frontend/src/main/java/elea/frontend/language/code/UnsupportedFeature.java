package elea.frontend.language.code;

import elea.frontend.source.Span;
import elea.frontend.syntax.Feature;

/** Reports a use of a feature that is out of scope to whoever collects them. */
public final class UnsupportedFeature extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Feature feature;
    private final transient Span span;

    public UnsupportedFeature(Feature feature, Span span) {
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
