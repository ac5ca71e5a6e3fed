package elea.frontend;

import elea.frontend.language.Properties;
import elea.frontend.language.Symbols;
import elea.frontend.network.Network;
import elea.frontend.source.InputException;
import elea.frontend.source.Source;
import elea.frontend.source.Sources;
import elea.frontend.tchecker.TCheckerReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Reads models. The caller's thread needs a stack of some tens of megabytes for input that nests to the limits. */
public final class Models {
    private Models() {}

    /**
     * Reads a file, or refuses it with an {@link InputException}.
     *
     * @param constants values that replace those of the model's constants
     */
    public static ParsedModel load(Path file, Map<String, Integer> constants) {
        return parse(Sources.read(file), constants);
    }

    /** Reads a text in the format that the extension of its name gives, or else its content. */
    public static ParsedModel parse(Source source, Map<String, Integer> constants) {
        Network network = TCheckerReader.read(source);
        if (!constants.isEmpty()) {
            throw new InputException(
                    null,
                    "cannot set `" + constants.keySet().iterator().next() + "`: the model has no constant of that name",
                    "TChecker's format has no constants");
        }
        return new LoadedModel(network, new Properties(Symbols.of(network)), List.of());
    }
}
