package elea.engine.result;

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
        Optional<Trace> trace) {}
