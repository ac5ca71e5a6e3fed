package elea.engine.formula;

import elea.emptiness.search.Reachability;
import elea.emptiness.store.Exploration;
import elea.engine.input.Options;
import elea.engine.plan.CycleSearch;
import elea.engine.plan.Engine;
import elea.engine.plan.Planner;
import elea.engine.plan.Question;
import elea.engine.plan.ResourceMonitor;
import elea.engine.result.Finding;
import elea.engine.result.Warning;
import elea.engine.trace.TraceTimes;
import elea.engine.trace.Traces;
import elea.frontend.network.TimedProcess;
import elea.frontend.source.InputException;
import elea.ltl.BoundAutomaton;
import elea.ltl.Specification;
import elea.ltl.Translator;
import elea.product.Product;
import elea.product.analysis.ClockBounds;
import elea.product.analysis.ClockUse;
import elea.product.graph.Run;
import elea.product.timing.TimedRun;
import elea.storage.Budget;
import elea.storage.Undecided;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks properties of runs, and finds the warnings that go with them. */
public final class FormulaCheck {
    /** Looks at a counterexample while its engine still exists. */
    public interface Proof {
        /** No lambda, since the start-up archive cannot hold one that an interface creates. */
        Proof NONE = new Proof() {
            @Override
            public void examine(Engine engine, TimedRun counterexample) {}
        };

        /** Told of the automaton of each instance in turn, before its search. */
        default void begin(BoundAutomaton violations) {}

        void examine(Engine engine, TimedRun counterexample);
    }

    private final ClockUse use;
    private final Options options;
    private final Translator translator;
    private final boolean assumes;

    /** Whether some run satisfies the assumptions, once that is known. */
    private @Nullable Boolean hasRun;

    public FormulaCheck(ClockUse use, Options options, Translator translator, boolean assumes) {
        this.use = use;
        this.options = options;
        this.translator = translator;
        this.assumes = assumes;
    }

    /** Refuses what cannot be checked soundly, and returns the work that remains. */
    public Function<ResourceMonitor, Finding> admit(Specification specification, Proof proof) {
        planner(specification, options);
        if (options.zeno() == Options.Zeno.ALLOW
                && specification.firstTimeBound().isPresent()) {
            throw new InputException(
                    specification.firstTimeBound().get(),
                    "time bounds need diverging time, which --zeno allow does not give",
                    "leave out --zeno allow");
        }
        return monitor -> check(specification, monitor, proof);
    }

    private Finding check(Specification specification, ResourceMonitor monitor, Proof proof) {
        Finding finding = specification.parameter().isPresent()
                ? new TightestBound(this, specification, monitor).find(ownConstants(specification, monitor))
                : decide(specification, monitor, Long.MAX_VALUE, proof);
        return finding.holds() ? warnIfVacuous(finding, specification, monitor) : finding;
    }

    private long ownConstants(Specification specification, ResourceMonitor monitor) {
        ClockBounds bounds = new ClockBounds(use, Set.of(), monitor.uncounted(Long.MAX_VALUE));
        return Math.max(bounds.largestConstant(), specification.largestTimeBound());
    }

    public Finding decide(Specification specification, ResourceMonitor monitor, long maxVisited, Proof proof) {
        Planner planner = planner(specification, options);
        Finding all = Finding.of(true, null);
        for (Specification.Instance instance : specification.instances()) {
            BoundAutomaton violations = translate(() -> instance.violations(translator), monitor);
            Finding finding = decide(planner, violations, monitor, maxVisited, proof);
            if (!finding.holds()) {
                return instance.binding().isEmpty()
                        ? finding
                        : finding.noting("The formula fails for " + instance.binding() + ".");
            }
            all = all.warnings().isEmpty() ? finding : all;
        }
        return all;
    }

    private Finding decide(
            Planner planner, BoundAutomaton violations, ResourceMonitor monitor, long maxVisited, Proof proof) {
        proof.begin(violations);
        Engine engine = new Engine(planner, violations, monitor, monitor.budget(maxVisited));
        monitor.announce(engine.plan);
        return engine.run(() -> {
            CycleSearch search = new CycleSearch(engine);
            Optional<Run> lasso = search.lasso();
            monitor.freeze();
            if (lasso.isPresent()) {
                TimedRun counterexample = search.time(lasso.get());
                proof.examine(engine, counterexample);
                List<String> notes = new TraceTimes(engine.product, counterexample).deadlines(violations.timeBounds());
                return Finding.of(false, Traces.lasso(engine.product, counterexample, notes));
            }
            Finding holds = Finding.of(true, null);
            return engine.product.hasMetTerminal() ? warnOfTimelock(holds, engine) : holds;
        });
    }

    /** An outside program has a time limit of its own, at which it is ended. */
    private BoundAutomaton translate(Supplier<BoundAutomaton> translation, ResourceMonitor monitor) {
        return translator.isExternal() ? translation.get() : monitor.supervise(translation);
    }

    /** @throws InputException if the options are unsound for the formula */
    private Planner planner(Specification specification, Options chosen) {
        return new Planner(
                Question.runs(use, chosen, specification.firstTimeBound().isPresent()), chosen);
    }

    /** No run passes a terminal location, or the formula would not hold. So it is a timelock to reach one. */
    private static Finding warnOfTimelock(Finding finding, Engine engine) {
        Product product = engine.product;
        Optional<Run> path;
        try {
            Exploration all = Exploration.shortest(engine.graph, engine.context);
            path = Reachability.of(all, node -> product.isTerminal(all.nodes().state(node)))
                    .run()
                    .decide();
        } catch (Undecided undecided) {
            return finding.with(unchecked("a finite behaviour already breaks it", undecided));
        }
        if (path.isEmpty()) {
            return finding;
        } else if (product.hasStopwatches() && !engine.isReal(path.get())) {
            return finding.with(unchecked(
                    "a finite behaviour already breaks it", new Undecided("the stopwatches are only approximated")));
        }
        List<TimedProcess> processes = engine.network().processes();
        int last = path.get().state(path.get().steps());
        String where = IntStream.range(0, processes.size())
                .mapToObj(p -> processes.get(p).name() + "."
                        + processes
                                .get(p)
                                .locations()
                                .get(product.location(last, p))
                                .name())
                .collect(Collectors.joining(", "));
        int steps = path.get().steps();
        return finding.with(new Warning(
                "timelock",
                "a finite behaviour of " + steps + (steps == 1 ? " step" : " steps")
                        + " already breaks the formula, but no run"
                        + " continues it, so it does not count; look at what stops time or all steps from " + where));
    }

    Finding warnIfVacuous(Finding finding, Specification specification, ResourceMonitor monitor) {
        if (hasRun == null) {
            Options plain = Options.defaults().withZeno(options.zeno()).withIdle(options.idle());
            Budget budget = monitor.forWarning();
            try {
                BoundAutomaton assumed = translate(() -> specification.assumed(translator), monitor);
                Engine engine = new Engine(planner(specification, plain), assumed, monitor, budget);
                hasRun = engine.run(() -> new CycleSearch(engine).confirmsRun());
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
