package elea.ltl.syntax;

import elea.frontend.source.Source;
import elea.frontend.source.Span;

/** Undoes what word processors and PDF viewers do to a formula. */
final class Typography {
    private Typography() {}

    /** The same place in a text with plain spaces, minus signs and quotes. No character moves. */
    static Span plain(Span span) {
        String text = span.source().text();
        char[] changed = null;
        for (int i = span.start(); i < span.end(); i++) {
            char plain = plain(text.charAt(i));
            if (plain != text.charAt(i)) {
                changed = changed == null ? text.toCharArray() : changed;
                changed[i] = plain;
            }
        }
        return changed == null ? span : within(span, changed);
    }

    /** The same place in a text that has spaces for the quotes in it. */
    static Span unquoted(Span span) {
        if (span.text().indexOf('"') < 0) {
            return span;
        }
        char[] text = span.source().text().toCharArray();
        for (int i = span.start(); i < span.end(); i++) {
            text[i] = text[i] == '"' ? ' ' : text[i];
        }
        return within(span, text);
    }

    private static Span within(Span span, char[] text) {
        return new Span(new Source(span.source().name(), new String(text)), span.start(), span.end());
    }

    private static char plain(char c) {
        return switch (c) {
            case '\u2010', '\u2011', '\u2012', '\u2013', '\u2014', '\u2212' -> '-';
            case '\u201C', '\u201D' -> '"';
            case '\u200B', '\u2060', '\uFEFF' -> ' ';
            default -> Character.isSpaceChar(c) ? ' ' : c;
        };
    }
}
