package elea.emptiness;

import elea.product.graph.Run;
import elea.storage.Undecided;
import java.util.Optional;

/** How a search ended. Only {@link Exhausted} is a proof that there is no run. */
public sealed interface Outcome {
    /**
     * The run, or nothing if it is proved that there is none.
     *
     * @throws Undecided if the search gave up
     */
    Optional<Run> decide();

    /** The run if one was found, for a caller that concludes nothing from finding none. */
    Optional<Run> asGuess();

    boolean isDecided();

    /** This outcome, unless the search gave up; then that of another. */
    default Outcome orElse(Search next) {
        return isDecided() ? this : next.run();
    }

    /** The outcome of a guess, which proves nothing if it fails. */
    static Outcome ofGuess(Optional<Run> run) {
        return run.isPresent() ? new Found(run.get()) : new GaveUp("a guess has found no run");
    }

    record Found(Run run) implements Outcome {
        @Override
        public Optional<Run> decide() {
            return Optional.of(run);
        }

        @Override
        public Optional<Run> asGuess() {
            return Optional.of(run);
        }

        @Override
        public boolean isDecided() {
            return true;
        }
    }

    record Exhausted() implements Outcome {
        @Override
        public Optional<Run> decide() {
            return Optional.empty();
        }

        @Override
        public Optional<Run> asGuess() {
            return Optional.empty();
        }

        @Override
        public boolean isDecided() {
            return true;
        }
    }

    /** The reason is what the user sees, if nothing else decides. */
    record GaveUp(String reason) implements Outcome {
        @Override
        public Optional<Run> decide() {
            throw new Undecided(reason);
        }

        @Override
        public Optional<Run> asGuess() {
            return Optional.empty();
        }

        @Override
        public boolean isDecided() {
            return false;
        }
    }
}
