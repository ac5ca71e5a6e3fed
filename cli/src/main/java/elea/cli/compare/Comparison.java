package elea.cli.compare;

import elea.api.Checker;
import elea.api.EleaException;
import elea.api.Options;
import elea.api.Plan;
import elea.api.Progress;
import elea.api.Property;
import elea.api.Result;
import elea.api.Statistics;
import elea.api.Verdict;
import elea.cli.parse.UsageException;
import elea.cli.terminal.Words;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Times one property under several configurations in one JVM, so that no row pays for compiling the code that later
 * rows use. Every row first runs briefly, untimed. Then the rows are timed in order, and the quick ones again in both
 * directions; each keeps its least time.
 */
public final class Comparison {
    private static final Duration WARM_UP = Duration.ofMillis(500);

    /** A row that takes longer than this is timed once: what is left to compile is then a small share of its time. */
    private static final double QUICK_SECONDS = 1;

    private static final int ROUNDS = 4;

    /** Its result is {@code unsupported}, with the reason, if the configuration is refused for this question. */
    public record Row(String configuration, Result result, Optional<Plan> plan) {
        public boolean isDecided() {
            return result.verdict() == Verdict.HOLDS || result.verdict() == Verdict.VIOLATED;
        }

        /** The verdict, with its value if it has one. */
        public String answer() {
            return Words.of(result.verdict())
                    + result.value().map(value -> " " + value).orElse("");
        }
    }

    private final Function<Options, Checker> checkers;
    private final Property property;
    private final Progress progress;

    public Comparison(Function<Options, Checker> checkers, Property property, Progress progress) {
        this.checkers = checkers;
        this.property = property;
        this.progress = progress;
    }

    public static UsageException notOneProperty(int count) {
        return new UsageException(
                "`elea compare` takes one property, not " + count, "give a single one, with --ltl or --query");
    }

    /**
     * A row for each configuration, in their order.
     *
     * @param common the options that all rows share. A refusal under them is a fault of the question and ends the
     *     comparison; a refusal under a row's own options concerns only that row.
     */
    public List<Row> run(Options common, Map<String, Options> configurations) {
        check("warming up", briefly(common));
        configurations.forEach((name, options) -> attempt("warming up " + name, briefly(options)));
        List<Row> rows = new ArrayList<>();
        configurations.forEach((name, options) -> rows.add(timed(name, options)));
        for (int round = 1; round < ROUNDS; round++) {
            for (int i = 0; i < rows.size(); i++) {
                int index = round % 2 == 1 ? rows.size() - 1 - i : i;
                Row best = rows.get(index);
                if (best.isDecided() && seconds(best) < QUICK_SECONDS) {
                    Row again = timed(
                            best.configuration(), Objects.requireNonNull(configurations.get(best.configuration())));
                    if (again.isDecided() && seconds(again) < seconds(best)) {
                        rows.set(index, again);
                    }
                }
            }
        }
        return rows;
    }

    /** Whether the question is taken under these options. A check that is cancelled from the start only reads it. */
    public boolean admits(Options options) {
        Progress cancelled = new Progress() {
            @Override
            public boolean isCancelled() {
                return true;
            }
        };
        try {
            checkers.apply(options).check(List.of(property), cancelled, result -> {});
            return true;
        } catch (EleaException refusal) {
            return false;
        }
    }

    private static double seconds(Row row) {
        return row.result().statistics().seconds();
    }

    private static Options briefly(Options options) {
        return options.withTimeLimit(options.timeLimit()
                .filter(limit -> limit.compareTo(WARM_UP) < 0)
                .orElse(WARM_UP));
    }

    private Row timed(String name, Options options) {
        // The tables of the row before are garbage now, and collecting them must not count for this one.
        System.gc();
        return attempt(name, options);
    }

    private Row attempt(String label, Options options) {
        try {
            return check(label, options);
        } catch (EleaException refusal) {
            if (refusal.trace().isPresent()) {
                throw refusal;
            }
            return new Row(
                    label,
                    new Result(
                            property.text(),
                            property.name(),
                            Verdict.UNSUPPORTED,
                            Optional.empty(),
                            Optional.ofNullable(refusal.getMessage()),
                            List.of(),
                            Optional.empty(),
                            new Statistics(0, 0, 0, 0, 0)),
                    Optional.empty());
        }
    }

    private Row check(String label, Options options) {
        List<Result> results = new ArrayList<>();
        List<Plan> plans = new ArrayList<>();
        checkers.apply(options).check(List.of(property), labelled(label, plans::add), results::add);
        if (results.size() != 1) {
            throw notOneProperty(results.size());
        }
        Result result = results.get(0);
        return new Row(
                label,
                new Result(
                        result.property(),
                        result.name(),
                        result.verdict(),
                        result.value(),
                        result.reason(),
                        result.warnings(),
                        Optional.empty(),
                        result.statistics()),
                plans.stream().findFirst());
    }

    private Progress labelled(String label, Consumer<Plan> onPlan) {
        return new Progress() {
            @Override
            public void planned(String subject, Plan plan) {
                onPlan.accept(plan);
            }

            @Override
            public void update(String subject, Statistics soFar) {
                progress.update(label, soFar);
            }

            @Override
            public boolean isCancelled() {
                return progress.isCancelled();
            }
        };
    }
}
