package elea.engine.input;

import elea.certify.evidence.Origin;
import elea.frontend.Models;
import elea.frontend.ParsedModel;
import elea.frontend.WrittenModel;
import elea.frontend.source.InputException;
import elea.frontend.source.Source;
import elea.frontend.source.Sources;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A network of timed automata, read from a TChecker or UPPAAL file and type-checked. Immutable. */
public final class Model {
    private final Source source;
    private final Map<String, Integer> constants;
    private final ParsedModel parsed;
    private final @Nullable Path file;

    private Model(Source source, Map<String, Integer> constants, @Nullable Path file) {
        parsed = Models.parse(source, constants);
        this.source = source;
        this.constants = new HashMap<>(constants);
        this.file = file;
    }

    /**
     * Reads a model file, with other values for some of its constants.
     *
     * @throws InputException if the file cannot be read, is no valid model, or lacks one of the constants
     */
    public static Model load(Path file, Map<String, Integer> constants) {
        return new Model(Sources.read(file), constants, file);
    }

    /**
     * Reads a model from its text.
     *
     * @param fileName the name that errors show; no file is opened
     * @throws InputException if the text is no valid model
     */
    public static Model parse(String fileName, String text) {
        return new Model(new Source(fileName, text), Map.of(), null);
    }

    /**
     * The queries inside the model or, if it has none, those of the {@code .q} file beside it; then the formulas of the
     * {@code .ltl} file beside it. A file is beside the model if only its extension differs.
     *
     * @throws InputException if such a file exists and cannot be read
     */
    public List<Property> ownProperties() {
        List<Property> properties = new ArrayList<>(Property.queries(parsed.embeddedQueries()));
        if (properties.isEmpty()) {
            beside(".q").ifPresent(queries -> properties.addAll(Property.queryFile(queries)));
        }
        beside(".ltl").ifPresent(formulas -> properties.addAll(Property.ltlFile(formulas)));
        return List.copyOf(properties);
    }

    private Optional<Path> beside(String extension) {
        if (file == null) {
            return Optional.empty();
        }
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        String stem = dot > 0 ? name.substring(0, dot) : name;
        for (String spelling : List.of(extension, extension.toUpperCase(Locale.ROOT))) {
            Path sibling = file.resolveSibling(stem + spelling);
            if (!sibling.equals(file) && Files.isRegularFile(sibling)) {
                return Optional.of(sibling);
            }
        }
        return Optional.empty();
    }

    public Origin origin() {
        return Origin.of(source.text(), constants);
    }

    public Source source() {
        return source;
    }

    public Map<String, Integer> constants() {
        return constants;
    }

    public WrittenModel written() {
        return WrittenModel.of(source, parsed.network());
    }

    public ParsedModel parsed() {
        return parsed;
    }
}
