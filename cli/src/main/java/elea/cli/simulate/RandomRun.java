package elea.cli.simulate;

import elea.api.Simulation;
import elea.api.Trace;
import elea.cli.reply.StopReason;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BooleanSupplier;

/** Steps chosen at random, and why they end. */
public record RandomRun(Trace trace, StopReason stop) {
    public static final int MOST_STEPS = 1_000_000;

    public static RandomRun of(Simulation start, int steps, Random random, BooleanSupplier interrupted) {
        Simulation state = start;
        try {
            for (int taken = 0; taken < steps; taken++) {
                Optional<Simulation> next = step(state, random);
                if (next.isEmpty()) {
                    return ending(
                            state, state.delays().latest().isPresent() ? StopReason.TIMELOCK : StopReason.DEADLOCK);
                } else if (interrupted.getAsBoolean()) {
                    return ending(state, StopReason.INTERRUPTED);
                }
                state = next.get();
            }
        } catch (ArithmeticException tooFine) {
            return ending(state, StopReason.PRECISION);
        }
        return new RandomRun(state.trace(), StopReason.STEPS);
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

    private static RandomRun ending(Simulation state, StopReason stop) {
        Trace run = state.trace();
        return new RandomRun(
                new Trace(
                        run.initial(),
                        run.steps(),
                        run.loopStart(),
                        run.ending(),
                        run.lastDelay(),
                        false,
                        List.of(stop.note())),
                stop);
    }
}
