package elea.frontend.xml;

import elea.frontend.parsing.QueryText;
import elea.frontend.source.InputException;
import elea.frontend.source.Source;
import elea.frontend.source.Span;
import elea.frontend.syntax.Declaration;
import elea.frontend.syntax.Syntax;
import java.util.ArrayList;
import java.util.List;

/** The declarations and the queries of a UPPAAL file in XML. */
public record XmlModel(Source source, List<Declaration> declarations, List<Span> queries) {
    /** Reads a file, or refuses it with an {@link InputException}. A template is parsed when it is first asked for. */
    public static XmlModel read(Source file) {
        Markup markup = new Markup(file);
        Element root = Elements.parse(file, markup);
        Source source = markup.source(Sections.of(root, markup.text()));
        if (!root.name().equals("nta") && !root.name().equals("project")) {
            throw new InputException(
                    root.tag(source), "this XML file is not a UPPAAL model", "the outermost element of one is `<nta>`");
        }
        List<Declaration> declarations = new ArrayList<>();
        for (Element element : root.all("declaration")) {
            declarations.addAll(Syntax.declarations(element.content(source)));
        }
        for (Element element : root.all("template")) {
            XmlTemplate template = new XmlTemplate(source, element);
            Span name = template.name();
            if (name != null) {
                declarations.add(new Declaration.Template(name, template));
            }
        }
        List<Span> queries = new ArrayList<>();
        for (String part : List.of("instantiation", "system")) {
            for (Element element : root.all(part)) {
                declarations.addAll(Syntax.declarations(element.content(source), queries));
            }
        }
        for (Element list : root.all("queries")) {
            for (Element query : list.all("query")) {
                for (Element formula : query.all("formula")) {
                    queries.addAll(QueryText.split(formula.content(source), false));
                }
            }
        }
        return new XmlModel(source, List.copyOf(declarations), List.copyOf(queries));
    }
}
