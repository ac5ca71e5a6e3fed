package elea.api;

import elea.emptiness.Reachability;
import elea.emptiness.store.CoveringStore;
import elea.emptiness.store.Nodes;
import elea.emptiness.store.Waiting;
import elea.frontend.network.TimedProcess;
import elea.frontend.source.InputException;
import elea.ltl.BoundAutomaton;
import elea.ltl.Specification;
import elea.ltl.Translator;
import elea.product.Idling;
import elea.product.Product;
import elea.product.analysis.ClockBounds;
import elea.product.analysis.ClockUse;
import elea.product.graph.Run;
import elea.product.timing.TimedRun;
import elea.zones.storage.Budget;
import elea.zones.storage.Undecided;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks properties of runs, and finds the warnings that go with them. */
final class FormulaCheck {
    /** A search for a warning may visit this many states, or a multiple of what the verdict took. */
    private static final long WARNING_VISITS = 1_000_000;

    private static final int WARNING_FACTOR = 4;

    private final ClockUse use;
    private final Options options;
    private final Translator translator;
    private final boolean assumes;

    /** Whether some run satisfies the assumptions, once that is known. */
    private @Nullable Boolean hasRun;

    FormulaCheck(ClockUse use, Options options, Translator translator, boolean assumes) {
        this.use = use;
        this.options = options;
        this.translator = translator;
        this.assumes = assumes;
    }

    /** Refuses what cannot be checked soundly, and returns the work that remains. */
    Function<Meter, Finding> admit(Specification specification) {
        Soundness.checkAbstraction(options, use);
        Soundness.checkCycleSearch(options);
        if (options.zeno() == Options.Zeno.ALLOW
                && specification.firstTimeBound().isPresent()) {
            throw new InputException(
                    specification.firstTimeBound().get(),
                    "time bounds need diverging time, which --zeno allow does not give",
                    "leave out --zeno allow");
        }
        return meter -> check(specification, meter);
    }

    private Finding check(Specification specification, Meter meter) {
        Finding finding = decide(specification, meter, Long.MAX_VALUE);
        return finding.holds() ? warnIfVacuous(finding, specification, meter) : finding;
    }

    Finding decide(Specification specification, Meter meter, long maxVisited) {
        Finding all = Finding.of(true, null);
        for (Specification.Instance instance : specification.instances()) {
            Finding finding = decide(instance.violations(translator), meter, maxVisited);
            if (!finding.holds()) {
                return instance.binding().isEmpty()
                        ? finding
                        : finding.noting("The formula fails for " + instance.binding() + ".");
            }
            all = all.warnings().isEmpty() ? finding : all;
        }
        return all;
    }

    private Finding decide(BoundAutomaton violations, Meter meter, long maxVisited) {
        Engine engine = engine(violations, options, meter, meter.budget(maxVisited));
        return engine.run(() -> {
            Optional<TimedRun> counterexample = new CycleSearch(engine).search();
            meter.freeze();
            if (counterexample.isPresent()) {
                return Finding.of(false, Traces.lasso(engine.product, counterexample.get(), List.of()));
            }
            Finding holds = Finding.of(true, null);
            return engine.product.hasMetTerminal() ? warnOfTimelock(holds, engine) : holds;
        });
    }

    private Engine engine(BoundAutomaton automaton, Options chosen, Meter meter, Budget budget) {
        Idling idling =
                switch (chosen.idle()) {
                    case ANYWHERE -> Idling.ANYWHERE;
                    case STUCK -> Idling.STUCK;
                    case NEVER -> Idling.NEVER;
                };
        Set<ClockBounds.Need> needs = CycleSearch.asksToGuess(chosen) ? Set.of(ClockBounds.Need.ZERO_CHECKS) : Set.of();
        return new Engine(use, automaton, idling, needs, chosen, meter, budget);
    }

    /** No run passes a terminal location, or the formula would not hold. So it is a timelock to reach one. */
    private static Finding warnOfTimelock(Finding finding, Engine engine) {
        Product product = engine.product;
        Nodes nodes = new Nodes(engine.graph, engine.budget);
        Optional<Run> path;
        try {
            path = Reachability.search(
                    nodes,
                    new CoveringStore(nodes),
                    Waiting.breadthFirst(true, engine.budget),
                    node -> product.isTerminal(nodes.location(node)));
        } catch (Undecided undecided) {
            return finding.with(unchecked("a finite behaviour already breaks it", undecided));
        }
        if (path.isEmpty()) {
            return finding;
        }
        List<TimedProcess> processes = product.use().network().processes();
        int last = path.get().location(path.get().steps());
        String where = IntStream.range(0, processes.size())
                .mapToObj(p -> processes.get(p).name() + "."
                        + processes
                                .get(p)
                                .locations()
                                .get(product.locationOf(last, p))
                                .name())
                .collect(Collectors.joining(", "));
        int steps = path.get().steps();
        return finding.with(new Warning(
                "timelock",
                "a finite behaviour of " + steps + (steps == 1 ? " step" : " steps")
                        + " already breaks the formula, but no run"
                        + " continues it, so it does not count; look at what stops time or all steps from " + where));
    }

    Finding warnIfVacuous(Finding finding, Specification specification, Meter meter) {
        if (hasRun == null) {
            Options plain = Options.defaults().withZeno(options.zeno()).withIdle(options.idle());
            Budget budget = meter.uncounted(
                    Math.max(WARNING_VISITS, WARNING_FACTOR * meter.statistics().visited()));
            try {
                Engine engine = engine(specification.assumed(translator), plain, meter, budget);
                hasRun = engine.run(() -> new CycleSearch(engine).lasso().isPresent());
            } catch (Undecided undecided) {
                return finding.with(unchecked("it holds only because no run exists", undecided));
            }
        }
        if (hasRun) {
            return finding;
        }
        return finding.with(new Warning(
                "vacuous",
                assumes
                        ? "no run satisfies the assumptions, so any formula would hold; look for an assumption that"
                                + " contradicts the model or another assumption"
                        : "the model has no run at all, so any formula would hold; look for an invariant or an urgent"
                                + " location that stops time, and at --zeno and --idle"));
    }

    private static Warning unchecked(String question, Undecided undecided) {
        return new Warning(
                "unchecked",
                "the formula holds, but it is not known whether " + question + ": " + undecided.getMessage());
    }
}
