package elea.frontend;

import elea.frontend.drawing.Drawing;
import elea.frontend.drawing.TCheckerDrawings;
import elea.frontend.drawing.TemplateDrawings;
import elea.frontend.language.model.Elaboration;
import elea.frontend.network.Network;
import elea.frontend.parsing.DeepStack;
import elea.frontend.source.InputException;
import elea.frontend.source.Source;
import elea.frontend.syntax.Declaration;
import elea.frontend.syntax.Syntax;
import elea.frontend.xml.XmlModel;
import elea.frontend.xml.XmlPlacements;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** What a network has lost of its file. It reads the file again, so that a check does not pay for keeping it. */
public final class WrittenModel {
    private final Network network;
    private final Source source;
    private final List<Declaration> declarations;
    private final List<Drawing> drawings = new ArrayList<>();

    private WrittenModel(Source file, Network network) {
        this.network = network;
        Format format = Format.of(file);
        if (format == Format.TCHECKER) {
            source = file;
            declarations = List.of();
            network.processes().forEach(process -> drawings.add(TCheckerDrawings.of(network, process)));
            return;
        }
        XmlModel xml = format == Format.XML ? XmlModel.read(file) : null;
        source = xml == null ? file : xml.source();
        declarations = xml == null ? Syntax.declarations(file.all()) : xml.declarations();
        TemplateDrawings templates =
                new TemplateDrawings(declarations, xml == null ? Map.of() : XmlPlacements.read(file));
        network.processes().forEach(process -> drawings.add(templates.of(process)));
    }

    /** Requires the network that was read from this file. */
    public static WrittenModel of(Source file, Network network) {
        assert network.processes().get(0).span().source().name().equals(file.name());
        return DeepStack.call(() -> new WrittenModel(file, network));
    }

    /**
     * The network with the variables that reading has turned into constants, unless it then passes a limit.
     *
     * @param constants those that it was read with
     */
    public Network withAllVariables(Map<String, Integer> constants) {
        try {
            return declarations.isEmpty()
                    ? network
                    : DeepStack.call(() -> Elaboration.asDeclared(source, declarations, constants));
        } catch (InputException tooLarge) {
            return network;
        }
    }

    /** One for each process. */
    public List<Drawing> drawings() {
        return Collections.unmodifiableList(drawings);
    }
}
