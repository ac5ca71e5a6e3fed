package elea.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A network of timed automata, read from a TChecker or UPPAAL file and type-checked. Immutable. */
public final class Model {
    private final elea.engine.input.Model inner;

    private Model(elea.engine.input.Model inner) {
        this.inner = inner;
    }

    /**
     * Reads a model file.
     *
     * @throws EleaException if the file cannot be read, or is no valid model
     */
    public static Model load(Path file) {
        return load(file, Map.of());
    }

    /**
     * Reads a model file, with other values for some of its constants.
     *
     * @throws EleaException if the file cannot be read, is no valid model, or lacks one of the constants
     */
    public static Model load(Path file, Map<String, Integer> constants) {
        return new Model(EleaException.translating(() -> elea.engine.input.Model.load(file, constants)));
    }

    /**
     * As {@link #load(Path, Map)}, under the time limit and the memory limit of some options.
     *
     * @throws LimitException if it passes one, or is cancelled
     */
    public static Model load(Path file, Map<String, Integer> constants, Options options, Progress progress) {
        return new Model(LimitException.within(
                options, progress, "the model was read", () -> elea.engine.input.Model.load(file, constants)));
    }

    /**
     * Reads a model from its text.
     *
     * @param fileName the name that errors show; no file is opened
     * @throws EleaException if the text is no valid model
     */
    public static Model parse(String fileName, String text) {
        return new Model(EleaException.translating(() -> elea.engine.input.Model.parse(fileName, text)));
    }

    /**
     * The queries inside the model or, if it has none, those of the {@code .q} file beside it; then the formulas of the
     * {@code .ltl} file beside it. A file is beside the model if only its extension differs.
     *
     * @throws EleaException if such a file exists and cannot be read
     */
    public List<Property> ownProperties() {
        return Property.from(EleaException.translating(inner::ownProperties));
    }

    elea.engine.input.Model inner() {
        return inner;
    }
}
