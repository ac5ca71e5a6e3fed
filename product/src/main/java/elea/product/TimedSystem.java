package elea.product;

import java.util.Arrays;
import java.util.BitSet;

/**
 * A timed automaton whose runs are those of a network: a {@link Product}, or a refinement of one. An action without
 * edges is no step of the network.
 */
public interface TimedSystem extends TimedAutomaton {
    Product product();

    /** The product's discrete state for one of this system. */
    int origin(int state);

    /** The invariant of a discrete state that exists. */
    long[] invariant(int state);

    boolean delays(int state);

    @Override
    default BitSet stopped(int state) {
        return product().stopped(origin(state));
    }

    /** The clocks that are not the model's start at 0. */
    @Override
    default int[] initialValues() {
        return Arrays.copyOf(product().initialValues(), clocks() + 1);
    }

    /** If true, a path of the zone graph need not be a run. */
    default boolean hasStopwatches() {
        return product().bounds().hasStopwatches();
    }

    /** A guess at how many steps lie between a discrete state and those that {@linkplain #mayAccept may accept}. */
    int distanceToAcceptance(int state);

    /** Whether every run through this discrete state is accepted. */
    boolean isTerminal(int state);

    /** Whether a discrete state starts an idling run that is sure to be accepted. */
    boolean idlesToAcceptance(int state);

    /** Whether every cycle through discrete states that {@linkplain #mayAccept may accept} does accept. */
    boolean isWeak();
}
