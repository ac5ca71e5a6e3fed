package elea.cli.simulate;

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
public final class SimulationHistory {
    /**
     * A place that undo can return to.
     *
     * @param onSavedTrace whether all that led to it is what the saved trace does
     */
    private record Position(Simulation state, int steps, boolean onSavedTrace) {}

    private final List<Simulation> starts;
    private final @Nullable Trace saved;
    private final List<Position> positions = new ArrayList<>();

    public SimulationHistory(List<Simulation> starts, @Nullable Trace saved) {
        this.starts = starts;
        this.saved = saved;
        restart(IntStream.range(0, starts.size())
                .filter(this::startsSavedTrace)
                .findFirst()
                .orElse(0));
    }

    private boolean startsSavedTrace(int start) {
        return saved != null
                && starts.get(start).state().locations().equals(saved.initial().locations());
    }

    private Position here() {
        return positions.get(positions.size() - 1);
    }

    public Simulation state() {
        return here().state();
    }

    int steps() {
        return here().steps();
    }

    int starts() {
        return starts.size();
    }

    Optional<Trace> saved() {
        return Optional.ofNullable(saved);
    }

    boolean isOnSavedTrace() {
        return here().onSavedTrace();
    }

    void restart(int start) {
        positions.add(new Position(starts.get(start), 0, startsSavedTrace(start)));
    }

    void step(Simulation next) {
        Trace.Step taken = next.lastStep().orElseThrow();
        boolean asSaved = savedStep()
                .filter(step ->
                        step.moves().equals(taken.moves()) && step.delay().equals(taken.delay()))
                .isPresent();
        positions.add(new Position(next, steps() + 1, asSaved));
    }

    void delay(Rational delay) {
        positions.add(new Position(state().after(delay), steps(), isOnSavedTrace() && delay.numerator() == 0));
    }

    /** Whether there was anything to undo. */
    boolean undo(int count) {
        int size = positions.size();
        positions.subList(Math.max(1, size - count), size).clear();
        return size > 1;
    }

    /** The index in the saved trace of the step that comes next, which goes round its loop. */
    OptionalInt savedIndex() {
        if (saved == null || !isOnSavedTrace()) {
            return OptionalInt.empty();
        }
        int loop = saved.steps().size() - saved.loopStart();
        if (steps() < saved.loopStart()) {
            return OptionalInt.of(steps());
        }
        return loop == 0
                ? OptionalInt.empty()
                : OptionalInt.of(saved.loopStart() + (steps() - saved.loopStart()) % loop);
    }

    Optional<Trace.Step> savedStep() {
        OptionalInt index = savedIndex();
        return index.isEmpty()
                ? Optional.empty()
                : saved().map(trace -> trace.steps().get(index.getAsInt()));
    }

    /** The choice that the saved trace takes. In a later turn of a loop, the saved delay may no longer fit it. */
    Optional<Simulation.Choice> savedChoice(List<Simulation.Choice> choices) {
        return savedStep()
                .flatMap(step -> choices.stream()
                        .filter(choice -> choice.moves().equals(step.moves()))
                        .min(Comparator.comparing(choice -> !choice.window().contains(step.delay()))));
    }

    Rational savedDelay(Simulation.Choice choice) {
        return savedStep()
                .map(Trace.Step::delay)
                .filter(choice.window()::contains)
                .orElseGet(choice.window()::first);
    }

    /** Takes the next step of the saved trace, or its last delay. Returns whether there was one. */
    boolean follow() {
        Optional<Simulation.Choice> choice = savedChoice(state().choices());
        if (choice.isPresent()) {
            positions.add(new Position(choice.get().take(savedDelay(choice.get())), steps() + 1, true));
        } else if (hasLastDelayLeft()) {
            positions.add(new Position(state().after(saved().orElseThrow().lastDelay()), steps(), true));
        } else {
            return false;
        }
        return true;
    }

    boolean hasLastDelayLeft() {
        return saved != null
                && isOnSavedTrace()
                && savedIndex().isEmpty()
                && !state().trace().lastDelay().equals(saved.lastDelay());
    }
}
