package elea.cli.options;

import elea.api.Checker;
import elea.api.EleaException;
import elea.api.Property;
import elea.api.Report;
import elea.api.Result;
import elea.cli.parse.UsageException;
import elea.cli.parse.Values;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The option {@code --report}, and the page that it asks for. Without the option, every method does nothing. */
public final class ReportFile {
    private final ModelOptions inputs;
    private @Nullable Path file;
    private @Nullable Report report;

    public ReportFile(ModelOptions inputs) {
        this.inputs = inputs;
    }

    public void name(String text) {
        file = Values.path(text);
    }

    /** Refuses a file that cannot be written, before a search has taken its time. */
    public void open(Checker checker) {
        if (file == null) {
            return;
        }
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw refusal("it is a folder", "name a file, such as report.html");
        } else if (!Files.isDirectory(folder)) {
            throw refusal("its folder does not exist", "create `" + folder + "` first");
        } else if (!Files.isWritable(Files.exists(file) ? file : folder)) {
            throw refusal("permission denied", "choose another place");
        } else if (inputs.reads(file)) {
            throw refusal("it is your input", "name another file");
        } else if (String.valueOf(file.getFileName()).matches("(?i).*\\.(tck|xta|xml|ltl|q|hoa|json)")) {
            throw refusal("a file of that kind may be your input", "end the name in .html");
        }
        report = new Report(checker);
    }

    public boolean isAt(Path other) {
        return file != null
                && file.toAbsolutePath()
                        .normalize()
                        .equals(other.toAbsolutePath().normalize());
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
    public EleaException saveWith(EleaException refusal) {
        if (report != null && refusal.trace().isPresent()) {
            report.addNote("error", String.valueOf(refusal.getMessage()), refusal.trace());
            save();
        }
        return refusal;
    }

    /** Writes the file whole or not at all. A device or a pipe is written to in place. */
    public void save() {
        if (file == null || report == null) {
            return;
        }
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                write(report, file);
                return;
            }
            Path target = Files.exists(file) ? file.toRealPath() : file;
            Path draft =
                    target.resolveSibling(".elea-" + ProcessHandle.current().pid() + ".tmp");
            try {
                write(report, draft);
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw refusal(String.valueOf(e.getMessage()), "check that the disk has room, or choose another place");
        }
    }

    private static void write(Report page, Path target) throws IOException {
        try (OutputStream out = Files.newOutputStream(target)) {
            page.writeTo(out);
        }
    }

    private UsageException refusal(String cause, String help) {
        return new UsageException("cannot write the report `" + file + "`: " + cause, help);
    }
}
