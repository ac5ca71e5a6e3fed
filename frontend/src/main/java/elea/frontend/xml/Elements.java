package elea.frontend.xml;

import elea.frontend.source.InputException;
import elea.frontend.source.Limit;
import elea.frontend.source.Source;
import elea.frontend.source.Span;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Parses XML into elements, and opens no DTD and no entity. */
final class Elements {
    private static final String CAUSE = "Message: ";

    private Elements() {}

    /** The root element. The markup is left at its end. */
    static Element parse(Source file, Markup markup) {
        // XML forbids blanks before its declaration, but generated files have them.
        int start = file.all().strip().start();
        try {
            XMLStreamReader reader =
                    factory().createXMLStreamReader(new StringReader(file.text().substring(start)));
            while (reader.next() != XMLStreamConstants.START_ELEMENT) {
                // The prolog says nothing about the model.
            }
            Element root = element(reader, markup, 1, file);
            while (reader.hasNext()) {
                reader.next();
            }
            return root;
        } catch (XMLStreamException e) {
            throw malformed(file, start, e);
        }
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        // Newer JDKs count each `&lt;` against these limits. No entity can be declared, so nothing can grow.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        // They would also stop short of our own limit on nesting.
        factory.setProperty("jdk.xml.maxElementDepth", "0");
        return factory;
    }

    /** Reads from a start tag, at which the reader stands, to its end tag. */
    private static Element element(XMLStreamReader reader, Markup markup, int depth, Source file)
            throws XMLStreamException {
        if (depth > Limit.NESTING.maximum()) {
            Limit.NESTING.check(depth, place(file, 0, reader.getLocation()));
        }
        String name = reader.getLocalName();
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
        }
        int start = markup.nextTag();
        int contentStart = markup.text().length();
        boolean empty = markup.closedItself();
        List<Element> children = new ArrayList<>();
        while (reader.next() != XMLStreamConstants.END_ELEMENT) {
            if (reader.isStartElement()) {
                children.add(element(reader, markup, depth + 1, file));
            }
        }
        return new Element(name, attributes, children, start, contentStart, empty ? contentStart : markup.nextTag());
    }

    private static InputException malformed(Source file, int start, XMLStreamException e) {
        String message = String.valueOf(e.getMessage());
        String cause = message.substring(message.contains(CAUSE) ? message.indexOf(CAUSE) + CAUSE.length() : 0)
                .strip();
        Span place = place(file, start, e.getLocation());
        String before = file.text().substring(Math.max(0, place.start() - 2), place.start());
        return new InputException(
                place,
                "this is not well-formed XML: "
                        + (cause.endsWith(".") ? cause.substring(0, cause.length() - 1) : cause),
                before.endsWith("<") || before.contains("&")
                        ? "inside a label, write `&lt;` for `<` and `&amp;` for `&`"
                        : null);
    }

    /** Where the parser stands, if it began at an offset. */
    private static Span place(Source file, int start, javax.xml.stream.@Nullable Location location) {
        String text = file.text();
        int at = start;
        for (int line = 1; location != null && line < location.getLineNumber() && text.indexOf('\n', at) >= 0; line++) {
            at = text.indexOf('\n', at) + 1;
        }
        int lineEnd = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at);
        at = Math.min(lineEnd, at + (location == null ? 0 : Math.max(0, location.getColumnNumber() - 1)));
        return new Span(file, at, at);
    }
}
