package elea.cli.commands;

import elea.api.Model;
import elea.api.Options;
import elea.api.Property;
import elea.cli.compare.Comparison;
import elea.cli.options.OptionsDraft;
import elea.cli.options.Question;
import elea.cli.options.ReportFile;
import elea.cli.options.SearchOptions;
import elea.cli.options.SearchOptionsBinding;
import elea.cli.parse.ArgumentParser;
import elea.cli.parse.ShellWords;
import elea.cli.parse.UsageException;
import elea.cli.parse.Verbatim;
import elea.cli.reply.Failure;
import elea.cli.reply.Reply;
import elea.cli.reply.Status;
import elea.cli.terminal.Console;
import elea.cli.terminal.ProgressLine;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code elea compare}: one question under several configurations. */
@Command(name = "compare", customSynopsis = "elea compare MODEL PROPERTY [OPTION...]", description = """
                Checks one property under several configurations, and prints a row for each: the default strategy,
                then the cycle searches for a formula, or the abstractions for a query. Each row has its own time
                limit, 20s unless --time-limit is given. Search options outside --row apply to every row.
                """, footer = """
                Examples:
                  elea compare fischer.tck --ltl 'G(P1.req -> F P1.wait)'
                  elea compare fddi.tck --query 'A[] true' --row default --row '--bounds lazy' --csv

                Exit status: that of the verdict; 3 if no row has one; 4 if two rows disagree, a bug in Elea.
                """)
final class CompareCommand implements Subcommand {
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

    private volatile Status status = Status.OK;
    private final List<String> chosenRows = new ArrayList<>();

    @Option(
            names = "--row",
            paramLabel = "OPTIONS",
            parameterConsumer = Verbatim.class,
            description = "A row of your own: search options in quotes, or default. May repeat.")
    void row(String row) {
        chosenRows.add(row.strip());
    }

    @Option(names = "--csv", description = "Print the table as CSV.")
    boolean csv;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Write an HTML page that draws the table as a chart.")
    void report(String file) {
        report.name(file);
    }

    @Mixin
    final Question question = new Question();

    private final ReportFile report = new ReportFile(question.model());

    @Override
    public void bind(ArgumentParser parser) {
        CompareCommandBinding.bind(this, parser);
    }

    @Override
    public Status statusSoFar() {
        return status;
    }

    @Override
    public void abandon(Console console) {
        report.abandon(console);
    }

    @Override
    public Status run(Reply reply, Console console) {
        report.reserve();
        Model model = question.model().load(question.options(), console);
        List<Property> properties = question.properties().read(model);
        if (properties.size() > 1) {
            throw Comparison.notOneProperty(properties.size());
        }
        question.properties().noteIgnored(properties, reply);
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
        for (Comparison.Row row : rows) {
            status = status.and(Status.of(row.result().verdict()));
            report.add(page -> page.addToChart(row.configuration(), row.result()));
        }
        reply.comparison(rows, csv);
        report.save(console);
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
        OptionsDraft draft = new OptionsDraft(
                question.options().withTimeLimit(question.options().timeLimit().orElse(ROW_LIMIT)));
        ArgumentParser parser = new ArgumentParser("elea compare --row");
        SearchOptionsBinding.bind(new SearchOptions(draft), parser);
        try {
            parser.parse(row.equals(DEFAULT) ? List.of() : ShellWords.split(row));
        } catch (UsageException e) {
            throw new UsageException(
                    "in --row '" + row + "': " + e.getMessage(),
                    e.help().equals(parser.seeHelp())
                            ? "a row takes only search options, which leave the verdict as it is"
                            : e.help());
        }
        return draft.get();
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
