package elea.frontend.drawing;

import elea.frontend.network.Edge;
import elea.frontend.network.TimedProcess;
import elea.frontend.source.InputException;
import elea.frontend.source.Span;
import elea.frontend.syntax.Automaton;
import elea.frontend.syntax.Declaration;
import elea.frontend.syntax.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Draws the processes of a UPPAAL model as their templates. Pieces of the file go by the offset of their start. */
public final class TemplateDrawings {
    private final Map<Integer, Placement> placements;
    private final Map<Integer, Automaton> templateOfLocation = new HashMap<>();

    /** An edge through a branch point has one start and several ends. */
    private record Route(int start, int source, int target) {}

    public TemplateDrawings(List<Declaration> declarations, Map<Integer, Placement> placements) {
        this.placements = placements;
        for (Declaration declaration : declarations) {
            if (declaration instanceof Declaration.Template template) {
                index(template);
            }
        }
    }

    private void index(Declaration.Template template) {
        try {
            Automaton automaton = template.automaton().get();
            for (Automaton.Node node : automaton.nodes()) {
                templateOfLocation.put(node.name().span().start(), automaton);
            }
        } catch (InputException faulty) {
            // The model was accepted, so no process has this template.
        }
    }

    public Drawing of(TimedProcess process) {
        Automaton template =
                templateOfLocation.get(process.locations().get(0).span().start());
        if (template == null) {
            // The process that runs `after_update` has no template, one location, and only loops.
            List<Integer> loops =
                    IntStream.range(0, process.edges().size()).boxed().toList();
            return new Drawing(
                    List.of(new Drawing.Node(null, null, List.of())),
                    List.of(new Drawing.Arrow(0, 0, process.span(), loops, List.of(), List.of())));
        }
        Map<String, Integer> indices = new HashMap<>();
        List<Drawing.Node> nodes = new ArrayList<>();
        for (Automaton.Node node : template.nodes()) {
            if (!node.branchPoint()) {
                indices.put(node.key().text(), nodes.size());
                nodes.add(node(node));
            }
        }
        Map<Route, List<Integer>> routes = new LinkedHashMap<>();
        Map<Integer, Automaton.Transition> transitions = new HashMap<>();
        for (Automaton.Transition transition : template.transitions()) {
            transitions.put(transition.span().start(), transition);
            Integer source = indices.get(transition.source().text());
            Integer target = indices.get(transition.target().text());
            if (source != null && target != null) {
                routes.put(new Route(transition.span().start(), source, target), new ArrayList<>());
            }
        }
        for (int e = 0; e < process.edges().size(); e++) {
            Edge edge = process.edges().get(e);
            routes.computeIfAbsent(new Route(edge.span().start(), edge.source(), edge.target()), k -> new ArrayList<>())
                    .add(e);
        }
        List<Drawing.Arrow> arrows = new ArrayList<>();
        routes.forEach((route, edges) ->
                arrows.add(arrow(route, edges, Objects.requireNonNull(transitions.get(route.start())))));
        return new Drawing(nodes, arrows);
    }

    private Drawing.Node node(Automaton.Node node) {
        Placement placement = placements.getOrDefault(node.key().span().start(), Placement.NONE);
        List<Drawing.Caption> captions = new ArrayList<>();
        boolean named = node.name().text().equals(node.name().span().text());
        add(Drawing.Role.NAME, named ? node.name().text() : "", placement, captions);
        add(Drawing.Role.INVARIANT, text(node.invariant()), placement, captions);
        return new Drawing.Node(placement.at(), null, captions);
    }

    private Drawing.Arrow arrow(Route route, List<Integer> edges, Automaton.Transition transition) {
        Placement placement = placements.getOrDefault(route.start(), Placement.NONE);
        List<Drawing.Caption> captions = new ArrayList<>();
        String selections = transition.selections().stream()
                .map(binder ->
                        binder.name().text() + " : " + binder.type().span().text())
                .collect(Collectors.joining(", "));
        add(Drawing.Role.SELECT, selections, placement, captions);
        add(Drawing.Role.GUARD, text(transition.guard()), placement, captions);
        Automaton.Synchronisation synchronisation = transition.synchronisation();
        if (synchronisation != null) {
            String event = synchronisation.channel().span().text() + (synchronisation.sends() ? "!" : "?");
            add(Drawing.Role.EVENT, event, placement, captions);
        }
        add(Drawing.Role.UPDATE, text(transition.update()), placement, captions);
        return new Drawing.Arrow(route.source(), route.target(), transition.span(), edges, captions, placement.bends());
    }

    /** Keeps the author's line breaks, for which the picture has left room. */
    private static String text(List<Term> terms) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < terms.size(); i++) {
            Span span = terms.get(i).span();
            if (i > 0) {
                text.append(terms.get(i - 1).span().to(span).text().contains("\n") ? ",\n" : ", ");
            }
            text.append(span.text());
        }
        return text.toString();
    }

    private static void add(Drawing.Role role, String text, Placement placement, List<Drawing.Caption> captions) {
        if (!text.isEmpty()) {
            captions.add(new Drawing.Caption(role, text, placement.captions().get(role)));
        }
    }
}
