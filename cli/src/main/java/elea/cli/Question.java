package elea.cli;

import elea.api.Checker;
import elea.api.Evidence;
import elea.api.Model;
import elea.api.Options;
import elea.api.Property;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What {@code check} and {@code compare} are asked: a model, its properties, and the options. */
final class Question {
    private String modelFile = "";
    private final List<String> inputs = new ArrayList<>();
    private final Map<String, Integer> constants = new LinkedHashMap<>();

    /** Files are read late, so that a mistake in the command line or the model is reported before theirs. */
    private final List<Supplier<List<Property>>> properties = new ArrayList<>();

    private final List<Property> assumptions = new ArrayList<>();
    private Options options = Options.defaults();
    private @Nullable String translator;

    void declare(Arguments arguments) {
        declareSubject(arguments);
        arguments.option(
                "--translator",
                "COMMAND",
                "A program that prints HOA for a formula, as 'ltl2tgba -f %f'.",
                command -> translator = command);
        SearchOptions.declare(arguments, change -> options = change.apply(options));
    }

    void declareThreadsAndTime(Arguments arguments) {
        SearchOptions.declareThreadsAndTime(arguments, change -> options = change.apply(options));
    }

    /** Declares all that defines a verdict. */
    void declareSubject(Arguments arguments) {
        declareModel(arguments);
        arguments.option(
                "--ltl",
                "FORMULA",
                "An LTL formula that every run should satisfy.",
                text -> properties.add(() -> List.of(Property.ltl(text))));
        arguments.option(
                "--ltl-file",
                "FILE",
                "Formulas, one a line, with `name:` prefixes and # comments.",
                file -> properties.add(() -> some(Property.ltlFile(Arguments.path(input(file))), file, "formula")));
        arguments.option(
                "--assume",
                "FORMULA",
                "A premise of every formula, such as fairness.",
                text -> assumptions.add(Property.assumption(text)));
        arguments.option(
                "--accepting",
                "LABEL,...",
                "Whether no run meets each of the labels infinitely often.",
                labels -> properties.add(() -> List.of(Property.accepting(labels))));
        arguments.option(
                "--automaton",
                "FILE",
                "A HOA automaton of the bad runs.",
                file -> properties.add(() -> List.of(Property.automaton(Arguments.path(input(file))))));
        arguments.option(
                "--query",
                "QUERY",
                "An UPPAAL query, such as 'A[] !(cs1 && cs2)'.",
                text -> properties.add(() -> List.of(Property.query(text))));
        arguments.option(
                "--queries",
                "FILE",
                "A .q file of UPPAAL queries.",
                file -> properties.add(() -> some(Property.queryFile(Arguments.path(input(file))), file, "query")));
        arguments.choice(
                "--zeno",
                Options.Zeno.values(),
                "Runs with infinitely many steps in bounded time: exclude (default) or allow.",
                value -> options = options.withZeno(value));
        arguments.choice(
                "--idle",
                Options.Idle.values(),
                "Where a run may stop stepping and wait for ever: anywhere (default), stuck or never.",
                value -> options = options.withIdle(value));
    }

    /** Declares the model alone, for a command that asks about no property. */
    void declareModel(Arguments arguments) {
        arguments.operand("MODEL", "A TChecker (.tck) or UPPAAL (.xml, .xta) file.", file -> modelFile = input(file));
        arguments.option("--set", "NAME=VALUE", "Give a constant of the model another value.", this::set);
    }

    void declareLimits(Arguments arguments) {
        SearchOptions.declareLimits(arguments, change -> options = change.apply(options));
    }

    private void set(String assignment) {
        int equals = assignment.indexOf('=');
        if (equals < 1) {
            throw new UsageException(
                    "--set does not take `" + assignment + "`", "write a constant and its value, as in --set N=5");
        }
        String name = assignment.substring(0, equals).strip();
        String value = assignment.substring(equals + 1);
        constants.put(
                name,
                switch (value) {
                    case "true" -> 1;
                    case "false" -> 0;
                    default -> (int) Quantities.whole("--set " + name, value, Integer.MIN_VALUE, Integer.MAX_VALUE);
                });
    }

    /** An empty file must not pass for one whose properties all hold. */
    private static List<Property> some(List<Property> found, String file, String kind) {
        if (found.isEmpty()) {
            throw new UsageException("`" + file + "` has no " + kind, "write one on each line, outside the comments");
        }
        return found;
    }

    /** Loads the model with the values of {@code --set}, or if there are none, with some saved ones. */
    Model load(Map<String, Integer> saved) {
        return Model.load(Arguments.path(modelFile), constants.isEmpty() ? saved : constants);
    }

    /** What some evidence has to say about the properties of the command line; all of it if there are none. */
    Evidence select(Evidence saved, Model model) {
        if (!properties.isEmpty()) {
            return saved.about(properties(model), assumptions, options);
        } else if (!assumptions.isEmpty()
                || options.zeno() != Options.Zeno.EXCLUDE
                || options.idle() != Options.Idle.ANYWHERE) {
            throw new UsageException(
                    "--assume, --zeno and --idle need a property to go with",
                    "give one, or leave them out: the evidence has its own");
        }
        return saved;
    }

    /** Whether a file is one that the command line names as input. */
    boolean reads(Path file) {
        try {
            for (String input : inputs) {
                if (Files.exists(file) && Files.isSameFile(file, Arguments.path(input))) {
                    return true;
                }
            }
            return false;
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** Notes that a file is input, and returns its name. */
    String input(String file) {
        inputs.add(file);
        return file;
    }

    Model load() {
        return Model.load(Arguments.path(modelFile), constants);
    }

    /** Those of the command line, or else the model's own. Never empty. */
    List<Property> properties(Model model) {
        List<Property> all = new ArrayList<>(properties.isEmpty() ? model.ownProperties() : List.of());
        for (Supplier<List<Property>> source : properties) {
            all.addAll(source.get());
        }
        if (all.isEmpty()) {
            throw new UsageException(
                    "nothing to check: `" + modelFile
                            + "` has no properties inside it, or in an .ltl or .q file beside it",
                    "give one, as in --ltl 'G !bad', or explore the whole model with --query 'A[] true'");
        }
        return all;
    }

    /** Says so if the options that choose among runs were given with queries, on which they have no effect. */
    void noteIgnored(List<Property> asked, Reply reply) {
        List<String> given = new ArrayList<>();
        if (!assumptions.isEmpty()) {
            given.add("--assume");
        }
        if (options.zeno() != Options.Zeno.EXCLUDE) {
            given.add("--zeno");
        }
        if (options.idle() != Options.Idle.ANYWHERE) {
            given.add("--idle");
        }
        if (!given.isEmpty() && asked.stream().anyMatch(Property::isQuery)) {
            reply.note("queries keep UPPAAL's meaning, and ignore " + Words.list(given, "and"));
        }
    }

    Options options() {
        return options;
    }

    Checker checker(Model model, Options chosen) {
        Checker checker = new Checker(model, chosen).assuming(assumptions);
        return translator == null ? checker : checker.withTranslator(translator);
    }
}
