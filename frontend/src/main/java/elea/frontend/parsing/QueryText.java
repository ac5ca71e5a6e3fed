package elea.frontend.parsing;

import elea.frontend.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Tells queries from the comments and blanks around them, without parsing them. */
public final class QueryText {
    private QueryText() {}

    /**
     * The stretches of text from a first to a last character that is neither blank nor in a comment.
     *
     * @param byLine whether a line break that follows no backslash ends a stretch; if not, there is at most one
     */
    public static List<Span> split(Span span, boolean byLine) {
        String text = span.text();
        List<Span> queries = new ArrayList<>();
        int start = -1;
        int end = -1;
        boolean continued = false;
        for (int i = 0; i <= text.length(); i++) {
            char c = i < text.length() ? SpanStream.plain(text.charAt(i)) : '\n';
            if (c == '\n') {
                if (start >= 0 && (i == text.length() || (byLine && !continued))) {
                    queries.add(new Span(span.source(), span.start() + start, span.start() + end));
                    start = -1;
                }
                continued = false;
            } else if (text.startsWith("//", i)) {
                while (i + 1 < text.length() && text.charAt(i + 1) != '\n' && text.charAt(i + 1) != '\r') {
                    i++;
                }
            } else if (text.startsWith("/*", i)) {
                int close = text.indexOf("*/", i + 2);
                if (close < 0) {
                    // The rest stays one query, so that reading it reports the open comment.
                    queries.add(new Span(span.source(), span.start() + (start < 0 ? i : start), span.end()).strip());
                    break;
                }
                i = close + 1;
            } else if (c == '\\') {
                continued = true;
            } else if (!Character.isWhitespace(c)) {
                start = start < 0 ? i : start;
                end = i + 1;
                continued = false;
            }
        }
        return List.copyOf(queries);
    }
}
