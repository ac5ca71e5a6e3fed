package elea.engine.plan;

import elea.engine.result.Outline;
import elea.frontend.source.Diagnostic;
import elea.frontend.source.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Picks parts that suffice for a question, and keeps the reasons. */
final class Choices {
    static final String ASKED = "the options ask for it";

    private final Question question;
    private final List<Outline.Choice> taken = new ArrayList<>();
    private final List<Outline.Refusal> declined = new ArrayList<>();

    Choices(Question question) {
        this.question = question;
    }

    Choices copy() {
        Choices copy = new Choices(question);
        copy.taken.addAll(taken);
        copy.declined.addAll(declined);
        return copy;
    }

    /**
     * Takes a part that there is no way around.
     *
     * @throws InputException if it does not suffice
     */
    <T> T take(String role, Part<T> part, String reason) {
        Optional<Diagnostic> shortfall = part.shortfall(question);
        if (shortfall.isPresent()) {
            throw new InputException(
                    shortfall.get().span(),
                    shortfall.get().message(),
                    shortfall.get().help());
        }
        note(role, part.name(), part.preserves(), reason);
        return part.value();
    }

    /** Whether a part suffices. If not, it is listed as declined. */
    boolean suffices(String role, Part<?> part) {
        Optional<Diagnostic> shortfall = part.shortfall(question);
        if (shortfall.isPresent()) {
            Diagnostic why = shortfall.get();
            decline(role, part.name(), why.span() == null ? why.message() : why.message() + " (" + why.span() + ")");
        }
        return shortfall.isEmpty();
    }

    void note(String role, String name, Set<Guarantee> preserves, String reason) {
        taken.add(new Outline.Choice(role, name, words(preserves), reason));
    }

    void decline(String role, String name, String reason) {
        declined.add(new Outline.Refusal(role, name, reason));
    }

    /** Forgets all about a role that turns out to have no work. */
    void drop(String role) {
        for (int i = taken.size() - 1; i >= 0; i--) {
            if (taken.get(i).role().equals(role)) {
                taken.remove(i);
            }
        }
    }

    Outline outline() {
        return new Outline(question.subject(), words(question.needs()), List.copyOf(taken), List.copyOf(declined));
    }

    private static List<String> words(Set<Guarantee> guarantees) {
        List<String> words = new ArrayList<>();
        for (Guarantee guarantee : guarantees) {
            words.add(guarantee.word());
        }
        return List.copyOf(words);
    }
}
