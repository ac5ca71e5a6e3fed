package elea.frontend.syntax;

import elea.frontend.network.Location;
import elea.frontend.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The body of a template, from a file of either form. Locations go by their keys: names in XTA, ids in XML. */
public record Automaton(
        List<Declaration.Parameter> parameters,
        List<Declaration> declarations,
        List<Node> nodes,
        Key initial,
        List<Transition> transitions) {

    /** A template without locations, whose processes stay for ever in one that has no name of its own. */
    public static Automaton empty(List<Declaration.Parameter> parameters, List<Declaration> declarations, Span name) {
        Key only = new Key("_", name);
        Node node = new Node(only, only, false, Location.Urgency.NONE, List.of());
        return new Automaton(parameters, declarations, List.of(node), only, List.of());
    }

    public record Key(String text, Span span) {}

    /** A location or a branch point. */
    public record Node(Key key, Key name, boolean branchPoint, Location.Urgency urgency, List<Term> invariant) {}

    public record Transition(
            Key source,
            Key target,
            List<Term.Binder> selections,
            List<Term> guard,
            @Nullable Synchronisation synchronisation,
            List<Term> update,
            Span span) {}

    /** {@code channel!} or {@code channel?} */
    public record Synchronisation(Term channel, boolean sends) {}
}
