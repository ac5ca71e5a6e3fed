package elea.frontend.syntax;

import static elea.frontend.parsing.Tokens.span;

import elea.frontend.grammar.UppaalParser.EdgeContext;
import elea.frontend.grammar.UppaalParser.LocationContext;
import elea.frontend.grammar.UppaalParser.MarkedContext;
import elea.frontend.grammar.UppaalParser.TemplateContext;
import elea.frontend.network.Location.Urgency;
import elea.frontend.source.InputException;
import elea.frontend.source.Suggestions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Turns the parse tree of an XTA template into an automaton. */
final class AutomatonBuilder {
    private final DeclarationBuilder builder;

    AutomatonBuilder(DeclarationBuilder builder) {
        this.builder = builder;
    }

    Automaton automaton(TemplateContext template) {
        if (template.initial == null) {
            return Automaton.empty(builder.parameters(template.parameters()), List.of(), span(template.name));
        }
        return new Automaton(
                builder.parameters(template.parameters()),
                builder.declarations(template.declaration()),
                nodes(template),
                key(template.initial),
                transitions(template));
    }

    private List<Automaton.Node> nodes(TemplateContext template) {
        Map<String, Urgency> urgencies = new LinkedHashMap<>();
        for (LocationContext location : template.location()) {
            urgencies.put(location.NAME().getText(), Urgency.NONE);
        }
        List<Automaton.Node> nodes = new ArrayList<>();
        for (MarkedContext marked : template.marked()) {
            for (TerminalNode name : marked.NAME()) {
                Automaton.Key key = key(name.getSymbol());
                if (marked.BRANCHPOINT() != null) {
                    nodes.add(new Automaton.Node(key, key, true, Urgency.NONE, List.of()));
                } else if (!urgencies.containsKey(key.text())) {
                    throw new InputException(
                            key.span(),
                            "template " + span(template.name).quoted() + " has no location named "
                                    + key.span().quoted(),
                            Suggestions.didYouMean(key.text(), urgencies.keySet()));
                } else if (urgencies.get(key.text()) != Urgency.COMMITTED) {
                    urgencies.put(key.text(), marked.COMMIT() != null ? Urgency.COMMITTED : Urgency.URGENT);
                }
            }
        }
        for (LocationContext location : template.location()) {
            Automaton.Key key = key(location.NAME().getSymbol());
            Urgency urgency = urgencies.getOrDefault(key.text(), Urgency.NONE);
            nodes.add(
                    new Automaton.Node(key, key, false, urgency, builder.terms().list(location.expressions())));
        }
        return nodes;
    }

    private List<Automaton.Transition> transitions(TemplateContext template) {
        List<Automaton.Transition> transitions = new ArrayList<>();
        Token source = null;
        for (EdgeContext edge : template.edge()) {
            source = edge.source != null ? edge.source : source;
            if (source == null) {
                throw new InputException(span(edge.ARROW()), "the first edge needs a source location", null);
            }
            transitions.add(new Automaton.Transition(
                    key(source),
                    key(edge.target),
                    builder.binders(edge.binder()),
                    builder.terms().list(edge.guard),
                    builder.synchronisation(edge.synchronisation()),
                    builder.terms().list(edge.update),
                    span(edge.getStart()).to(span(edge.target))));
        }
        return transitions;
    }

    private static Automaton.Key key(Token name) {
        return new Automaton.Key(name.getText(), span(name));
    }
}
