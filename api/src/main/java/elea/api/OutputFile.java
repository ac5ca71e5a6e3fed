package elea.api;

import elea.engine.output.OutputKind;
import java.nio.file.Path;
import java.util.List;

/**
 * The place for evidence or a report. It is written whole or not at all, and replaces only an empty file or one of its own
 * kind. Thread-safe.
 */
public final class OutputFile {
    private final elea.engine.output.OutputFile inner;

    private OutputFile(Path file, OutputKind kind, List<Path> inputs) {
        inner = new elea.engine.output.OutputFile(file, kind, inputs);
        EleaException.whileTranslating(inner::check);
    }

    /**
     * A place for {@link Checker#savingEvidence(OutputFile)}.
     *
     * @param inputs files that must not be replaced, whatever they hold
     * @throws EleaException if the file cannot be written, or must not be replaced
     */
    public static OutputFile forEvidence(Path file, List<Path> inputs) {
        return new OutputFile(file, OutputKind.EVIDENCE, inputs);
    }

    /** As {@link #forEvidence}, for {@link Report#save}. It may also be a device or a pipe. */
    public static OutputFile forReport(Path file, List<Path> inputs) {
        return new OutputFile(file, OutputKind.REPORT, inputs);
    }

    /** Whether both name one file, also through links. */
    public boolean isAt(OutputFile other) {
        return inner.isAt(other.inner);
    }

    /** Removes what is half written, and lets nothing more be written. It is for a process that is about to end. */
    public void abandon() {
        inner.abandon();
    }

    elea.engine.output.OutputFile inner(OutputKind kind) {
        if (inner.kind() != kind) {
            throw new IllegalArgumentException("`" + inner.name() + "` is the place of another kind of output");
        }
        return inner;
    }
}
