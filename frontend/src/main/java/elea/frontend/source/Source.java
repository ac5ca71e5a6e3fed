package elea.frontend.source;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The decoded text of a file or an argument, under the name that diagnostics show for it.
 *
 * @param sections the stretches that a line number alone does not identify, such as the labels of an XML file
 */
public record Source(String name, String text, List<Section> sections) {
    /** Characters {@code start} to {@code end}, both inclusive, and a title such as "the guard of ...". */
    public record Section(int start, int end, String title) {}

    public Source(String name, String text) {
        this(name, text, List.of());
    }

    public Span all() {
        return new Span(this, 0, text.length());
    }

    /** The title of the section around a character, if there is one. */
    public @Nullable String sectionAt(int offset) {
        for (Section section : sections) {
            if (section.start() <= offset && offset <= section.end()) {
                return section.title();
            }
        }
        return null;
    }

    /** Leaves out the sections, so that a span hashes in constant time. */
    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
