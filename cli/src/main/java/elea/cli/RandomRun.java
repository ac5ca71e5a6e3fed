package elea.cli;

import elea.api.Simulation;
import elea.api.Trace;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BooleanSupplier;

/** Steps chosen at random, and why they end. */
record RandomRun(Trace trace, Stop stop) {
    enum Stop {
        STEPS(""),
        TIMELOCK("This is a timelock: no step is possible any more, and time must stop."),
        DEADLOCK("This is a deadlock: no step is possible any more, although time goes on."),
        PRECISION("The run stops here, since its delays have become too fine for 64 bits."),
        INTERRUPTED("The run was interrupted.");

        private final String note;

        Stop(String note) {
            this.note = note;
        }

        Status status() {
            return this == INTERRUPTED ? Status.UNDECIDED : Status.OK;
        }
    }

    static RandomRun of(Simulation start, int steps, Random random, BooleanSupplier interrupted) {
        Simulation state = start;
        try {
            for (int taken = 0; taken < steps; taken++) {
                Optional<Simulation> next = step(state, random);
                if (next.isEmpty()) {
                    return ending(state, state.delays().latest().isPresent() ? Stop.TIMELOCK : Stop.DEADLOCK);
                } else if (interrupted.getAsBoolean()) {
                    return ending(state, Stop.INTERRUPTED);
                }
                state = next.get();
            }
        } catch (ArithmeticException tooFine) {
            return ending(state, Stop.PRECISION);
        }
        return new RandomRun(state.trace(), Stop.STEPS);
    }

    /** Each possible step is equally likely. Empty if there is none. */
    static Optional<Simulation> step(Simulation state, Random random) {
        List<Simulation.Choice> choices = state.choices();
        if (choices.isEmpty()) {
            return Optional.empty();
        }
        Simulation.Choice choice = choices.get(random.nextInt(choices.size()));
        return Optional.of(choice.take(choice.window().draw(random)));
    }

    private static RandomRun ending(Simulation state, Stop stop) {
        Trace run = state.trace();
        return new RandomRun(
                new Trace(
                        run.initial(),
                        run.steps(),
                        run.loopStart(),
                        run.ending(),
                        run.lastDelay(),
                        false,
                        List.of(stop.note)),
                stop);
    }
}
