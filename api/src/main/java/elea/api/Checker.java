package elea.api;

import elea.frontend.ParsedModel;
import elea.frontend.Query;
import elea.frontend.Vocabulary;
import elea.frontend.source.Span;
import elea.ltl.Specification;
import elea.ltl.Translator;
import elea.product.analysis.ClockUse;
import elea.zones.storage.Undecided;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Checks properties of one model under one set of options. Immutable. */
public final class Checker {
    private static final Duration TRANSLATOR_TIME = Duration.ofSeconds(60);

    private final Model model;
    private final Options options;
    private final List<Property> assumptions;
    private final @Nullable String translator;

    private record Task(Property property, Optional<String> name, Function<Meter, Finding> work) {}

    public Checker(Model model, Options options) {
        this(model, options, List.of(), null);
    }

    private Checker(Model model, Options options, List<Property> assumptions, @Nullable String translator) {
        this.model = model;
        this.options = options;
        this.assumptions = assumptions;
        this.translator = translator;
    }

    /** A checker for which only the runs that satisfy these formulas count. Queries are not affected. */
    public Checker assuming(List<Property> formulas) {
        if (formulas.stream().anyMatch(formula -> formula.kind() != Property.Kind.FORMULA)) {
            throw new IllegalArgumentException("an assumption must be an LTL formula");
        }
        return new Checker(model, options, List.copyOf(formulas), translator);
    }

    /** A checker that has an outside program translate formulas into HOA; {@code %f} stands for the formula. */
    public Checker withTranslator(String command) {
        return new Checker(model, options, assumptions, command);
    }

    /** As {@link #check(List, Progress, Consumer)}, with the results in a list. */
    public List<Result> check(List<Property> properties) {
        List<Result> results = new ArrayList<>();
        check(properties, Progress.NONE, results::add);
        return results;
    }

    /**
     * Reports a result for each property, in order, and for each item of a query such as {@code sup: a, b}.
     *
     * @throws EleaException before any result, if a property is faulty or the options are unsound for it; later, if a
     *     search meets a run-time error of the model
     */
    public void check(List<Property> properties, Progress progress, Consumer<Result> results) {
        for (Task task : EleaException.translating(() -> read(properties))) {
            Property property = task.property();
            Meter meter = new Meter(property.text(), options, progress);
            Finding finding = EleaException.translating(() -> run(task, meter));
            results.accept(new Result(
                    property.text(),
                    task.name(),
                    finding.verdict(),
                    Optional.ofNullable(finding.value()),
                    Optional.ofNullable(finding.reason()),
                    finding.warnings(),
                    Optional.ofNullable(finding.trace()),
                    meter.statistics()));
        }
    }

    private static Finding run(Task task, Meter meter) {
        try {
            meter.watch();
            return task.work().apply(meter);
        } catch (Undecided undecided) {
            return Finding.undecided(Verdict.UNKNOWN, undecided.getMessage());
        } catch (OutOfMemoryError full) {
            // The search's tables are unreachable by now, so there is room to go on.
            return Finding.undecided(Verdict.UNKNOWN, "the Java heap is full");
        }
    }

    private List<Task> read(List<Property> properties) {
        ParsedModel parsed = model.parsed();
        QueryCheck queries = new QueryCheck(parsed.network(), options);
        FormulaCheck formulas = null;
        List<Task> tasks = new ArrayList<>();
        for (Property property : properties) {
            if (property.isQuery()) {
                List<Query> items = parsed.query(property.span());
                for (Query query : items) {
                    tasks.add(new Task(
                            property,
                            items.size() > 1 ? itemName(query) : property.name(),
                            queries.admit(query, property.text())));
                }
                continue;
            }
            if (formulas == null) {
                ClockUse use = new ClockUse(parsed.network(), List.of());
                formulas = new FormulaCheck(use, options, translator(), !assumptions.isEmpty());
            }
            tasks.add(new Task(property, property.name(), queries.apart(formulas.admit(specification(property)))));
        }
        return tasks;
    }

    /** Tells the results of {@code sup: a, b} apart. */
    private static Optional<String> itemName(Query query) {
        if (query instanceof Query.ClockExtremum extremum) {
            return Optional.of(extremum.clock().span().text());
        }
        return query instanceof Query.IntegerExtremum extremum
                ? Optional.of(extremum.span().text())
                : Optional.empty();
    }

    private Translator translator() {
        return translator == null
                ? Translator.builtIn()
                : Translator.external(translator, options.timeLimit().orElse(TRANSLATOR_TIME));
    }

    private Specification specification(Property property) {
        List<Span> premises = new ArrayList<>();
        for (Property assumption : assumptions) {
            premises.add(assumption.span());
        }
        Vocabulary vocabulary = model.parsed().vocabulary();
        return switch (property.kind()) {
            case ACCEPTING -> Specification.accepting(property.span(), premises, vocabulary);
            case AUTOMATON -> Specification.automaton(property.span().source(), premises, vocabulary);
            default -> Specification.read(property.span(), premises, vocabulary);
        };
    }
}
