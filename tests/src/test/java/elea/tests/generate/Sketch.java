package elea.tests.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
        Set<Feature> features,
        List<String> declarations,
        List<Template> processes,
        List<String> composition) {

    /** The name that an edge selects, if its labels use it. It ranges over 0..2. */
    static final String SELECTED = "pick";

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
    public record Arrow(String source, String target, String event, List<String> guard, List<String> updates) {
        boolean selects() {
            return (event + guard + updates).contains(SELECTED);
        }

        Arrow with(UnaryOperator<String> change) {
            return new Arrow(source, target, change.apply(event), changed(guard, change), changed(updates, change));
        }
    }

    public boolean hasIntegers() {
        return features.contains(Feature.INTEGERS);
    }

    /** The same network with each {@link Idiom} in its plain spelling, and an edge for each value that one selects. */
    public Sketch plainly() {
        List<String> plain = new ArrayList<>(List.of(Idiom.PLAIN_DECLARATIONS));
        declarations.stream()
                .filter(line -> !Idiom.DECLARATIONS.contains(line))
                .map(Idiom::plainly)
                .forEach(plain::add);
        return new Sketch(
                family,
                scale,
                clocks,
                features,
                plain,
                processes.stream().map(Sketch::plainly).toList(),
                composition);
    }

    private static Template plainly(Template process) {
        List<Site> sites = process.locations().stream()
                .map(site ->
                        new Site(site.name(), site.flags(), changed(site.invariant(), Idiom::plainly), site.labels()))
                .toList();
        List<Arrow> edges = process.edges().stream()
                .flatMap(edge -> Stream.of("0", "1", "2")
                        .limit(edge.selects() ? 3 : 1)
                        .map(value -> edge.with(text -> Idiom.plainly(text).replace(SELECTED, value))))
                .toList();
        return new Template(process.name(), sites, edges);
    }

    static List<String> changed(List<String> texts, UnaryOperator<String> change) {
        return texts.stream().map(change).collect(Collectors.toCollection(ArrayList::new));
    }

    public String fileName() {
        return family.isUppaal() ? "case.xta" : "case.tck";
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
        processes.forEach(process -> lines.addAll(family.isUppaal() ? xta(process) : tck(process)));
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
            if (edge.selects()) {
                labels.add(0, "select " + SELECTED + " : int[0,2]; ");
            }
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
