package elea.frontend.source;

/** Characters {@code start} (inclusive) to {@code end} (exclusive) of a file or an argument. */
public record Span(Source source, int start, int end) {
    public String text() {
        return source.text().substring(start, end);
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
        return start - source.text().lastIndexOf('\n', start - 1);
    }

    /** The place as {@code name:line:column}. */
    @Override
    public String toString() {
        return source.name() + ":" + line() + ":" + column();
    }
}
