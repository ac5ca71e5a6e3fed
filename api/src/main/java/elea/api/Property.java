package elea.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A question about a model. It is kept as text, and read when a {@link Checker} is asked about it. */
public final class Property {
    private final elea.engine.input.Property inner;

    private Property(elea.engine.input.Property inner) {
        this.inner = inner;
    }

    /** Whether every run satisfies an LTL formula. */
    public static Property ltl(String formula) {
        return new Property(elea.engine.input.Property.ltl(formula));
    }

    /** An LTL formula that is meant as a premise. It differs from {@link #ltl} only in how an error names it. */
    public static Property assumption(String formula) {
        return new Property(elea.engine.input.Property.assumption(formula));
    }

    /**
     * The formulas of a file: one a line, each with an optional {@code name:} before it, and {@code #} comments.
     *
     * @throws EleaException if the file cannot be read
     */
    public static List<Property> ltlFile(Path file) {
        return from(EleaException.translating(() -> elea.engine.input.Property.ltlFile(file)));
    }

    /**
     * Whether no run meets each of the labels infinitely often.
     *
     * @param labels separated by commas
     */
    public static Property accepting(String labels) {
        return new Property(elea.engine.input.Property.accepting(labels));
    }

    /** A query in UPPAAL's syntax, such as {@code A[] !(cs1 && cs2)}. */
    public static Property query(String query) {
        return new Property(elea.engine.input.Property.query(query));
    }

    /**
     * The queries of a {@code .q} file.
     *
     * @throws EleaException if the file cannot be read
     */
    public static List<Property> queryFile(Path file) {
        return from(EleaException.translating(() -> elea.engine.input.Property.queryFile(file)));
    }

    /**
     * Whether no run is accepted by the automaton in a HOA file, which describes the bad runs.
     *
     * @throws EleaException if the file cannot be read
     */
    public static Property automaton(Path file) {
        return new Property(EleaException.translating(() -> elea.engine.input.Property.automaton(file)));
    }

    /** How a result shows the property: a formula or query as written, labels after {@code accepting}, or a file's name. */
    public String text() {
        return inner.text();
    }

    /** The name that its file gives it. */
    public Optional<String> name() {
        return inner.name();
    }

    /** Whether it is one of UPPAAL's queries, and not a question about runs. */
    public boolean isQuery() {
        return inner.isQuery();
    }

    @Override
    public String toString() {
        return text();
    }

    static List<Property> from(List<elea.engine.input.Property> inner) {
        return inner.stream().map(Property::new).toList();
    }

    static List<elea.engine.input.Property> inner(List<Property> properties) {
        return properties.stream().map(Property::inner).toList();
    }

    elea.engine.input.Property inner() {
        return inner;
    }
}
