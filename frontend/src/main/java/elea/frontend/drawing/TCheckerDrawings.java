package elea.frontend.drawing;

import elea.frontend.network.Edge;
import elea.frontend.network.Location;
import elea.frontend.network.Network;
import elea.frontend.network.TimedProcess;
import elea.frontend.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Draws the processes of a TChecker file, with the attributes as they stand on each line. */
public final class TCheckerDrawings {
    private TCheckerDrawings() {}

    public static Drawing of(Network network, TimedProcess process) {
        List<Drawing.Node> nodes = new ArrayList<>();
        for (Location location : process.locations()) {
            List<Drawing.Caption> captions = new ArrayList<>();
            captions.add(new Drawing.Caption(Drawing.Role.NAME, location.name(), null));
            addAttribute(location.span(), "invariant", Drawing.Role.INVARIANT, captions);
            addAttribute(location.span(), "labels", Drawing.Role.LABELS, captions);
            nodes.add(new Drawing.Node(null, null, captions));
        }
        List<Drawing.Arrow> arrows = new ArrayList<>();
        for (Edge edge : process.edges()) {
            List<Drawing.Caption> captions = new ArrayList<>();
            addAttribute(edge.span(), "provided", Drawing.Role.GUARD, captions);
            captions.add(
                    new Drawing.Caption(Drawing.Role.EVENT, network.events().get(edge.event()), null));
            addAttribute(edge.span(), "do", Drawing.Role.UPDATE, captions);
            arrows.add(new Drawing.Arrow(
                    edge.source(), edge.target(), edge.span(), List.of(arrows.size()), captions, List.of()));
        }
        return new Drawing(nodes, arrows);
    }

    /** Keys and values alternate between the braces, and neither can hold a colon. */
    private static void addAttribute(Span declaration, String key, Drawing.Role role, List<Drawing.Caption> captions) {
        String text = declaration.source().text();
        int open = declaration.start();
        while (open < text.length() && "{#\n".indexOf(text.charAt(open)) < 0) {
            open++;
        }
        int close = text.startsWith("{", open) ? text.indexOf('}', open) : -1;
        String[] parts =
                close < 0 ? new String[0] : text.substring(open + 1, close).split(":", -1);
        for (int i = 0; i + 1 < parts.length; i += 2) {
            if (parts[i].strip().equals(key) && !parts[i + 1].isBlank()) {
                captions.add(new Drawing.Caption(role, parts[i + 1].strip(), null));
            }
        }
    }
}
