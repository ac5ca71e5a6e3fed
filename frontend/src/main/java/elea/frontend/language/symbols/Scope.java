package elea.frontend.language.symbols;

import elea.frontend.source.InputException;
import elea.frontend.source.Span;
import elea.frontend.source.Suggestions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The symbol table: the names declared at one level, and through its parent those around it. */
public final class Scope {
    private record Entry(
            Value value, int position, @Nullable Span span, String meaning) {}

    private final @Nullable Scope parent;
    private final Map<String, Entry> entries;
    private final int visible;

    private Scope(@Nullable Scope parent, Map<String, Entry> entries, int visible) {
        this.parent = parent;
        this.entries = entries;
        this.visible = visible;
    }

    public static Scope empty() {
        return new Scope(null, new LinkedHashMap<>(), Integer.MAX_VALUE);
    }

    public Scope inner() {
        return new Scope(this, new LinkedHashMap<>(), Integer.MAX_VALUE);
    }

    /** A view in which the names that this level declares later do not appear. */
    public Scope snapshot() {
        return new Scope(parent, entries, entries.size());
    }

    /** The names of this level alone, in a scope of their own. */
    public Scope detached() {
        return new Scope(null, new LinkedHashMap<>(entries), Integer.MAX_VALUE);
    }

    /** Refuses a name that this level has already. */
    public void declare(Span name, Value value) {
        Entry earlier = entries.putIfAbsent(name.text(), new Entry(value, entries.size(), name, "a declared name"));
        if (earlier != null) {
            throw declaredTwice(name, earlier.span());
        }
    }

    public static InputException declaredTwice(Span name, @Nullable Span earlier) {
        return new InputException(name, name.quoted() + " is declared twice", "the first declaration is at " + earlier);
    }

    /** Adds a meaning, in words such as "a label". A name with two is an error where it is used. */
    public void overload(String name, Value value, String meaning, @Nullable Span span) {
        Entry earlier = entries.putIfAbsent(name, new Entry(value, entries.size(), span, meaning));
        if (earlier != null) {
            List<String> meanings = new ArrayList<>(
                    earlier.value() instanceof Value.Ambiguous several
                            ? several.meanings()
                            : List.of(earlier.meaning()));
            meanings.add(meaning);
            entries.put(name, new Entry(new Value.Ambiguous(meanings), earlier.position(), span, meaning));
        }
    }

    public @Nullable Value find(String name) {
        Entry entry = entry(name);
        return entry == null ? null : entry.value();
    }

    /** The names of all levels that a formula can make use of. */
    public List<String> names() {
        List<String> names = parent == null ? new ArrayList<>() : parent.names();
        for (Map.Entry<String, Entry> entry : entries.entrySet()) {
            if (entry.getValue().position() < visible
                    && !Predefined.isRare(entry.getValue().value())) {
                names.add(entry.getKey());
            }
        }
        return names;
    }

    /** A help line with the names near a misspelt one, among its own and some others; null if there is none. */
    @Nullable
    public String suggest(String name, Collection<String> others) {
        List<String> candidates = names();
        candidates.addAll(others);
        List<String> near = Suggestions.near(name, candidates);
        Entry only = near.size() == 1 ? entry(near.get(0)) : null;
        String question = Suggestions.didYouMean(name, near);
        return only == null || only.span() == null ? question : question + " (declared at " + only.span() + ")";
    }

    private @Nullable Entry entry(String name) {
        for (Scope scope = this; scope != null; scope = scope.parent) {
            Entry entry = scope.entries.get(name);
            if (entry != null && entry.position() < scope.visible) {
                return entry;
            }
        }
        return null;
    }
}
