package elea.certify;

import elea.certify.evidence.Constraint;
import elea.certify.evidence.Witness;
import elea.frontend.network.Location;
import elea.frontend.network.TimedProcess;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Follows a trace with exact clock values, and rejects the first delay or step that is impossible. */
final class Replay {
    private final Semantics semantics;
    private final Names names;
    private State state;
    private Valuation valuation;
    private int steps;

    /** Kept only to see that it fits: whoever shows the trace adds up its delays, and no clock need hold their sum. */
    private long time;

    Replay(Semantics semantics, Witness trace, int automatonState) {
        this.semantics = semantics;
        names = new Names(semantics);
        Rejection.unless(trace.denominator() > 0, "the trace", "its denominator is not positive");
        Rejection.unless(
                trace.loopStart() >= 0 && trace.loopStart() <= trace.steps().size(),
                "the trace",
                "its loop starts at no step");
        valuation = new Valuation(new long[semantics.clocks + 1], trace.denominator()).after(semantics.initialValues());
        List<TimedProcess> processes = semantics.network.processes();
        boolean initial = trace.locations().size() == processes.size();
        for (int p = 0; initial && p < processes.size(); p++) {
            List<Location> locations = processes.get(p).locations();
            int location = trace.locations().get(p);
            initial = location >= 0
                    && location < locations.size()
                    && locations.get(location).initial();
        }
        state = (initial ? semantics.starts(trace.locations()) : List.<Step>of())
                .stream()
                        .filter(start -> start.fault() == null && start.target().automaton() == automatonState)
                        .findFirst()
                        .orElseThrow(() -> new Rejection("initial", "the start of the trace", "no run starts there"))
                        .target();
    }

    State state() {
        return state;
    }

    Valuation valuation() {
        return valuation;
    }

    Certifier.Position position(List<Integer> assigned) {
        return new Certifier.Position(
                state.cells(),
                valuation.values(),
                assigned,
                semantics.rates(state).stopped());
    }

    /** An invariant is convex, so it holds throughout a delay if it holds at both ends. */
    void delay(long delay) {
        if (delay < 0 || (delay > 0 && !semantics.delays(state))) {
            throw reject("delay", delay < 0 ? "the delay is negative" : "time cannot pass");
        }
        time = Math.addExact(time, delay);
        valuation = valuation.delayed(delay, semantics.rates(state));
        for (Constraint constraint : semantics.invariant(state).constraints()) {
            if (!valuation.satisfies(List.of(constraint))) {
                throw reject("delay", "the delay breaks the invariant " + names.of(constraint));
            }
        }
    }

    List<Step> take(Witness.Step wanted) {
        return take(wanted, guard -> false);
    }

    /**
     * Takes a step, and returns all that have its edges, its target and its update, whatever their marks. Their guards
     * are complete for the current valuation and for a {@linkplain Semantics#steps scope}.
     */
    List<Step> take(Witness.Step wanted, Predicate<Guard> scope) {
        delay(wanted.delay());
        List<Step> alike =
                semantics.steps(state, guard -> valuation.satisfies(guard.constraints()) || scope.test(guard)).stream()
                        .filter(step -> step.fault() == null && step.moves().equals(wanted.moves()))
                        .filter(step -> step.target().automaton() == wanted.state()
                                && resets(step).equals(Set.copyOf(wanted.resets())))
                        .toList();
        if (alike.isEmpty()) {
            throw reject("step", "the model has no such step, or the automaton cannot read it so");
        } else if (alike.stream()
                .noneMatch(step -> valuation.satisfies(step.guard().constraints()))) {
            throw reject("step", "the clocks do not allow " + names.of(wanted.moves()));
        }
        state = alike.get(0).target();
        valuation = valuation.after(alike.get(0).update());
        steps++;
        return alike;
    }

    private Set<Integer> resets(Step step) {
        return step.update().assignments().stream()
                .map(Update.Assignment::clock)
                .filter(clock -> clock > semantics.networkClocks)
                .collect(Collectors.toSet());
    }

    /** Names the step that comes next. */
    Rejection reject(String rule, String cause) {
        return new Rejection(rule, "step " + (steps + 1) + ", from " + names.of(state), cause);
    }
}
