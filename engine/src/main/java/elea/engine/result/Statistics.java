package elea.engine.result;

/**
 * The cost of the searches behind a verdict. Searches that run only for a warning count in {@code seconds} alone.
 *
 * @param stored the symbolic states that they hold at their end
 * @param visited how often they computed the successors of a state
 * @param transitions the successors that they computed
 * @param bytes the size of their tables
 */
public record Statistics(long stored, long visited, long transitions, long bytes, double seconds) {}
