package elea.frontend;

import elea.frontend.parsing.QueryText;
import elea.frontend.source.Source;
import elea.frontend.source.Span;
import java.util.List;

/** Finds the queries in a {@code .q} file. */
public final class QueryFiles {
    private QueryFiles() {}

    /** The queries, not yet read and without the comments around them. A line ends one, unless it ends in a backslash. */
    public static List<Span> split(Source file) {
        return QueryText.split(file.all(), true);
    }
}
