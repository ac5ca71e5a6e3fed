package elea.frontend.tchecker;

import elea.frontend.source.InputException;
import elea.frontend.source.Span;
import elea.frontend.source.Suggestions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The names of one kind of thing, each declared once and before its use. */
final class Namespace<T> {
    private record Entry<T>(T value, Span span) {}

    private final String kind;
    private final String owner;
    private final Map<String, Entry<T>> entries = new LinkedHashMap<>();

    /** Takes words for messages, such as "location" and "process `P`". */
    Namespace(String kind, String owner) {
        this.kind = kind;
        this.owner = owner;
    }

    void declare(Span name, T value) {
        Entry<T> earlier = entries.putIfAbsent(name.text(), new Entry<>(value, name));
        if (earlier != null) {
            throw new InputException(
                    name,
                    "the " + kind + " " + name.quoted() + " is declared twice",
                    "the first declaration is at " + earlier.span());
        }
    }

    T get(Span name) {
        Entry<T> entry = entries.get(name.text());
        if (entry == null) {
            String near = Suggestions.didYouMean(name.text(), entries.keySet());
            throw new InputException(
                    name,
                    owner + " has no " + kind + " named " + name.quoted(),
                    near != null ? near : "declare it before it is used");
        }
        return entry.value();
    }

    boolean contains(String name) {
        return entries.containsKey(name);
    }

    int size() {
        return entries.size();
    }

    List<String> names() {
        return List.copyOf(entries.keySet());
    }
}
