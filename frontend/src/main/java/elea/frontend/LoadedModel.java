package elea.frontend;

import elea.frontend.language.property.PropertyReader;
import elea.frontend.network.Network;
import elea.frontend.network.Query;
import elea.frontend.parsing.DeepStack;
import elea.frontend.source.Span;
import java.util.List;

/** A model of either format. */
record LoadedModel(Network network, PropertyReader vocabulary, List<Span> embeddedQueries) implements ParsedModel {
    @Override
    public List<Query> query(Span text) {
        return DeepStack.call(() -> vocabulary.query(text));
    }
}
