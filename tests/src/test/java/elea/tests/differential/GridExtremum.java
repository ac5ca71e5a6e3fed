package elea.tests.differential;

import elea.api.Result;
import elea.api.Trace;
import elea.frontend.network.Query;
import elea.tests.oracle.Regions;
import elea.tests.replay.Replay;
import elea.tests.replay.Witnesses;
import elea.tests.semantics.Evaluator;
import elea.tests.semantics.Fraction;
import elea.tests.semantics.State;
import elea.tests.semantics.Valuation;
import java.util.List;

/** Judges a {@code sup} or {@code inf} with stopwatches: no run on the grid may pass it, and its trace must reach it. */
final class GridExtremum {
    private GridExtremum() {}

    /** @param onGrid the extremum of the runs on the grid */
    static void check(Regions regions, Query query, String onGrid, Result result) {
        String value = result.value().orElseThrow(() -> new Disagreement("the result has no value"));
        if (value.equals("none") || value.equals("unbounded") || onGrid.equals("unbounded")) {
            // Nothing else can confirm `unbounded`, which has no trace.
            Disagreement.unlessEqual("the value", onGrid, value);
            return;
        }
        boolean supremum = value.startsWith("<");
        Fraction limit = constant(value);
        if (!onGrid.equals("none")) {
            // A strict bound of the grid only says that some run ends within the last grain before it.
            Fraction reached = constant(onGrid)
                    .plus(Fraction.of(isStrict(onGrid) ? regions.grain() : 0).times(supremum ? -1 : 1));
            int room = limit.compareTo(reached) * (supremum ? 1 : -1);
            if (room < 0 || (room == 0 && (isStrict(value) || isStrict(onGrid)))) {
                throw new Disagreement("the value is " + value + ", but runs on the grid reach " + onGrid);
            }
        }
        Trace trace = Disagreement.traceOf(result);
        Witnesses.check(regions, trace, query);
        Fraction gap = limit.minus(valueAtEnd(regions, query, trace)).times(supremum ? 1 : -1);
        if (isStrict(value) ? gap.signum() <= 0 || gap.compareTo(Fraction.of(1)) >= 0 : gap.signum() != 0) {
            throw new Disagreement("the trace ends " + gap + " short of the value " + value);
        }
    }

    private static Fraction valueAtEnd(Regions regions, Query query, Trace trace) {
        State<Valuation> end = new Replay(regions.interpreter(), trace).end();
        Evaluator<Valuation> evaluator = new Evaluator<>(regions.interpreter().network(), end, List.of());
        return query instanceof Query.ClockExtremum extremum
                ? end.clocks().value(evaluator.cell(extremum.clock()))
                : Fraction.of(evaluator.value(((Query.IntegerExtremum) query).value()));
    }

    private static boolean isStrict(String bound) {
        return !bound.contains("=");
    }

    private static Fraction constant(String bound) {
        return Fraction.of(Long.parseLong(bound.replaceAll("[<>=]", "")));
    }
}
