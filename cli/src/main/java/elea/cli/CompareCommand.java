package elea.cli;

import elea.api.Model;
import elea.api.Options;
import elea.api.Property;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** {@code elea compare}: one question under several configurations. */
final class CompareCommand implements Command {
    private static final Duration ROW_LIMIT = Duration.ofSeconds(20);
    private static final String DEFAULT = "default";

    private static final List<String> CYCLE_SEARCHES = List.of(
            "--algorithm scc --subsumption none",
            "--algorithm scc --subsumption alu",
            "--algorithm ndfs --subsumption none",
            "--algorithm ndfs --subsumption alu",
            "--algorithm iterative --subsumption alu");

    private static final List<String> REACHABILITY_SEARCHES = List.of(
            "--subsumption none --extrapolation lu+ --bounds local",
            "--subsumption inclusion --extrapolation m --bounds global",
            "--subsumption inclusion --extrapolation m+ --bounds local",
            "--subsumption inclusion --extrapolation lu+ --bounds local",
            "--subsumption closure --bounds local",
            "--subsumption alu --bounds local",
            "--subsumption alu --bounds on-the-fly",
            "--subsumption alu --bounds lazy",
            "--subsumption g");

    private final Question question = new Question();
    private final List<String> chosenRows = new ArrayList<>();
    private final ReportFile report = new ReportFile(question);
    private boolean csv;

    @Override
    public void declare(Arguments arguments) {
        arguments.describe("MODEL PROPERTY [OPTION...]", """
                Checks one property under several configurations, and prints a row for each: the default strategy,
                then the cycle searches for a formula, or the abstractions for a query. Each row has its own time
                limit, 20s unless --time-limit is given. Search options outside --row apply to every row.
                """, """
                Examples:
                  elea compare fischer.tck --ltl 'G(P1.req -> F P1.wait)'
                  elea compare fddi.tck --query 'A[] true' --row default --row '--bounds lazy' --csv

                Exit status: that of the verdict; 3 if no row has one; 4 if two rows disagree, a bug in Elea.
                """);
        arguments.option(
                "--row",
                Arguments.OPTIONS,
                "A row of your own: search options in quotes, or default. May repeat.",
                row -> chosenRows.add(row.strip()));
        arguments.flag("Print the table as CSV.", () -> csv = true, "--csv");
        report.declare(arguments, "Write an HTML page that draws the table as a chart.");
        question.declare(arguments);
    }

    @Override
    public Status run(Reply reply, Console console) {
        Model model = question.load();
        List<Property> properties = question.properties(model);
        if (properties.size() > 1) {
            throw Comparison.notOneProperty(properties.size());
        }
        question.noteIgnored(properties, reply);
        Property property = properties.get(0);
        report.open(question.checker(model, question.options()));
        List<Comparison.Row> rows;
        try (ProgressLine progress = new ProgressLine(console)) {
            Comparison comparison = new Comparison(options -> question.checker(model, options), property, progress);
            Map<String, Options> configurations = new LinkedHashMap<>();
            for (String row : chosenRows.isEmpty() ? soundRows(usualRows(property), comparison) : chosenRows) {
                configurations.put(row.isEmpty() ? DEFAULT : row, options(row));
            }
            rows = comparison.run(question.options(), configurations);
        }
        reply.comparison(rows, csv);
        rows.forEach(row -> report.add(page -> page.addToChart(row.configuration(), row.result())));
        report.save();
        return conclude(rows, reply);
    }

    /** The rows that are not refused. On a model with diagonals or subtraction, G-simulation stands in for aLU. */
    private List<String> soundRows(List<String> rows, Comparison comparison) {
        List<String> sound = new ArrayList<>();
        for (String row : rows) {
            for (String choice : List.of(row, row.startsWith("--algorithm") ? row.replace("alu", "g") : row)) {
                if (comparison.admits(options(choice))) {
                    sound.add(choice);
                    break;
                }
            }
        }
        return sound;
    }

    private List<String> usualRows(Property property) {
        List<String> rows = new ArrayList<>(List.of(DEFAULT));
        if (property.isQuery()) {
            rows.addAll(REACHABILITY_SEARCHES);
        } else if (question.options().zeno() == Options.Zeno.ALLOW
                || question.options().nonZeno().isPresent()) {
            rows.addAll(CYCLE_SEARCHES);
        } else {
            for (String search : CYCLE_SEARCHES) {
                rows.add(search + " --non-zeno snz");
                rows.add(search + " --non-zeno guess");
            }
            rows.add("--non-zeno guess");
        }
        return rows;
    }

    private Options options(String row) {
        List<UnaryOperator<Options>> changes = new ArrayList<>();
        Arguments arguments = new Arguments("elea compare --row");
        SearchOptions.declare(arguments, changes::add);
        try {
            arguments.parse(row.equals(DEFAULT) ? List.of() : ShellWords.split(row));
        } catch (UsageException e) {
            throw new UsageException(
                    "in --row '" + row + "': " + e.getMessage(),
                    e.help().equals(arguments.seeHelp())
                            ? "a row takes only search options, which leave the verdict as it is"
                            : e.help());
        }
        Options options =
                question.options().withTimeLimit(question.options().timeLimit().orElse(ROW_LIMIT));
        for (UnaryOperator<Options> change : changes) {
            options = change.apply(options);
        }
        return options;
    }

    /** Ends the reply with the status of the verdict that the rows agree on. */
    static Status conclude(List<Comparison.Row> rows, Reply reply) {
        Comparison.Row first = null;
        for (Comparison.Row row : rows) {
            if (!row.isDecided()) {
                continue;
            }
            if (first == null) {
                first = row;
            } else if (!row.answer().equals(first.answer())) {
                reply.fail(Failure.bug("`" + first.configuration() + "` answers " + first.answer() + ", but `"
                        + row.configuration() + "` answers " + row.answer()));
                return Status.BUG;
            }
        }
        return reply.finish(
                first == null ? Status.UNDECIDED : Status.of(first.result().verdict()));
    }
}
