package elea.frontend.network;

import java.util.ArrayList;
import java.util.List;

/**
 * Processes that share variables and clocks, and move alone or by synchronisation vectors.
 *
 * <p>A step reads all its guards in the source state, runs its updates in the order of its vector, and exists only if
 * the invariants of all processes then hold. While a process is committed, a step must move a committed process.
 *
 * @param events the names of the events, which edges and vectors refer to by index
 * @param variables every variable, locals included; those of each {@link Variable.Kind number space} are in the order
 *     of their cells, which they cover without gaps
 * @param overflowWraps whether a result beyond 32 bits wraps; otherwise it is a run-time error
 */
public record Network(
        String name,
        List<TimedProcess> processes,
        List<String> events,
        List<Variable> variables,
        List<Sync> syncs,
        boolean overflowWraps,
        List<ScalarSet> scalarSets) {

    /** A network without scalar sets. */
    public Network(
            String name,
            List<TimedProcess> processes,
            List<String> events,
            List<Variable> variables,
            List<Sync> syncs,
            boolean overflowWraps) {
        this(name, processes, events, variables, syncs, overflowWraps, List.of());
    }

    /** The largest magnitude of a value that a clock is compared with or set to. */
    public static final int MAX_CLOCK_CONSTANT = 1 << 30;

    /**
     * Vectors and parts of vectors, among which is every participant, and every priority, that any vector has. Unlike all of them, they
     * are not quadratic in the number of processes.
     */
    public List<Sync> representativeSyncs() {
        return syncs instanceof ChannelSyncs channels ? channels.representatives() : syncs;
    }

    /** The cells of all integer variables, by their numbers. */
    public List<Variable.Cell> integers() {
        return cells(false);
    }

    /** The cells of all clocks, by their numbers. */
    public List<Variable.Cell> clocks() {
        return cells(true);
    }

    /** The value at which each clock starts, at its number plus 1, so that entry 0 is for a clock that stays at 0. */
    public int[] initialClockValues() {
        List<Variable.Cell> clocks = clocks();
        int[] values = new int[clocks.size() + 1];
        for (int i = 0; i < clocks.size(); i++) {
            values[i + 1] = clocks.get(i).initial();
        }
        return values;
    }

    private List<Variable.Cell> cells(boolean clocks) {
        List<Variable.Cell> cells = new ArrayList<>();
        for (Variable variable : variables) {
            if ((variable.kind() == Variable.Kind.CLOCK) == clocks) {
                cells.addAll(variable.cells());
            }
        }
        return cells;
    }
}
