package elea.api;

import java.util.Optional;

/**
 * Something in a model that is probably a mistake.
 *
 * @param code a fixed word, such as {@code timelock} or {@code unused-clock}
 * @param help what to look at
 * @param excerpt the source line, and a line that marks the place in it
 * @param trace a behaviour that shows it
 */
public record Flaw(
        String code,
        String message,
        String help,
        String file,
        int line,
        int column,
        String excerpt,
        Optional<Trace> trace) {
    static Flaw from(elea.engine.result.Flaw inner) {
        return new Flaw(
                inner.code(),
                inner.message(),
                inner.help(),
                inner.file(),
                inner.line(),
                inner.column(),
                inner.excerpt(),
                inner.trace().map(Trace::from));
    }

    elea.engine.result.Flaw inner() {
        return new elea.engine.result.Flaw(code, message, help, file, line, column, excerpt, trace.map(Trace::inner));
    }
}
