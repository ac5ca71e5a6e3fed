package elea.frontend.xml;

import elea.frontend.source.InputException;
import elea.frontend.source.Source;
import elea.frontend.source.Span;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Follows an XML parser through a file, tag by tag, because StAX does not tell exactly where things are. On its way it
 * copies the file with its references decoded and its lines kept, so that each label is one stretch of the copy.
 * Requires that the parser has accepted the text that it passes.
 */
final class Markup {
    private static final Map<String, String> ENTITIES =
            Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'");
    private static final String CDATA = "<![CDATA[";

    private final Source file;
    private final String raw;
    private final StringBuilder text = new StringBuilder();
    private final NavigableMap<Integer, Integer> dropped = new TreeMap<>();
    private int position;

    Markup(Source file) {
        this.file = file;
        this.raw = file.text();
    }

    /** The copy so far. */
    CharSequence text() {
        return text;
    }

    /** The copy as a source, whose lines and columns are those of the file. */
    Source source(List<Source.Section> sections) {
        return new Source(
                file.name(), text.toString(), List.copyOf(sections), Collections.unmodifiableNavigableMap(dropped));
    }

    /** Copies all up to the end of the next start or end tag, and gives the offset at which that tag begins. */
    int nextTag() {
        while (true) {
            char c = raw.charAt(position);
            if (c == '&') {
                reference();
            } else if (c != '<') {
                copyTo(position + 1);
            } else if (raw.startsWith(CDATA, position)) {
                dropTo(position + CDATA.length());
                copyTo(raw.indexOf("]]>", position));
                dropTo(position + "]]>".length());
            } else if (raw.startsWith("<!--", position)) {
                dropTo(raw.indexOf("-->", position + "<!--".length()) + "-->".length());
            } else if (raw.startsWith("<?", position)) {
                dropTo(raw.indexOf("?>", position) + "?>".length());
            } else if (raw.startsWith("<!", position)) {
                // The declarations inside a DOCTYPE come one by one after its `[`.
                dropTo(after("[>"));
            } else {
                int start = text.length();
                copyTo(after(">"));
                return start;
            }
        }
    }

    /** Whether the last tag is both start and end of its element. */
    boolean closedItself() {
        return raw.startsWith("/>", position - 2);
    }

    /** The position after the first of some characters that stands outside quotes. */
    private int after(String stops) {
        int at = position;
        while (stops.indexOf(raw.charAt(at)) < 0) {
            char c = raw.charAt(at);
            at = (c == '"' || c == '\'' ? Math.max(at, raw.indexOf(c, at + 1)) : at) + 1;
        }
        return at + 1;
    }

    private void reference() {
        int end = raw.indexOf(';', position) + 1;
        assert end > position;
        String name = raw.substring(position + 1, end - 1);
        String meaning = ENTITIES.get(name);
        if (name.startsWith("#")) {
            int code = name.startsWith("#x")
                    ? Integer.parseInt(name.substring(2), 16)
                    : Integer.parseInt(name.substring(1));
            // A carriage return ends a comment as a line feed does, but starts no line of the file.
            meaning = code == '\n' ? "\r" : Character.toString(code);
        } else if (meaning == null) {
            throw unknownEntity(new Span(file, position, end));
        }
        text.append(meaning);
        dropped.merge(text.length(), end - position - meaning.length(), Integer::sum);
        position = end;
    }

    static InputException unknownEntity(Span reference) {
        return new InputException(
                reference,
                "the entity " + reference.quoted() + " is not one of XML's own, and Elea reads no others",
                "write out its text");
    }

    private void copyTo(int end) {
        assert end >= position;
        text.append(raw, position, end);
        position = end;
    }

    private void dropTo(int end) {
        assert end > position;
        int count = 0;
        for (; position < end; position++) {
            count++;
            if (raw.charAt(position) == '\n') {
                text.append('\n');
                count = 0;
            }
        }
        dropped.merge(text.length(), count, Integer::sum);
    }
}
