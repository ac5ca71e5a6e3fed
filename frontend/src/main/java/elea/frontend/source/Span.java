package elea.frontend.source;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Characters {@code start} (inclusive) to {@code end} (exclusive) of a file or an argument. */
public record Span(Source source, int start, int end) {
    public String text() {
        return source.text().substring(start, end);
    }

    /** The text between backquotes, on one line and cut short if it is long, for use in a message. */
    public String quoted() {
        return Excerpt.quote(this);
    }

    /** From the start of this span to the end of a later one in the same source. */
    public Span to(Span last) {
        return new Span(source, start, last.end);
    }

    /** This span without the white space at its ends. */
    public Span strip() {
        int from = start;
        int to = end;
        while (from < to && Character.isWhitespace(source.text().charAt(from))) {
            from++;
        }
        while (from < to && Character.isWhitespace(source.text().charAt(to - 1))) {
            to--;
        }
        return new Span(source, from, to);
    }

    /** The line of the first character, from 1. Takes time linear in {@code start}. */
    public int line() {
        return 1
                + (int) source.text()
                        .chars()
                        .limit(start)
                        .filter(c -> c == '\n')
                        .count();
    }

    /** The column of the first character, from 1. */
    public int column() {
        int lineStart = source.text().lastIndexOf('\n', start - 1) + 1;
        int column = 1 + start - lineStart;
        for (int count : source.dropped().subMap(lineStart, true, start, true).values()) {
            column += count;
        }
        return column;
    }

    // Written out because the JVM takes tens of milliseconds to link a record's own, and every model needs them.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Span span
                && start == span.start
                && end == span.end
                && Objects.equals(source, span.source);
    }

    @Override
    public int hashCode() {
        return 31 * start + end;
    }

    /** The place as {@code name:line:column}. */
    @Override
    public String toString() {
        return source.name() + ":" + line() + ":" + column();
    }
}
