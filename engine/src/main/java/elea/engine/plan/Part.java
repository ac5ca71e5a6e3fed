package elea.engine.plan;

import elea.frontend.source.Diagnostic;
import elea.frontend.source.Span;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An abstraction, a reduction or a search, with what it is good for on one model. The planner uses it for nothing that
 * it does not list.
 *
 * @param value what the engine builds it from
 * @param objection what a user is told who forces it on a question that needs more; null for the general words
 */
record Part<T>(
        T value,
        String name,
        Set<Guarantee> preserves,
        @Nullable Diagnostic objection) {
    /** A part that the options name by its value. */
    static <T extends Enum<T>> Part<T> of(T value, Guarantee... preserves) {
        Set<Guarantee> kept = EnumSet.noneOf(Guarantee.class);
        Collections.addAll(kept, preserves);
        return new Part<>(value, word(value), kept, null);
    }

    /** A constant as the command line spells it. */
    static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace("_plus", "+").replace('_', '-');
    }

    Part<T> objecting(@Nullable Span span, String message, String help) {
        return new Part<>(value, name, preserves, new Diagnostic(span, message, help));
    }

    /** Why it will not do for a question, if it will not. */
    Optional<Diagnostic> shortfall(Question question) {
        for (Guarantee need : question.needs()) {
            if (!preserves.contains(need)) {
                return Optional.of(
                        objection != null
                                ? objection
                                : new Diagnostic(
                                        null,
                                        "`" + name + "` does not preserve " + need.word(),
                                        "leave the option out"));
            }
        }
        return Optional.empty();
    }
}
