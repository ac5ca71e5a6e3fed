package elea.frontend.xml;

import elea.frontend.network.Location;
import elea.frontend.source.InputException;
import elea.frontend.source.Source;
import elea.frontend.source.Span;
import elea.frontend.source.Suggestions;
import elea.frontend.syntax.Automaton;
import elea.frontend.syntax.Declaration;
import elea.frontend.syntax.Syntax;
import elea.frontend.syntax.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Parses a {@code <template>} element, once. */
final class XmlTemplate implements Supplier<Automaton> {
    private static final List<String> TEMPLATE_PARTS =
            List.of("name", "parameter", "declaration", "location", "branchpoint", "init", "transition");
    private static final List<String> LOCATION_PARTS = List.of("name", "label", "urgent", "committed");
    private static final List<String> TRANSITION_PARTS = List.of("source", "target", "label", "nail");
    private static final List<String> LOCATION_LABELS = List.of("invariant", "exponentialrate");
    private static final List<String> TRANSITION_LABELS =
            List.of("select", "guard", "synchronisation", "assignment", "probability");

    private final Source source;
    private final Element template;
    private @Nullable Automaton automaton;

    XmlTemplate(Source source, Element template) {
        this.source = source;
        this.template = template;
    }

    @Nullable
    Span name() {
        return name(template);
    }

    @Override
    public Automaton get() {
        if (automaton == null) {
            automaton = parse();
        }
        return automaton;
    }

    private Automaton parse() {
        refuseUnknown(template, TEMPLATE_PARTS, List.of());
        List<Declaration.Parameter> parameters = new ArrayList<>();
        List<Declaration> declarations = new ArrayList<>();
        List<Automaton.Node> nodes = new ArrayList<>();
        List<Automaton.Transition> transitions = new ArrayList<>();
        for (Element child : template.children()) {
            switch (child.name()) {
                case "parameter" -> parameters.addAll(Syntax.parameters(child.content(source)));
                case "declaration" -> declarations.addAll(Syntax.declarations(child.content(source)));
                case "location", "branchpoint" -> nodes.add(node(child));
                case "transition" -> transitions.add(transition(child));
                default -> {}
            }
        }
        if (template.first("init") == null) {
            Span name = Objects.requireNonNull(name());
            if (nodes.isEmpty() && transitions.isEmpty()) {
                return Automaton.empty(parameters, declarations, name);
            }
            throw new InputException(
                    name, "template " + name.quoted() + " has no initial location", "mark one as initial");
        }
        return new Automaton(parameters, declarations, nodes, reference(template, "init"), transitions);
    }

    private Automaton.Node node(Element element) {
        refuseUnknown(element, LOCATION_PARTS, LOCATION_LABELS);
        Automaton.Key id = key(element, "id");
        Span name = name(element);
        Location.Urgency urgency = element.first("committed") != null
                ? Location.Urgency.COMMITTED
                : element.first("urgent") != null ? Location.Urgency.URGENT : Location.Urgency.NONE;
        return new Automaton.Node(
                id,
                name == null ? new Automaton.Key("_" + id.text(), id.span()) : new Automaton.Key(name.text(), name),
                element.name().equals("branchpoint"),
                urgency,
                expressions(element, "invariant"));
    }

    private Automaton.Transition transition(Element element) {
        refuseUnknown(element, TRANSITION_PARTS, TRANSITION_LABELS);
        List<Term.Binder> selections = new ArrayList<>();
        for (Span label : labels(element, "select")) {
            selections.addAll(Syntax.selections(label));
        }
        Automaton.Synchronisation synchronisation = null;
        for (Span label : labels(element, "synchronisation")) {
            Automaton.Synchronisation next = Syntax.synchronisation(label);
            if (next != null && synchronisation != null) {
                throw new InputException(label.strip(), "an edge can have only one synchronisation", null);
            }
            synchronisation = next != null ? next : synchronisation;
        }
        return new Automaton.Transition(
                reference(element, "source"),
                reference(element, "target"),
                selections,
                expressions(element, "guard"),
                synchronisation,
                expressions(element, "assignment"),
                element.tag(source));
    }

    private List<Term> expressions(Element element, String kind) {
        List<Term> terms = new ArrayList<>();
        for (Span label : labels(element, kind)) {
            terms.addAll(Syntax.expressions(label));
        }
        return terms;
    }

    private List<Span> labels(Element element, String kind) {
        List<Span> labels = new ArrayList<>();
        for (Element label : element.all("label")) {
            if (label.attribute("kind").equals(kind)) {
                labels.add(label.content(source));
            }
        }
        return labels;
    }

    /** Skipping a misspelt guard or synchronisation would silently check another model. */
    private void refuseUnknown(Element element, List<String> parts, List<String> kinds) {
        for (Element child : element.children()) {
            String kind = child.attribute("kind");
            if (!parts.contains(child.name()) && !isRemark(child.name())) {
                throw new InputException(
                        child.tag(source),
                        "a `<" + element.name() + ">` cannot hold a `<" + child.name() + ">`",
                        expected(child.name(), parts));
            }
            if (child.name().equals("label")
                    && !kinds.contains(kind)
                    && !isRemark(kind)
                    && !child.content(source).text().isBlank()) {
                throw new InputException(
                        child.tag(source),
                        "a `<" + element.name() + ">` has no label of the kind `" + kind + "`",
                        expected(kind, kinds));
            }
        }
    }

    private static boolean isRemark(String name) {
        return name.startsWith("comment") || name.startsWith("testcode");
    }

    private static String expected(String found, List<String> known) {
        String near = Suggestions.didYouMean(found, known);
        return near != null ? near : "it can have " + Suggestions.either(known);
    }

    private @Nullable Span name(Element element) {
        Element name = element.first("name");
        Span text = name == null ? null : name.content(source).strip();
        return text == null || text.start() == text.end() ? null : text;
    }

    private Automaton.Key reference(Element owner, String part) {
        List<Element> found = owner.all(part);
        if (found.size() != 1) {
            throw new InputException(
                    (found.isEmpty() ? owner : found.get(1)).tag(source),
                    "a `<" + owner.name() + ">` needs exactly one `<" + part + ">`",
                    null);
        }
        return key(found.get(0), "ref");
    }

    private Automaton.Key key(Element element, String attribute) {
        if (element.attribute(attribute).isEmpty()) {
            throw new InputException(
                    element.tag(source), "this `<" + element.name() + ">` lacks its `" + attribute + "`", null);
        }
        return new Automaton.Key(element.attribute(attribute), element.tag(source));
    }
}
