package elea.frontend;

import elea.frontend.language.model.Elaboration;
import elea.frontend.language.property.PropertyReader;
import elea.frontend.language.symbols.Symbols;
import elea.frontend.network.Network;
import elea.frontend.parsing.DeepStack;
import elea.frontend.source.InputException;
import elea.frontend.source.Source;
import elea.frontend.source.Span;
import elea.frontend.syntax.Declaration;
import elea.frontend.syntax.Syntax;
import elea.frontend.tchecker.TCheckerReader;
import elea.frontend.xml.XmlModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads models. */
public final class Models {
    private Models() {}

    /**
     * Reads a text in the format that its content shows, or refuses it with an {@link InputException}.
     *
     * @param constants values that replace those of the model's constants
     */
    public static ParsedModel parse(Source source, Map<String, Integer> constants) {
        if (Format.hasExtension(source, ".q") || Format.hasExtension(source, ".ltl")) {
            throw new InputException(
                    null,
                    "`" + source.name() + "` is a file of properties, not a model",
                    "name the model first: a `.tck`, `.xml` or `.xta` file");
        }
        return DeepStack.call(() -> read(source, constants));
    }

    private static ParsedModel read(Source source, Map<String, Integer> constants) {
        Format format = Format.of(source);
        if (format == Format.XML) {
            XmlModel xml = XmlModel.read(source);
            return uppaal(xml.source(), xml.declarations(), xml.queries(), constants);
        }
        List<Span> queries = new ArrayList<>();
        return format == Format.XTA
                ? uppaal(source, Syntax.declarations(source.all(), queries), queries, constants)
                : tchecker(source, constants);
    }

    private static ParsedModel uppaal(
            Source source, List<Declaration> declarations, List<Span> queries, Map<String, Integer> constants) {
        Elaboration.Result result = Elaboration.of(source, declarations, constants);
        return new LoadedModel(result.network(), result.properties(), queries);
    }

    private static ParsedModel tchecker(Source source, Map<String, Integer> constants) {
        Network network = TCheckerReader.read(source);
        if (!constants.isEmpty()) {
            throw new InputException(
                    null,
                    "cannot set `" + constants.keySet().iterator().next() + "`: the model has no constant of that name",
                    "TChecker's format has no constants");
        }
        return new LoadedModel(network, new PropertyReader(Symbols.of(network)), List.of());
    }
}
