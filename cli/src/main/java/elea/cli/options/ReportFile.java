package elea.cli.options;

import elea.api.Checker;
import elea.api.EleaException;
import elea.api.OutputFile;
import elea.api.Property;
import elea.api.Report;
import elea.api.Result;
import elea.cli.parse.Values;
import elea.cli.terminal.Console;
import elea.cli.terminal.ProgressLine;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The option {@code --report}, and the page that it asks for. Without the option, every method does nothing. */
public final class ReportFile {
    private final ModelOptions inputs;
    private @Nullable Path file;
    private volatile @Nullable OutputFile place;
    private volatile @Nullable Report report;

    public ReportFile(ModelOptions inputs) {
        this.inputs = inputs;
    }

    public void name(String text) {
        file = Values.path(text);
    }

    /** Refuses a file that cannot be written or must not be replaced, before any work has taken its time. */
    public void reserve() {
        if (file != null) {
            place = OutputFile.forReport(file, inputs.inputs());
        }
    }

    public void open(Checker checker) {
        if (place != null) {
            report = new Report(checker);
        }
    }

    public boolean isAt(OutputFile other) {
        return place != null && place.isAt(other);
    }

    public void add(Consumer<Report> addition) {
        if (report != null) {
            addition.accept(report);
        }
    }

    /** Adds the result of one of some properties. */
    public void add(List<Property> properties, Result result) {
        for (int i = 0; report != null && i < properties.size(); i++) {
            if (properties.get(i).text().equals(result.property())) {
                report.add(properties.get(i), result);
                return;
            }
        }
    }

    /** Writes the page with a run-time error of the model, if it is one, and gives the exception back. */
    public EleaException saveWith(EleaException refusal, Console console) {
        if (report != null && refusal.trace().isPresent()) {
            report.addNote("error", String.valueOf(refusal.getMessage()), refusal.trace());
            save(console);
        }
        return refusal;
    }

    public void save(Console console) {
        if (place != null && report != null) {
            report.save(place, new ProgressLine(console));
        }
    }

    /** Drops a page that another thread may be writing, and writes one with what is known. */
    public void abandon(Console console) {
        if (place != null && file != null && report != null) {
            place.abandon();
            report.addNote("unknown", "The command was interrupted", Optional.empty());
            report.save(OutputFile.forReport(file, inputs.inputs()), new ProgressLine(console));
        }
    }
}
