package elea.api;

import elea.engine.output.OutputKind;
import elea.frontend.source.InputException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;

/** Collects what was found about one model, and writes it as an HTML page that needs no other file and no network. */
public final class Report {
    private final elea.report.Report inner;

    /** An empty report on the model of a checker, under its options and assumptions. */
    public Report(Checker checker) {
        inner = new elea.report.Report(checker.inner());
    }

    /** Adds a result that the checker gave for a property. */
    public void add(Property property, Result result) {
        inner.add(property.inner(), result.inner());
    }

    /** Adds a finding of the {@link Linter}. */
    public void add(Flaw flaw) {
        inner.add(flaw.inner());
    }

    /** Adds a row to the chart that compares the cost of one property under several configurations. */
    public void addToChart(String configuration, Result result) {
        inner.addToChart(configuration, result.inner());
    }

    /**
     * Adds something else, such as a run-time error with the steps that led to it.
     *
     * @param kind a word that stands in the place of a verdict
     */
    public void addNote(String kind, String text, Optional<Trace> trace) {
        inner.addNote(kind, text, trace.map(Trace::inner));
    }

    /** Writes the page in UTF-8, and leaves the stream open. */
    public void writeTo(OutputStream out) throws IOException {
        try {
            inner.writeTo(out, Checker.adapt(Progress.NONE));
        } catch (InputException refusal) {
            throw new EleaException(refusal.diagnostic(), null);
        }
    }

    /**
     * Writes the page to a file. Every verdict is on it. A trace is left out if it passes a limit of the checker's options,
     * or is not done soon after a cancellation.
     *
     * @throws EleaException if the file cannot be written
     */
    public void save(OutputFile file, Progress progress) {
        EleaException.whileTranslating(() -> inner.save(file.inner(OutputKind.REPORT), Checker.adapt(progress)));
    }
}
