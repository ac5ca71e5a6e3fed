package elea.certify.evidence;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Symbolic states that are said to simulate all reachable states.
 *
 * @param automaton the fingerprint of the automaton whose states it names
 * @param tick the least time between two ticks in the refined nodes; 0 if they do without ticks
 * @param zones square matrices of {@linkplain Constraint#bound bounds}, row by row, which nodes share
 */
public record Certificate(long automaton, long tick, List<long[]> zones, List<DiscreteState> states) {
    /**
     * A discrete state with its nodes.
     *
     * @param state the location of each process, the integers of the state, the automaton's state, and 1 if idling
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and its array never changes.
    public record DiscreteState(int[] state, List<Group> groups) {}

    /**
     * Nodes that share their bounds. Static bounds give a discrete state one group, and lazy ones may give it several.
     *
     * @param refined nodes whose zones have the tick clock as one more clock
     */
    public record Group(Bounds bounds, List<Node> nodes, List<Node> refined) {}

    /**
     * What the simulation of a group respects. Each array has an item for each row of a zone, so the first is
     * for clock 0.
     *
     * @param exact whether it respects everything about these clocks, so that covering is inclusion
     * @param lower the largest constant that a clock is compared with from below, or -1
     * @param upper likewise from above
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and its arrays never change.
    public record Bounds(boolean exact, int[] clocks, int[] lower, int[] upper, List<Constraint> diagonals) {}

    /**
     * A symbolic state.
     *
     * @param zone an index into the zones
     * @param rank absent in a certificate of unreachability
     */
    public record Node(int zone, @Nullable Rank rank) {}
}
