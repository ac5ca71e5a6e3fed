package elea.frontend.tchecker;

import elea.frontend.grammar.TCheckerParser.AttributeContext;
import elea.frontend.grammar.TCheckerParser.AttributesContext;
import elea.frontend.parsing.Tokens;
import elea.frontend.source.InputException;
import elea.frontend.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The {@code key:value} pairs of a declaration, with the values not yet read. */
final class Attributes {
    private record Pair(String key, @Nullable Span value) {}

    private final List<Pair> pairs = new ArrayList<>();

    Attributes(@Nullable AttributesContext attributes) {
        if (attributes == null) {
            return;
        }
        for (AttributeContext attribute : attributes.attribute()) {
            String key = attribute.key.getText().strip();
            for (int i = 0; i < key.length(); i++) {
                // Read as an unknown key, `{initial invariant:x<=2}` would lose both attributes without a word.
                if (!Character.isLetterOrDigit(key.charAt(i)) && "_.-$".indexOf(key.charAt(i)) < 0) {
                    Span span = Tokens.span(attribute.key).strip();
                    throw new InputException(
                            span,
                            span.quoted() + " is not the key of an attribute",
                            "each key needs a colon, and so does each gap: `{initial: : invariant: x<=2}`");
                }
            }
            pairs.add(new Pair(key, attribute.value == null ? null : Tokens.span(attribute.value)));
        }
    }

    boolean has(String key) {
        for (Pair pair : pairs) {
            if (pair.key().equals(key)) {
                return true;
            }
        }
        return false;
    }

    /** The values of a key that are not blank, in order. */
    List<Span> values(String key) {
        List<Span> values = new ArrayList<>();
        for (Pair pair : pairs) {
            if (pair.key().equals(key) && pair.value() != null) {
                values.add(pair.value());
            }
        }
        return values;
    }

    List<String> labels() {
        Set<String> labels = new LinkedHashSet<>();
        for (Span value : values("labels")) {
            for (String label : value.text().split(",", -1)) {
                if (!label.isBlank()) {
                    labels.add(label.strip());
                }
            }
        }
        return List.copyOf(labels);
    }
}
