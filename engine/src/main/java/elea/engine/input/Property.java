package elea.engine.input;

import elea.frontend.QueryFiles;
import elea.frontend.source.InputException;
import elea.frontend.source.Source;
import elea.frontend.source.Sources;
import elea.frontend.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A question about a model. It is kept as text, and read when it is checked. */
public final class Property {
    public enum Kind {
        FORMULA,
        ACCEPTING,
        QUERY,
        AUTOMATON
    }

    private final Kind kind;
    private final Span span;
    private final @Nullable String name;

    Property(Kind kind, Span span, @Nullable String name) {
        this.kind = kind;
        this.span = span;
        this.name = name;
    }

    /** Whether every run satisfies an LTL formula. */
    public static Property ltl(String formula) {
        return argument(Kind.FORMULA, "--ltl", formula);
    }

    /** An LTL formula that is meant as a premise. It differs from {@link #ltl} only in how an error names it. */
    public static Property assumption(String formula) {
        return argument(Kind.FORMULA, "--assume", formula);
    }

    /**
     * The formulas of a file: one a line, each with an optional {@code name:} before it, and {@code #} comments.
     *
     * @throws InputException if the file cannot be read
     */
    public static List<Property> ltlFile(Path file) {
        return FormulaFiles.split(Sources.read(file));
    }

    /**
     * Whether no run meets each of the labels infinitely often.
     *
     * @param labels separated by commas
     */
    public static Property accepting(String labels) {
        return argument(Kind.ACCEPTING, "--accepting", labels);
    }

    /** A query in UPPAAL's syntax, such as {@code A[] !(cs1 && cs2)}. */
    public static Property query(String query) {
        return argument(Kind.QUERY, "--query", query);
    }

    /**
     * The queries of a {@code .q} file.
     *
     * @throws InputException if the file cannot be read
     */
    public static List<Property> queryFile(Path file) {
        return queries(QueryFiles.split(Sources.read(file)));
    }

    /**
     * Whether no run is accepted by the automaton in a HOA file, which describes the bad runs.
     *
     * @throws InputException if the file cannot be read
     */
    public static Property automaton(Path file) {
        return new Property(Kind.AUTOMATON, Sources.read(file).all(), null);
    }

    static List<Property> queries(List<Span> texts) {
        List<Property> queries = new ArrayList<>();
        for (Span text : texts) {
            queries.add(new Property(Kind.QUERY, text, null));
        }
        return List.copyOf(queries);
    }

    private static Property argument(Kind kind, String option, String text) {
        return new Property(kind, new Source(option, text).all(), null);
    }

    /** How a result shows the property: a formula or query as written, labels after {@code accepting}, or a file's name. */
    public String text() {
        return switch (kind) {
            case FORMULA, QUERY -> span.text();
            case ACCEPTING -> "accepting " + span.text();
            case AUTOMATON -> span.source().name();
        };
    }

    /** The name that its file gives it. */
    public Optional<String> name() {
        return Optional.ofNullable(name);
    }

    /** Whether it is one of UPPAAL's queries, and not a question about runs. */
    public boolean isQuery() {
        return kind == Kind.QUERY;
    }

    public Kind kind() {
        return kind;
    }

    /** What is to be read: a formula, a query, a list of labels, or a whole HOA file. */
    public Span span() {
        return span;
    }

    @Override
    public String toString() {
        return text();
    }
}
