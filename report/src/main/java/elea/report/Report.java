package elea.report;

import elea.engine.Checker;
import elea.engine.input.Property;
import elea.engine.limits.Allowance;
import elea.engine.output.OutputFile;
import elea.engine.result.Flaw;
import elea.engine.result.Progress;
import elea.engine.result.Result;
import elea.engine.result.Trace;
import elea.engine.trace.Explanation;
import elea.engine.trace.QueryAtoms;
import elea.frontend.ParsedModel;
import elea.frontend.network.Network;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects what was found about one model, and writes it as an HTML page that needs no other file and no network. */
public final class Report {
    /**
     * A line of the page's list.
     *
     * @param verdict the word on its badge
     * @param details lines that go with it, such as an excerpt of the source
     * @param explanation asked for only if the trace is shown
     */
    record Entry(
            String verdict,
            String title,
            String details,
            @Nullable String configuration,
            @Nullable Result result,
            @Nullable Trace trace,
            Supplier<Explanation> explanation) {}

    private final Checker checker;

    /** After Ctrl-C, a second thread may write the page. */
    private final Queue<Entry> entries = new ConcurrentLinkedQueue<>();

    /** An empty report on the model of a checker, under its options and assumptions. */
    public Report(Checker checker) {
        this.checker = checker;
    }

    /** Adds a result that the checker gave for a property. */
    public void add(Property property, Result result) {
        Trace trace = result.trace().orElse(null);
        entries.add(new Entry(
                word(result),
                result.property(),
                "",
                null,
                result,
                trace,
                () -> explain(property, Objects.requireNonNull(trace))));
    }

    /** Adds a finding of the linter. */
    public void add(Flaw flaw) {
        String title = "Line " + flaw.line() + ": " + flaw.message();
        String details = flaw.excerpt() + "\nhelp: " + flaw.help();
        entries.add(
                new Entry(flaw.code(), title, details, null, null, flaw.trace().orElse(null), () -> Explanation.NONE));
    }

    /** Adds a row to the chart that compares the cost of one property under several configurations. */
    public void addToChart(String configuration, Result result) {
        entries.add(
                new Entry(word(result), result.property(), "", configuration, result, null, () -> Explanation.NONE));
    }

    /**
     * Adds something else, such as a run-time error with the steps that led to it.
     *
     * @param kind a word that stands in the place of a verdict
     */
    public void addNote(String kind, String text, Optional<Trace> trace) {
        entries.add(new Entry(kind, text, "", null, null, trace.orElse(null), () -> Explanation.NONE));
    }

    /**
     * Writes the page in UTF-8, and leaves the stream open. Every verdict is on it. A trace is left out if it passes a
     * limit of the checker's options, or is not done soon after a cancellation.
     */
    public void writeTo(OutputStream out, Progress progress) throws IOException {
        Allowance allowance = Allowance.forOutput(checker.options(), progress);
        ReportPage.write(out, json -> new ReportJson(checker, json, allowance).write(List.copyOf(entries)));
    }

    /** As {@link #writeTo}, into a file that is written whole or not at all. */
    public void save(OutputFile file, Progress progress) {
        try (OutputFile.Draft draft = file.draft()) {
            writeTo(draft.stream(), progress);
            draft.commit();
        } catch (IOException e) {
            throw file.failure(e);
        }
    }

    private static String word(Result result) {
        return result.verdict().name().toLowerCase(Locale.ROOT);
    }

    private Explanation explain(Property property, Trace trace) {
        ParsedModel parsed = checker.model().parsed();
        Network network = parsed.network();
        return property.isQuery()
                ? Explanation.ofAtoms(
                        network,
                        trace,
                        QueryAtoms.of(network, parsed.query(property.span()).get(0)))
                : Explanation.ofFormula(network, trace, checker.specification(property));
    }
}
