package elea.cli.options;

import elea.api.Evidence;
import elea.api.Model;
import elea.api.Options;
import elea.api.Property;
import elea.cli.parse.UsageException;
import elea.cli.parse.Values;
import elea.cli.reply.Reply;
import elea.cli.terminal.Words;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** All that defines a verdict: a model, its properties, and which runs count. */
public final class PropertyOptions {
    private enum Kind {
        LTL,
        LTL_FILE,
        ACCEPTING,
        AUTOMATON,
        QUERY,
        QUERY_FILE
    }

    /** Files are read late, so that a mistake in the command line or the model is reported before theirs. */
    private record Source(Kind kind, String text) {
        List<Property> read() {
            return switch (kind) {
                case LTL -> List.of(Property.ltl(text));
                case LTL_FILE -> some(Property.ltlFile(Values.path(text)), text, "formula");
                case ACCEPTING -> List.of(Property.accepting(text));
                case AUTOMATON -> List.of(Property.automaton(Values.path(text)));
                case QUERY -> List.of(Property.query(text));
                case QUERY_FILE -> some(Property.queryFile(Values.path(text)), text, "query");
            };
        }
    }

    private final OptionsDraft draft;
    private final List<Source> sources = new ArrayList<>();
    private final List<Property> assumptions = new ArrayList<>();

    @Mixin
    final ModelOptions model = new ModelOptions();

    public PropertyOptions(OptionsDraft draft) {
        this.draft = draft;
    }

    @Option(names = "--ltl", paramLabel = "FORMULA", description = "An LTL formula that every run should satisfy.")
    void ltl(String text) {
        sources.add(new Source(Kind.LTL, text));
    }

    @Option(
            names = "--ltl-file",
            paramLabel = "FILE",
            description = "Formulas, one a line, with `name:` prefixes and # comments.")
    void ltlFile(String file) {
        sources.add(new Source(Kind.LTL_FILE, model.input(file)));
    }

    @Option(names = "--assume", paramLabel = "FORMULA", description = "A premise of every formula, such as fairness.")
    void assume(String text) {
        assumptions.add(Property.assumption(text));
    }

    @Option(
            names = "--accepting",
            paramLabel = "LABEL,...",
            description = "Whether no run meets each of the labels infinitely often.")
    void accepting(String text) {
        sources.add(new Source(Kind.ACCEPTING, text));
    }

    @Option(names = "--automaton", paramLabel = "FILE", description = "A HOA automaton of the bad runs.")
    void automaton(String file) {
        sources.add(new Source(Kind.AUTOMATON, model.input(file)));
    }

    @Option(names = "--query", paramLabel = "QUERY", description = "An UPPAAL query, such as 'A[] !(cs1 && cs2)'.")
    void query(String text) {
        sources.add(new Source(Kind.QUERY, text));
    }

    @Option(names = "--queries", paramLabel = "FILE", description = "A .q file of UPPAAL queries.")
    void queries(String file) {
        sources.add(new Source(Kind.QUERY_FILE, model.input(file)));
    }

    @Option(
            names = "--zeno",
            paramLabel = "WORD",
            description = "Runs with infinitely many steps in bounded time: exclude (default) or allow.")
    void zeno(Options.Zeno value) {
        draft.set(draft.get().withZeno(value));
    }

    @Option(
            names = "--idle",
            paramLabel = "WORD",
            description = "Where a run may stop stepping and wait for ever: anywhere (default), stuck or never.")
    void idle(Options.Idle value) {
        draft.set(draft.get().withIdle(value));
    }

    public ModelOptions model() {
        return model;
    }

    List<Property> assumptions() {
        return assumptions;
    }

    /** Those of the command line. */
    public List<Property> given() {
        List<Property> all = new ArrayList<>();
        for (Source source : sources) {
            all.addAll(source.read());
        }
        return all;
    }

    /** Those of the command line, or else the model's own. Never empty. */
    public List<Property> read(Model loaded) {
        List<Property> all = sources.isEmpty() ? loaded.ownProperties() : given();
        if (all.isEmpty()) {
            throw new UsageException(
                    "nothing to check: `" + model.file()
                            + "` has no properties inside it, or in an .ltl or .q file beside it",
                    "give one, as in --ltl 'G !bad', or explore the whole model with --query 'A[] true'");
        }
        return all;
    }

    /** An empty file must not pass for one whose properties all hold. */
    private static List<Property> some(List<Property> found, String file, String kind) {
        if (found.isEmpty()) {
            throw new UsageException("`" + file + "` has no " + kind, "write one on each line, outside the comments");
        }
        return found;
    }

    /** What some evidence has to say about the properties of the command line; all of it if there are none. */
    public Evidence select(Evidence saved, Model loaded) {
        if (!sources.isEmpty()) {
            return saved.about(read(loaded), assumptions, draft.get());
        } else if (!choicesOfRuns().isEmpty()) {
            throw new UsageException(
                    "--assume, --zeno and --idle need a property to go with",
                    "give one, or leave them out: the evidence has its own");
        }
        return saved;
    }

    /** Says so if the options that choose among runs were given with queries, on which they have no effect. */
    public void noteIgnored(List<Property> asked, Reply reply) {
        List<String> given = choicesOfRuns();
        if (!given.isEmpty() && asked.stream().anyMatch(Property::isQuery)) {
            reply.note("queries keep UPPAAL's meaning, and ignore " + Words.list(given, "and"));
        }
    }

    /** Those of the options that choose among runs that differ from their defaults. */
    private List<String> choicesOfRuns() {
        List<String> given = new ArrayList<>();
        if (!assumptions.isEmpty()) {
            given.add("--assume");
        }
        if (draft.get().zeno() != Options.Zeno.EXCLUDE) {
            given.add("--zeno");
        }
        if (draft.get().idle() != Options.Idle.ANYWHERE) {
            given.add("--idle");
        }
        return given;
    }
}
