package elea.product;

/**
 * A timed automaton whose runs are those of a network: a {@link Product}, or a refinement of one. An action without
 * edges is no step of the network.
 */
public interface TimedSystem extends TimedAutomaton {
    Product product();

    /** The product's location for one of this system. */
    int origin(int location);

    /** The invariant of a location that exists. */
    long[] invariant(int location);

    boolean delays(int location);

    /** A guess at how many steps lie between a location and those that {@linkplain #mayAccept may accept}. */
    int distanceToAcceptance(int location);

    /** Whether every run through this location is accepted. */
    boolean isTerminal(int location);

    /** Whether a location starts an idling run that is sure to be accepted. */
    boolean idlesToAcceptance(int location);

    /** Whether every cycle through locations that {@linkplain #mayAccept may accept} does accept. */
    boolean isWeak();
}
