package elea.frontend.source;

import java.util.Locale;

/** Shows pieces of input in messages, where they must be short and must not steer the terminal. */
final class Excerpt {
    private static final String INDENT = "\n    ";
    private static final String CUT = "...";
    private static final int BEFORE = 60;
    private static final int WIDTH = 110;
    private static final int QUOTE_WIDTH = 60;

    private Excerpt() {}

    /** The line that a span starts on and a line of carets, each after a line break; nothing if the line is blank. */
    static String underline(Span span) {
        String text = span.source().text();
        int lineStart = text.lastIndexOf('\n', span.start() - 1) + 1;
        int lineEnd = text.indexOf('\n', span.start());
        Span line = new Span(span.source(), lineStart, lineEnd < 0 ? text.length() : lineEnd).strip();
        if (line.start() == line.end()) {
            return "";
        }
        int caret = Math.max(line.start(), Math.min(span.start(), line.end()));
        int from = line.end() - line.start() <= WIDTH ? line.start() : Math.max(line.start(), caret - BEFORE);
        int to = Math.min(line.end(), from + WIDTH);
        int caretEnd = Math.max(caret, Math.min(span.end(), to));
        String before = (from > line.start() ? CUT : "") + printable(text.substring(from, caret));
        String marked = printable(text.substring(caret, caretEnd));
        String after = printable(text.substring(caretEnd, to)) + (to < line.end() ? CUT : "");
        return INDENT
                + before
                + marked
                + after
                + INDENT
                + " ".repeat(width(before))
                + "^".repeat(Math.max(1, width(marked)));
    }

    static String quote(Span span) {
        int end = Math.min(span.end(), span.start() + QUOTE_WIDTH);
        String text = span.source().text().substring(span.start(), end).replaceAll("\\s+", " ");
        return "`" + text + (end < span.end() ? CUT : "") + "`";
    }

    /** The text on one line, with each control or invisible character spelled out. */
    static String printable(String text) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            if (c == '\t' || c == '\n' || c == '\r') {
                out.append(' ');
            } else if (isVisible(c)) {
                out.appendCodePoint(c);
            } else {
                out.append(String.format(Locale.ROOT, "<U+%04X>", c));
            }
        }
        return out.toString();
    }

    private static boolean isVisible(int c) {
        return switch (Character.getType(c)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> false;
            default -> true;
        };
    }

    private static int width(String text) {
        return text.codePointCount(0, text.length());
    }
}
