package elea.engine;

import elea.engine.formula.FormulaCheck;
import elea.engine.input.Model;
import elea.engine.input.Options;
import elea.engine.input.Property;
import elea.engine.limits.Allowance;
import elea.engine.limits.LimitReached;
import elea.engine.output.OutputFile;
import elea.engine.plan.ResourceMonitor;
import elea.engine.prove.Certification;
import elea.engine.prove.Prover;
import elea.engine.query.QueryCheck;
import elea.engine.result.Finding;
import elea.engine.result.Progress;
import elea.engine.result.Result;
import elea.engine.result.RunTimeError;
import elea.engine.result.Verdict;
import elea.frontend.ParsedModel;
import elea.frontend.network.Query;
import elea.frontend.network.Vocabulary;
import elea.frontend.source.InputException;
import elea.frontend.source.Span;
import elea.frontend.source.UnsupportedProperty;
import elea.ltl.Specification;
import elea.ltl.Translator;
import elea.product.analysis.ClockUse;
import elea.storage.Undecided;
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
    private final boolean certify;
    private final @Nullable OutputFile evidence;

    private record Task(
            Property property,
            Optional<String> name,
            Function<ResourceMonitor, Finding> work,
            @Nullable Prover prover) {}

    public Checker(Model model, Options options) {
        this(model, options, List.of(), null, false, null);
    }

    private Checker(
            Model model,
            Options options,
            List<Property> assumptions,
            @Nullable String translator,
            boolean certify,
            @Nullable OutputFile evidence) {
        this.model = model;
        this.options = options;
        this.assumptions = assumptions;
        this.translator = translator;
        this.certify = certify;
        this.evidence = evidence;
    }

    /** A checker for which only the runs that satisfy these formulas count. Queries are not affected. */
    public Checker assuming(List<Property> formulas) {
        if (formulas.stream().anyMatch(formula -> formula.kind() != Property.Kind.FORMULA)) {
            throw new IllegalArgumentException("an assumption must be an LTL formula");
        }
        return new Checker(model, options, List.copyOf(formulas), translator, certify, evidence);
    }

    /** A checker that has an outside program translate formulas into HOA; {@code %f} stands for the formula. */
    public Checker withTranslator(String command) {
        return new Checker(model, options, assumptions, command, certify, evidence);
    }

    /** A checker that has evidence for each verdict checked independently, and sets {@link Result#certified}. */
    public Checker certifying() {
        return new Checker(model, options, assumptions, translator, true, evidence);
    }

    /** A checker that saves the evidence of all results of a check in one file, whole or not at all. */
    public Checker savingEvidence(OutputFile file) {
        return new Checker(model, options, assumptions, translator, certify, file);
    }

    /**
     * Reports a result for each property, in order, and for each item of a query such as {@code sup: a, b}.
     *
     * @throws InputException before any result, if a property is faulty or the options are unsound for it
     * @throws RunTimeError if a search meets a run-time error of the model
     */
    public void check(List<Property> properties, Progress progress, Consumer<Result> results) {
        List<Task> tasks = read(properties, Allowance.forInput(options, progress));
        try (Certification certification =
                wantsEvidence() ? new Certification(model, options, assumptions, certify, evidence, progress) : null) {
            for (Task task : tasks) {
                Property property = task.property();
                ResourceMonitor monitor = new ResourceMonitor(property.text(), options, progress);
                Finding finding = run(task, monitor);
                Result result = new Result(
                        property.text(),
                        task.name(),
                        finding.verdict(),
                        Optional.ofNullable(finding.value()),
                        Optional.ofNullable(finding.reason()),
                        finding.warnings(),
                        Optional.ofNullable(finding.trace()),
                        monitor.statistics());
                results.accept(
                        certification == null
                                ? result
                                : certification.complete(result, property, task.prover(), monitor));
            }
            if (certification != null) {
                certification.commit();
            }
        }
    }

    private boolean wantsEvidence() {
        return certify || evidence != null;
    }

    private static Finding run(Task task, ResourceMonitor monitor) {
        try {
            monitor.watch();
            return task.work().apply(monitor);
        } catch (Undecided undecided) {
            return Finding.undecided(Verdict.UNKNOWN, undecided.getMessage());
        } catch (OutOfMemoryError full) {
            // The search's tables are unreachable by now, so there is room to go on.
            return Finding.undecided(Verdict.UNKNOWN, "the Java heap is full");
        }
    }

    private List<Task> read(List<Property> properties, Allowance allowance) {
        ParsedModel parsed = model.parsed();
        QueryCheck queries = new QueryCheck(parsed.network(), options);
        FormulaCheck formulas = null;
        List<Task> tasks = new ArrayList<>();
        for (Property property : properties) {
            allowance.renew();
            if (property.isQuery()) {
                List<Query> items;
                try {
                    items = allowance.call(() -> parsed.query(property.span()));
                } catch (LimitReached limit) {
                    tasks.add(unread(property, limit));
                    continue;
                }
                for (Query query : items) {
                    tasks.add(task(property, items.size() > 1 ? itemName(query) : property.name(), query, queries));
                }
                continue;
            }
            if (formulas == null) {
                ClockUse use = new ClockUse(parsed.network(), List.of());
                formulas = new FormulaCheck(use, options, translator(), !assumptions.isEmpty());
            }
            Specification specification;
            try {
                specification = allowance.call(() -> specification(property));
            } catch (LimitReached limit) {
                tasks.add(unread(property, limit));
                continue;
            } catch (UnsupportedProperty refusal) {
                Query unsupported = new Query.Unsupported(refusal.diagnostic().message());
                tasks.add(task(property, property.name(), unsupported, queries));
                continue;
            }
            Prover.OfFormula prover =
                    wantsEvidence() ? new Prover.OfFormula(specification, parsed.network(), options) : null;
            FormulaCheck.Proof proof = prover == null || translator != null ? FormulaCheck.Proof.NONE : prover;
            tasks.add(new Task(property, property.name(), queries.apart(formulas.admit(specification, proof)), prover));
        }
        return tasks;
    }

    private static Task unread(Property property, LimitReached limit) {
        Finding unknown = Finding.undecided(Verdict.UNKNOWN, limit.getMessage() + " while the property was read");
        return new Task(property, property.name(), monitor -> unknown, null);
    }

    private Task task(Property property, Optional<String> name, Query query, QueryCheck queries) {
        return new Task(
                property,
                name,
                queries.admit(query, property.text()),
                wantsEvidence() ? new Prover.OfQuery(query, model.parsed().network()) : null);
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

    public Model model() {
        return model;
    }

    public Options options() {
        return options;
    }

    public List<Property> assumptions() {
        return assumptions;
    }

    public Specification specification(Property property) {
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
