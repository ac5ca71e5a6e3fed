package elea.cli;

import elea.api.Rational;
import elea.api.Simulation;
import elea.api.Trace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where a user stands in a simulation, how they got there, and how a saved trace would go on. */
final class Walk {
    /**
     * A place that undo can return to.
     *
     * @param onScript whether all that led to it is what the saved trace does
     */
    private record Stop(Simulation state, int steps, boolean onScript) {}

    private final List<Simulation> starts;
    private final @Nullable Trace script;
    private final List<Stop> history = new ArrayList<>();

    Walk(List<Simulation> starts, @Nullable Trace script) {
        this.starts = starts;
        this.script = script;
        restart(IntStream.range(0, starts.size())
                .filter(this::startsScript)
                .findFirst()
                .orElse(0));
    }

    private boolean startsScript(int start) {
        return script != null
                && starts.get(start).state().locations().equals(script.initial().locations());
    }

    private Stop here() {
        return history.get(history.size() - 1);
    }

    Simulation state() {
        return here().state();
    }

    int steps() {
        return here().steps();
    }

    int starts() {
        return starts.size();
    }

    Optional<Trace> script() {
        return Optional.ofNullable(script);
    }

    boolean isOnScript() {
        return here().onScript();
    }

    void restart(int start) {
        history.add(new Stop(starts.get(start), 0, startsScript(start)));
    }

    void step(Simulation next) {
        Trace.Step taken = next.lastStep().orElseThrow();
        boolean scripted = scriptedStep()
                .filter(step ->
                        step.moves().equals(taken.moves()) && step.delay().equals(taken.delay()))
                .isPresent();
        history.add(new Stop(next, steps() + 1, scripted));
    }

    void delay(Rational delay) {
        history.add(new Stop(state().after(delay), steps(), isOnScript() && delay.numerator() == 0));
    }

    /** Whether there was anything to undo. */
    boolean undo(int count) {
        int size = history.size();
        history.subList(Math.max(1, size - count), size).clear();
        return size > 1;
    }

    /** The index in the saved trace of the step that comes next, which goes round its loop. */
    OptionalInt scriptIndex() {
        if (script == null || !isOnScript()) {
            return OptionalInt.empty();
        }
        int loop = script.steps().size() - script.loopStart();
        if (steps() < script.loopStart()) {
            return OptionalInt.of(steps());
        }
        return loop == 0
                ? OptionalInt.empty()
                : OptionalInt.of(script.loopStart() + (steps() - script.loopStart()) % loop);
    }

    Optional<Trace.Step> scriptedStep() {
        OptionalInt index = scriptIndex();
        return index.isEmpty()
                ? Optional.empty()
                : script().map(trace -> trace.steps().get(index.getAsInt()));
    }

    /** The choice that the saved trace takes. In a later turn of a loop, the saved delay may no longer fit it. */
    Optional<Simulation.Choice> scriptedChoice(List<Simulation.Choice> choices) {
        return scriptedStep()
                .flatMap(step -> choices.stream()
                        .filter(choice -> choice.moves().equals(step.moves()))
                        .min(Comparator.comparing(choice -> !choice.window().contains(step.delay()))));
    }

    Rational scriptedDelay(Simulation.Choice choice) {
        return scriptedStep()
                .map(Trace.Step::delay)
                .filter(choice.window()::contains)
                .orElseGet(choice.window()::first);
    }

    /** Takes the next step of the saved trace, or its last delay. Returns whether there was one. */
    boolean follow() {
        Optional<Simulation.Choice> choice = scriptedChoice(state().choices());
        if (choice.isPresent()) {
            history.add(new Stop(choice.get().take(scriptedDelay(choice.get())), steps() + 1, true));
        } else if (owesLastDelay()) {
            history.add(new Stop(state().after(script().orElseThrow().lastDelay()), steps(), true));
        } else {
            return false;
        }
        return true;
    }

    boolean owesLastDelay() {
        return script != null
                && isOnScript()
                && scriptIndex().isEmpty()
                && !state().trace().lastDelay().equals(script.lastDelay());
    }
}
