package elea.frontend.language.code;

import elea.frontend.network.Variable;
import elea.frontend.source.InputException;
import elea.frontend.source.Span;

/** Is told what an expression changes. */
public interface Effects {
    /** For updates, and for function bodies that were checked when they were declared. */
    Effects ANY = new Effects() {
        @Override
        public void write(Variable variable, Span span) {}
    };

    void write(Variable variable, Span span);

    default void call(UserFunction function, Span span) {}

    /** Counts one term. */
    default void term() {}

    /** Refuses any change to the state, in a place such as "a guard". */
    static Effects none(String place) {
        return new Effects() {
            @Override
            public void write(Variable variable, Span span) {
                throw new InputException(
                        span,
                        span.quoted() + " changes `" + variable.name() + "`, but " + place + " may change nothing",
                        span.text().contains("=") ? "write `==` to compare" : null);
            }
        };
    }
}
