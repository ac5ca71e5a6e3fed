package elea.frontend.source;

import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;

/**
 * The decoded text of a file or an argument, under the name that diagnostics show for it.
 *
 * @param sections the stretches that a line number alone does not identify, such as the labels of an XML file
 * @param dropped for some offsets, how many characters of the file's line were lost in decoding just before them
 */
public record Source(String name, String text, List<Section> sections, NavigableMap<Integer, Integer> dropped) {
    /** Characters {@code start} to {@code end}, both inclusive, and a title such as "the guard of ...". */
    public record Section(int start, int end, String title) {}

    public Source(String name, String text) {
        this(name, text, List.of(), Collections.emptyNavigableMap());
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

    @Override
    public String toString() {
        return name;
    }
}
