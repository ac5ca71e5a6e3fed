package elea.frontend.parsing;

import elea.frontend.source.Source;
import elea.frontend.source.Span;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.misc.Interval;

/**
 * Feeds a span to a lexer without copying it. Indices are those of the whole source, so tokens give spans directly.
 * Typographic spaces and minus signs, which come with pasted text, read as their plain forms.
 */
public final class SpanStream implements CharStream {
    private final Span span;
    private final String text;
    private int index;

    public SpanStream(Span span) {
        this.span = span;
        this.text = span.source().text();
        this.index = span.start();
    }

    /** The ASCII character that a typographic one stands for, or else the character itself. */
    public static char plain(char c) {
        if (c < 0x80) {
            return c;
        }
        if (Character.isSpaceChar(c) || c == 0x200B || c == 0x2060 || c == 0xFEFF) {
            return ' ';
        }
        return c == 0x2212 || (c >= 0x2010 && c <= 0x2014) ? '-' : c;
    }

    @Override
    public int LA(int offset) {
        int at = offset > 0 ? index + offset - 1 : index + offset;
        return at < span.start() || at >= span.end() ? EOF : plain(text.charAt(at));
    }

    @Override
    public void consume() {
        index++;
    }

    @Override
    public String getText(Interval interval) {
        char[] characters = new char[Math.max(0, Math.min(interval.b + 1, span.end()) - interval.a)];
        for (int i = 0; i < characters.length; i++) {
            characters[i] = plain(text.charAt(interval.a + i));
        }
        return new String(characters);
    }

    @Override
    public int mark() {
        return -1;
    }

    @Override
    public void release(int marker) {
        // The whole text stays in memory.
    }

    @Override
    public int index() {
        return index;
    }

    @Override
    public void seek(int target) {
        index = target;
    }

    @Override
    public int size() {
        return span.end();
    }

    @Override
    public String getSourceName() {
        return span.source().name();
    }

    Source source() {
        return span.source();
    }
}
