package elea.certify;

import elea.certify.evidence.Constraint;
import elea.certify.evidence.Witness;
import elea.frontend.network.Condition;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Checks that a trace ends in a goal, or that its loop makes it a run which the automaton accepts. */
final class TraceCheck {
    private final Semantics semantics;
    private final Witness trace;
    private final Runnable poll;
    private final Replay replay;

    /** A step of the loop: where it may be taken, and how its source lets the clocks get there. */
    record LoopStep(
            List<Constraint> invariant,
            boolean delays,
            Rates rates,
            long delay,
            List<Constraint> guard,
            Update update) {}

    TraceCheck(Semantics semantics, Witness trace, Runnable poll) {
        this.semantics = semantics;
        this.trace = trace;
        this.poll = poll;
        replay = new Replay(semantics, trace, trace.state());
    }

    void reaches(Condition goal) {
        Rejection.unless(trace.ending() == Witness.Ending.FINITE, "the trace", "a query's trace must be finite");
        trace.steps().forEach(replay::take);
        replay.delay(trace.lastDelay());
        if (!new PointGoal(semantics, replay.state(), replay.valuation()).holds(goal)) {
            throw new Rejection(
                    "goal",
                    "the end of the trace",
                    new Names(semantics).of(replay.state()) + " is not a state that the query asks for");
        }
    }

    /** @param divergent whether only the runs count whose time diverges */
    void isAccepted(boolean divergent) {
        trace.steps().subList(0, trace.loopStart()).forEach(replay::take);
        State first = replay.state();
        Valuation start = replay.valuation();
        List<LoopStep> loop = new ArrayList<>();
        long marks = 0;
        for (Witness.Step step :
                trace.steps().subList(trace.loopStart(), trace.steps().size())) {
            marks |= follow(step, loop);
        }
        if (loop.isEmpty() || !replay.state().equals(first)) {
            throw new Rejection(
                    "loop", "the end of the trace", "it does not return to the state in which its loop starts");
        }
        Witness.Ending ending = trace.ending();
        Rejection.unless(
                first.idles()
                        ? ending == Witness.Ending.IDLE
                        : ending == Witness.Ending.LOOP || ending == Witness.Ending.ZENO_LOOP,
                "the trace",
                "its ending does not match its loop");
        boolean mustDiverge = divergent || ending == Witness.Ending.LOOP;
        if (marks != (1L << semantics.property.sets()) - 1) {
            throw new Rejection(
                    "acceptance", "the loop", "it misses an acceptance set, so the run need not break the property");
        } else if (!goesOn(loop, start, mustDiverge)) {
            throw new Rejection(
                    "repetition",
                    "the loop",
                    "it is not shown to repeat for ever" + (mustDiverge ? " with diverging time" : ""));
        }
    }

    /** Takes a step of the loop, and returns the marks that it can have in every turn. Turns may take them in rotation. */
    private long follow(Witness.Step step, List<LoopStep> loop) {
        String place = "step " + (trace.loopStart() + loop.size() + 1);
        Rejection.unless(
                step.guard().stream().allMatch(constraint -> Zone.isWellFormed(constraint, semantics.clocks)),
                place,
                "its guard is malformed");
        State source = replay.state();
        Guard claimed = new Guard(step.guard());
        List<Step> alike =
                replay.take(step, other -> !claimed.andAfter(Update.NONE, other).isFalse());
        Update update = alike.get(0).update();
        Guard invariant = semantics.invariant(source);
        Guard guard = invariant.andAfter(Update.NONE, claimed).andAfter(update, semantics.invariant(replay.state()));
        if (!isPossible(guard, alike, 0)) {
            throw new Rejection("step", place, "it is not possible wherever its guard holds");
        }
        loop.add(new LoopStep(
                invariant.constraints(),
                semantics.delays(source),
                semantics.rates(source),
                step.delay(),
                guard.constraints(),
                update));
        long marks = 0;
        for (int set = 0; set < semantics.property.sets(); set++) {
            marks |= isPossible(guard, alike, 1L << set) ? 1L << set : 0;
        }
        return marks;
    }

    /** Whether, wherever a guard holds, one of the steps that have some marks can be taken. */
    private boolean isPossible(Guard guard, List<Step> steps, long marks) {
        BitSet clocks = new BitSet();
        Rows.collect(guard.constraints(), clocks);
        steps.forEach(step -> Rows.collect(step.guard().constraints(), clocks));
        Rows rows = new Rows(clocks);
        Zone zone = rows.everything().and(rows.local(guard.constraints()));
        List<Zone> rest = zone == null ? List.of() : List.of(zone);
        for (Step step : steps) {
            rest = (step.marks() & marks) == marks
                    ? Zone.minus(rest, rows.local(step.guard().constraints()))
                    : rest;
        }
        return zone != null && rest.isEmpty();
    }

    /** No zone holds just the valuations before a delay in which a clock stands still. */
    private boolean goesOn(List<LoopStep> loop, Valuation start, boolean mustDiverge) {
        boolean allRun = loop.stream()
                .noneMatch(step -> step.delays() && !step.rates().stopped().isEmpty());
        if (allRun) {
            Repetition repetition = new Repetition(loop, replay.valuation(), semantics.clocks + 1, poll);
            if (mustDiverge ? repetition.diverges() : repetition.holds()) {
                return true;
            }
        }
        return (!mustDiverge || loop.stream().anyMatch(step -> step.delay() > 0)) && Periodicity.repeats(loop, start);
    }
}
