package elea.frontend.language.model;

import elea.frontend.language.code.UnsupportedFeature;
import elea.frontend.source.InputException;
import elea.frontend.source.Span;
import elea.frontend.source.Suggestions;
import elea.frontend.syntax.Feature;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Collects the uses of features that are out of scope, so that one error can list them all. */
final class UnsupportedUses {
    private final Map<Feature, Span> firstUses = new EnumMap<>(Feature.class);

    void add(Feature feature, Span use) {
        Span earlier = firstUses.get(feature);
        if (earlier == null || use.start() < earlier.start()) {
            firstUses.put(feature, use);
        }
    }

    /** The result of a piece of work, or the substitute if the model is refused anyway. */
    <T> T attempt(Supplier<T> work, T substitute) {
        try {
            return work.get();
        } catch (UnsupportedFeature use) {
            add(use.feature(), use.span());
        } catch (InputException mistake) {
            // What was skipped may have declared the name that is now missing.
            if (firstUses.isEmpty()) {
                throw mistake;
            }
        }
        return substitute;
    }

    void attempt(Runnable work) {
        attempt(
                () -> {
                    work.run();
                    return true;
                },
                false);
    }

    boolean isEmpty() {
        return firstUses.isEmpty();
    }

    /** Refuses the model if it uses any such feature. */
    void check() {
        if (firstUses.isEmpty()) {
            return;
        }
        List<Map.Entry<Feature, Span>> uses = new ArrayList<>(firstUses.entrySet());
        uses.sort(Comparator.comparingInt(use -> use.getValue().start()));
        List<String> words = new ArrayList<>();
        for (Map.Entry<Feature, Span> use : uses) {
            words.add(use.getKey() + " (line " + use.getValue().line() + ")");
        }
        throw new InputException(
                uses.get(0).getValue(),
                "Elea does not support " + Suggestions.either(words)
                        + (uses.size() > 1 ? "; the first use is here" : ""),
                "it checks timed automata over bounded integers; a template that the `system` line does not use may hold anything");
    }
}
