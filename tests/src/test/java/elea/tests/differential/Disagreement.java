package elea.tests.differential;

import elea.api.Result;
import elea.api.Trace;

/** The engine's answer is not the oracle's. */
final class Disagreement extends RuntimeException {
    private static final long serialVersionUID = 1;

    Disagreement(String message) {
        super(message);
    }

    static void unlessEqual(String what, Object expected, Object actual) {
        if (!expected.equals(actual)) {
            throw new Disagreement(what + ": expected " + expected + ", got " + actual);
        }
    }

    static Trace traceOf(Result result) {
        return result.trace().orElseThrow(() -> new Disagreement("the result has no trace"));
    }
}
