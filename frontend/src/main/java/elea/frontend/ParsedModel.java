package elea.frontend;

import elea.frontend.network.Network;
import elea.frontend.network.Query;
import elea.frontend.network.Vocabulary;
import elea.frontend.source.Span;
import java.util.List;

/** A model file, read and type-checked. */
public interface ParsedModel {
    Network network();

    Vocabulary vocabulary();

    /** The queries inside the file, not yet read. */
    List<Span> embeddedQueries();

    /** Reads a query. A list such as {@code sup: a, b} gives one query for each item. */
    List<Query> query(Span text);
}
