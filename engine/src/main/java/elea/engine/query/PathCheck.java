package elea.engine.query;

import elea.engine.input.Options;
import elea.engine.plan.CycleSearch;
import elea.engine.plan.Engine;
import elea.engine.plan.Guarantee;
import elea.engine.plan.Planner;
import elea.engine.plan.Question;
import elea.engine.plan.ResourceMonitor;
import elea.engine.result.Finding;
import elea.engine.result.Trace;
import elea.engine.result.Warning;
import elea.engine.trace.TraceTimes;
import elea.engine.trace.Traces;
import elea.frontend.network.Condition;
import elea.frontend.network.Network;
import elea.product.MaximalPaths;
import elea.product.analysis.ClockUse;
import elea.product.code.Compiler;
import elea.product.graph.Run;
import elea.product.timing.Concretiser;
import elea.product.timing.TimedRun;
import elea.storage.Budget;
import elea.storage.Undecided;
import elea.zones.Dbm;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Answers {@code E[]}, {@code A<>} and {@code -->}, which ask for a maximal path on which a formula always holds. */
final class PathCheck {
    private final ClockUse use;
    private final Planner planner;
    private final @Nullable Condition trigger;
    private final Condition throughout;
    private final boolean holdsIfFound;
    private final String text;
    private boolean startless;

    /** Refuses options that are unsound for the query. Its parts are those of {@link MaximalPaths.Question}. */
    PathCheck(
            Network network,
            Options options,
            @Nullable Condition trigger,
            Condition throughout,
            boolean holdsIfFound,
            String text) {
        this.trigger = trigger;
        this.throughout = throughout;
        this.holdsIfFound = holdsIfFound;
        this.text = text.strip();
        use = new ClockUse(network, trigger == null ? List.of(throughout) : List.of(trigger, throughout));
        planner = new Planner(Question.maximalPaths(use, false), options);
    }

    /** After a check: whether it has shown that the model has no initial state. */
    boolean isStartless() {
        return startless;
    }

    Finding check(ResourceMonitor monitor) {
        Optional<Trace> path = search(planner, monitor, monitor.budget());
        Finding finding = Finding.of(holdsIfFound == path.isPresent(), path.orElse(null));
        Trace.Ending ending = path.map(Trace::ending).orElse(Trace.Ending.LOOP);
        if (ending != Trace.Ending.ZENO_LOOP && ending != Trace.Ending.TIMELOCK) {
            return finding;
        }
        try {
            return search(
                            new Planner(Question.maximalPaths(use, true), Options.defaults()),
                            monitor,
                            monitor.forWarning())
                    .map(real -> Finding.of(holdsIfFound, real))
                    .orElseGet(() -> finding.with(unreal(ending)));
        } catch (Undecided undecided) {
            return finding.with(new Warning(
                    "unchecked",
                    "it is not known whether a path with diverging time does the same: " + undecided.getMessage()));
        }
    }

    /** Timelocks count together with Zeno paths. */
    private Optional<Trace> search(Planner chosen, ResourceMonitor monitor, Budget budget) {
        var question = new MaximalPaths.Question(
                trigger, throughout, !chosen.question().needs(Guarantee.DIVERGENCE));
        Engine engine = Engine.withoutAutomaton(chosen, monitor, budget);
        monitor.announce(engine.plan);
        MaximalPaths paths = new MaximalPaths(engine.product, question, budget);
        Engine onPaths = engine.on(paths);
        return onPaths.run(() -> {
            CycleSearch search = new CycleSearch(
                    onPaths, run -> end(run, paths) == run.steps() || finite(run, paths, budget) != null);
            Optional<Run> lasso = search.lasso();
            monitor.freeze();
            if (lasso.isEmpty()) {
                startless = true;
                engine.graph.forEachInitial((entry, state, zone) -> startless = false);
            }
            return lasso.map(run -> trace(run, paths, search, budget));
        });
    }

    private Trace trace(Run lasso, MaximalPaths paths, CycleSearch search, Budget budget) {
        if (end(lasso, paths) == lasso.steps()) {
            TimedRun timed = search.time(lasso);
            return Traces.lasso(paths, timed, notes(timed, paths));
        }
        TimedRun timed = Objects.requireNonNull(finite(lasso, paths, budget));
        return Traces.maximal(paths, timed, notes(timed, paths));
    }

    /** The steps of the finite path that a lasso stands for; all its steps if it is a real loop. */
    private static int end(Run lasso, MaximalPaths paths) {
        int last = 0;
        while (last < lasso.steps() && !paths.idlesToAcceptance(lasso.state(last + 1))) {
            last++;
        }
        return last;
    }

    /** Times that finite path up to the start of its last delay; null if stopwatches rule it out. */
    private static @Nullable TimedRun finite(Run lasso, MaximalPaths paths, Budget budget) {
        int last = end(lasso, paths);

        return new Concretiser(paths, budget).finite(lasso.prefix(last), zone -> {
            List<Dbm> parts = new ArrayList<>();
            for (long[] stretch : paths.finalStretches(lasso.state(last), () -> zone)) {
                Dbm part = zone.copy();
                if (part.constrain(stretch)) {
                    parts.add(part);
                }
            }
            return parts;
        });
    }

    private List<String> notes(TimedRun timed, MaximalPaths paths) {
        if (trigger == null) {
            return List.of();
        }
        int start = 1;
        while (start <= timed.run().steps() && paths.isBefore(timed.run().state(start))) {
            start++;
        }
        return List.of("The left side holds " + new TraceTimes(paths, timed).describe(start - 1, timed.time(start))
                + ", and from then on the right side never does.");
    }

    private Warning unreal(Trace.Ending ending) {
        String shown =
                ending == Trace.Ending.TIMELOCK ? "ends in a timelock" : "takes infinitely many steps in bounded time";
        return new Warning(
                "unreal-path",
                "the query " + (holdsIfFound ? "holds" : "fails")
                        + " only through Zeno paths or timelocks, and the one shown " + shown
                        + asFormula()
                                .map(formula -> "; to ask about real runs, check --ltl '" + formula + "'"
                                        + (holdsIfFound ? ", whose counterexample would be a witness" : ""))
                                .orElse(""));
    }

    /** Nothing if the query has what an atom cannot have. */
    private Optional<String> asFormula() {
        if (!Compiler.isDiscrete(throughout) || (trigger != null && !Compiler.isDiscrete(trigger))) {
            return Optional.empty();
        }
        if (trigger != null) {
            String[] sides = text.split("\\s*-->\\s*", 2);
            return Optional.of("G((" + sides[0] + ") -> F(" + sides[sides.length - 1] + "))");
        }
        String operand = text.replaceFirst("^[AE]\\s*(<\\s*>|\\[\\s*\\])\\s*", "");
        return Optional.of((holdsIfFound ? "F !(" : "F(") + operand + ")");
    }
}
