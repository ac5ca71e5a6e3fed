package elea.frontend.xml;

import elea.frontend.source.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Names the parts of a template, for errors: an editor shows its user no line of the file. */
final class Sections {
    private final CharSequence text;
    private final List<Source.Section> sections = new ArrayList<>();

    private Sections(CharSequence text) {
        this.text = text;
    }

    static List<Source.Section> of(Element root, CharSequence text) {
        Sections found = new Sections(text);
        for (Element child : root.children()) {
            switch (child.name()) {
                case "declaration" -> found.add(child, "the global declarations");
                case "instantiation", "system" -> found.add(child, "the system declarations");
                case "template" -> found.template(child);
                default -> {}
            }
        }
        return found.sections;
    }

    private void template(Element template) {
        String owner = " of template `" + name(template, "") + "`";
        Map<String, String> names = new HashMap<>();
        for (Element location : template.all("location")) {
            names.put(location.attribute("id"), name(location, location.attribute("id")));
        }
        for (Element child : template.children()) {
            switch (child.name()) {
                case "parameter" -> add(child, "the parameters" + owner);
                case "declaration" -> add(child, "the declarations" + owner);
                case "location" -> labels(child, "location `" + names.get(child.attribute("id")) + "`" + owner);
                case "transition" ->
                    labels(
                            child,
                            "the edge `" + end(child, "source", names) + " -> " + end(child, "target", names) + "`"
                                    + owner);
                default -> {}
            }
        }
    }

    private void labels(Element element, String owner) {
        for (Element label : element.all("label")) {
            String kind = label.attribute("kind");
            add(
                    label,
                    "the " + (kind.equals("assignment") ? "update" : kind.equals("select") ? "selection" : kind)
                            + " of " + owner);
        }
    }

    private static String end(Element transition, String side, Map<String, String> names) {
        Element end = transition.first(side);
        return end == null ? "?" : names.getOrDefault(end.attribute("ref"), end.attribute("ref"));
    }

    private String name(Element element, String otherwise) {
        Element name = element.first("name");
        String written = name == null
                ? ""
                : text.subSequence(name.contentStart(), name.contentEnd())
                        .toString()
                        .strip();
        return written.isEmpty() ? otherwise : written;
    }

    private void add(Element element, String title) {
        sections.add(new Source.Section(element.contentStart(), element.contentEnd(), title));
    }
}
