package elea.frontend.xml;

import elea.frontend.source.Source;
import elea.frontend.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An XML element. Its offsets are those of the {@link Markup#text() decoded text}.
 *
 * @param start where its start tag begins
 * @param contentStart where its start tag ends
 */
record Element(
        String name,
        Map<String, String> attributes,
        List<Element> children,
        int start,
        int contentStart,
        int contentEnd) {
    List<Element> all(String childName) {
        List<Element> found = new ArrayList<>();
        for (Element child : children) {
            if (child.name.equals(childName)) {
                found.add(child);
            }
        }
        return found;
    }

    @Nullable
    Element first(String childName) {
        List<Element> found = all(childName);
        return found.isEmpty() ? null : found.get(0);
    }

    /** The value of an attribute, which is empty if it is missing. */
    String attribute(String key) {
        return attributes.getOrDefault(key, "").strip();
    }

    Span tag(Source source) {
        return new Span(source, start, contentStart);
    }

    Span content(Source source) {
        return new Span(source, contentStart, contentEnd);
    }
}
