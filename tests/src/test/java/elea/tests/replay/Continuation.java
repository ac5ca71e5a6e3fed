package elea.tests.replay;

import elea.api.Options;
import elea.api.Trace;
import elea.frontend.network.Condition;
import elea.tests.logic.Formula;
import elea.tests.logic.Tableau;
import elea.tests.oracle.Regions;
import elea.tests.oracle.Runs;
import elea.tests.semantics.Clocks;
import elea.tests.semantics.Evaluator;
import elea.tests.semantics.Fraction;
import elea.tests.semantics.State;
import elea.tests.semantics.TooLarge;
import elea.tests.semantics.Valuation;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Checks on regions that an infinite trace can go on for ever as its ending says, from the valuation it reached. */
final class Continuation {
    /** One of the ways in which a tableau may have read the trace so far. */
    private record Reading(Tableau.Obligations obligations, Valuation clocks) {}

    private Continuation() {}

    /**
     * @param shape what the whole run must satisfy
     * @param throughout what must hold at every moment after the trace's last step
     */
    static void check(Regions regions, Replay replay, Options.Idle idle, Formula shape, Condition throughout) {
        Trace.Ending ending = replay.trace().ending();
        boolean idles = ending == Trace.Ending.IDLE;
        if (idles) {
            BadTrace.unless(regions.ask(graph -> graph.nodeOf(replay.last()).mayIdle(idle)), "it may not idle");
        } else if (replay.trace().periodic()) {
            Periodicity.check(replay);
        }
        if (!idles && !regions.areComplete()) {
            // A grid cannot follow every loop, so its own delays must do. Those fix its word, which the caller reads.
            if (!replay.trace().periodic()) {
                throw new TooLarge("a loop with stopwatches does not claim to be periodic");
            }
            return;
        }
        Tableau tableau = new Tableau(shape);
        Set<Reading> readings = readings(regions, tableau, replay);
        Runs.Rules rules = new Runs.Rules(
                ending == Trace.Ending.ZENO_LOOP ? Runs.Pace.BOUNDED : Runs.Pace.DIVERGENT,
                Options.Idle.NEVER,
                replay.loop().stream().map(Replay.Position::moves).toList(),
                throughout);
        boolean goesOn = new Runs(regions, tableau, rules)
                .existFrom(graph -> readings.stream()
                        .map(reading -> new Runs.Point(
                                graph.nodeOf(withClocks(replay.last(), reading.clocks())),
                                reading.obligations(),
                                idles ? Runs.IDLING : 0,
                                false))
                        .toList());
        BadTrace.unless(goesOn, "it cannot go on for ever as " + ending + " and satisfy " + shape);
    }

    private static State<Valuation> withClocks(State<Valuation> state, Valuation more) {
        List<Fraction> values = new ArrayList<>(state.clocks().values());
        values.addAll(more.values());
        return new State<>(state.discrete(), new Valuation(values));
    }

    private static Set<Reading> readings(Regions regions, Tableau tableau, Replay replay) {
        Set<Reading> readings = Set.of(new Reading(tableau.initial(), Valuation.zero(tableau.clocks())));
        for (Replay.Position position : replay.positions()) {
            long letter = regions.letter(
                    tableau, new Evaluator<>(regions.interpreter().network(), position.state(), position.moves()));
            Set<Reading> next = new LinkedHashSet<>();
            for (Reading reading : readings) {
                Valuation clocks = reading.clocks().after(position.delay());
                for (Tableau.Guess guess : tableau.read(
                        reading.obligations(), letter, (clock, bound) -> bound.admits(clocks.value(clock)))) {
                    next.add(new Reading(guess.next(), zeroed(clocks, guess.started() | guess.stopped())));
                }
            }
            readings = next;
        }
        return readings;
    }

    private static Valuation zeroed(Valuation clocks, long bits) {
        Valuation result = clocks;
        for (int clock = 0; clock < clocks.values().size(); clock++) {
            if ((bits >> clock & 1) != 0) {
                result = result.assign(clock, Clocks.ZERO, 0);
            }
        }
        return result;
    }
}
