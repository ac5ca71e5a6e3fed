package elea.engine.lint;

import elea.engine.input.Options;
import elea.engine.plan.CycleSearch;
import elea.engine.plan.Engine;
import elea.engine.plan.Guarantee;
import elea.engine.plan.Planner;
import elea.engine.plan.Question;
import elea.engine.plan.ResourceMonitor;
import elea.engine.result.Trace;
import elea.engine.trace.TraceReader;
import elea.engine.trace.Traces;
import elea.frontend.network.Network;
import elea.product.SlowRuns;
import elea.product.analysis.ClockUse;
import elea.product.analysis.StructuralNonZeno;
import elea.product.graph.Run;
import elea.product.timing.Concretiser;
import elea.product.timing.TimedRun;
import elea.storage.Undecided;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds a run that takes infinitely many steps in bounded time. */
final class ZenoRuns {
    private ZenoRuns() {}

    static void search(ClockUse use, Options options, ResourceMonitor monitor, Flaws flaws) {
        if (StructuralNonZeno.holds(use, monitor.uncounted(Long.MAX_VALUE))) {
            return;
        }
        Planner planner = new Planner(Question.zenoRuns(use).needing(Guarantee.EXACT_PATHS), options);
        Engine base = Engine.withoutAutomaton(planner, monitor, monitor.budget());
        SlowRuns slow = new SlowRuns(base.product, use.isPlain());
        Engine engine = base.on(slow);
        engine.run(() -> new CycleSearch(engine).lasso().map(lasso -> trace(engine, lasso)))
                .ifPresent(trace -> report(use.network(), trace, flaws));
    }

    /** A turn that takes time cannot repeat as it is, but the slow mode lets each take less than the last. */
    private static Trace trace(Engine engine, Run lasso) {
        TimedRun timed = new Concretiser(engine.system, engine.budget).lassoWithAnyDelays(lasso);
        if (timed == null) {
            throw new Undecided("a cycle was found that could not be shown to repeat for ever");
        }
        Trace run = Traces.lasso(engine.system, timed, List.of());
        return new Trace(
                run.initial(),
                run.steps(),
                run.loopStart(),
                Trace.Ending.ZENO_LOOP,
                run.lastDelay(),
                run.periodic() && !timed.isDivergent(),
                run.notes());
    }

    private static void report(Network network, Trace trace, Flaws flaws) {
        List<Trace.Step> loop =
                trace.steps().subList(trace.loopStart(), trace.steps().size());
        Set<String> processes = new LinkedHashSet<>();
        loop.forEach(step -> step.moves().forEach(move -> processes.add("`" + move.process() + "`")));
        flaws.report(
                "zeno",
                new TraceReader(network).edge(loop.get(0).moves().get(0)).span(),
                Flaws.list(processes) + " can take infinitely many steps in bounded time, on a loop through this edge",
                "formulas ignore such runs, but `A<>`, `E[]` and `-->` do not; to rule them out, let the loop reset a"
                        + " clock and wait for it",
                trace);
    }
}
