package elea.tests.generate;

import java.util.ArrayList;
import java.util.List;

/**
 * A network as pieces of text, which prints in its family's format. Its lists may be changed, so that a failing case
 * can be shrunk.
 *
 * @param clocks the name of each clock's cell
 * @param declarations the lines before the processes
 * @param composition the lines after them
 */
public record Sketch(
        Family family,
        Scale scale,
        List<String> clocks,
        boolean hasIntegers,
        List<String> declarations,
        List<Template> processes,
        List<String> composition) {

    public record Template(String name, List<Site> locations, List<Arrow> edges) {}

    /**
     * A location.
     *
     * @param flags some of {@code initial}, {@code urgent} and {@code committed}
     */
    public record Site(String name, List<String> flags, List<String> invariant, List<String> labels) {}

    /**
     * An edge.
     *
     * @param event for UPPAAL, a synchronisation such as {@code s!}, or empty
     */
    public record Arrow(String source, String target, String event, List<String> guard, List<String> updates) {}

    public String fileName() {
        return family == Family.UPPAAL ? "case.xta" : "case.tck";
    }

    /** The lists from which items can be dropped, the larger items first. */
    public List<List<?>> parts() {
        List<List<?>> parts = new ArrayList<>(List.of(composition, processes));
        processes.forEach(process -> parts.addAll(List.of(process.edges(), process.locations())));
        for (Template process : processes) {
            process.edges().forEach(edge -> parts.addAll(List.of(edge.guard(), edge.updates())));
            process.locations().forEach(site -> parts.addAll(List.of(site.flags(), site.invariant(), site.labels())));
        }
        parts.add(declarations);
        return parts;
    }

    public String text() {
        List<String> lines = new ArrayList<>(declarations);
        processes.forEach(process -> lines.addAll(family == Family.UPPAAL ? xta(process) : tck(process)));
        lines.addAll(composition);
        return String.join("\n", lines) + "\n";
    }

    private static List<String> tck(Template process) {
        List<String> lines = new ArrayList<>(List.of("process:" + process.name()));
        for (Site site : process.locations()) {
            List<String> attributes = new ArrayList<>();
            site.flags().forEach(flag -> attributes.add(flag + ":"));
            attributes.addAll(clause("invariant:", site.invariant(), " && ", ""));
            attributes.addAll(clause("labels:", site.labels(), ",", ""));
            lines.add("location:" + process.name() + ":" + site.name() + "{" + String.join(" : ", attributes) + "}");
        }
        for (Arrow edge : process.edges()) {
            List<String> attributes = new ArrayList<>(clause("provided:", edge.guard(), " && ", ""));
            attributes.addAll(clause("do:", edge.updates(), "; ", ""));
            lines.add(String.join(":", "edge", process.name(), edge.source(), edge.target(), edge.event()) + "{"
                    + String.join(" : ", attributes) + "}");
        }
        return lines;
    }

    private static List<String> xta(Template process) {
        List<String> lines = new ArrayList<>(List.of("process " + process.name() + "() {"));
        List<String> states = process.locations().stream()
                .map(site -> site.name() + String.join("", clause(" { ", site.invariant(), " && ", " }")))
                .toList();
        lines.addAll(clause("  state ", states, ", ", ";"));
        lines.addAll(clause("  commit ", flagged(process, "committed"), ", ", ";"));
        lines.addAll(clause("  urgent ", flagged(process, "urgent"), ", ", ";"));
        lines.addAll(clause("  init ", flagged(process, "initial"), ", ", ";"));
        List<String> edges = new ArrayList<>();
        for (Arrow edge : process.edges()) {
            List<String> labels = new ArrayList<>(clause("guard ", edge.guard(), " && ", "; "));
            if (!edge.event().isEmpty()) {
                labels.add("sync " + edge.event() + "; ");
            }
            labels.addAll(clause("assign ", edge.updates(), ", ", "; "));
            edges.add(edge.source() + " -> " + edge.target() + " { " + String.join("", labels) + "}");
        }
        lines.addAll(clause("  trans\n    ", edges, ",\n    ", ";"));
        lines.add("}");
        return lines;
    }

    private static List<String> flagged(Template process, String flag) {
        return process.locations().stream()
                .filter(site -> site.flags().contains(flag))
                .map(Site::name)
                .toList();
    }

    /** The items as one text, or nothing if there are none. */
    private static List<String> clause(String start, List<String> items, String separator, String end) {
        return items.isEmpty() ? List.of() : List.of(start + String.join(separator, items) + end);
    }
}
