package elea.product.step;

import elea.frontend.source.Diagnostic;
import elea.product.analysis.EdgeNumbers;
import elea.storage.Longs;
import elea.zones.Constraint;
import elea.zones.Update;
import org.jspecify.annotations.Nullable;

/**
 * All about a transition but its two ends. Equal actions are one object, so there are few. Its arrays are never
 * changed.
 */
public final class Action {
    private final int id;
    private final int[] edges;
    private final long[] guard;
    private final long[] updates;
    private final Marks marks;
    private final Renaming renaming;
    private final int priority;
    private final @Nullable Diagnostic fault;

    Action(
            int id,
            int[] edges,
            long[] guard,
            long[] updates,
            Marks marks,
            Renaming renaming,
            int priority,
            @Nullable Diagnostic fault) {
        this.id = id;
        this.edges = edges;
        this.guard = guard;
        this.updates = updates;
        this.marks = marks;
        this.renaming = renaming;
        this.priority = priority;
        this.fault = fault;
    }

    public int id() {
        return id;
    }

    /** The model's {@linkplain EdgeNumbers edges}, in the order of their updates. None while idling. */
    public int[] edges() {
        return edges;
    }

    public boolean consistsOf(Longs otherEdges, Longs otherGuard) {
        boolean equal = edges.length == otherEdges.size() && guard.length == otherGuard.size();
        for (int i = 0; equal && i < edges.length; i++) {
            equal = edges[i] == otherEdges.get(i);
        }
        return equal && otherGuard.isPrefixOf(guard);
    }

    public boolean isIdle() {
        return edges.length == 0;
    }

    /** A conjunction of {@link Constraint}s. */
    public long[] guard() {
        return guard;
    }

    /** {@link Update}s that take effect at once. */
    public long[] updates() {
        return updates;
    }

    public boolean assigns(int clock) {
        for (long update : updates) {
            if (Update.clock(update) == clock) {
                return true;
            }
        }
        return false;
    }

    public Marks marks() {
        return marks;
    }

    /** See {@link NextState#fire}. The updates already move each clock's value to its new name. */
    public Renaming renaming() {
        return renaming;
    }

    /** Of a step that is yet to be weighed against the others of its state; otherwise 0. */
    public int priority() {
        return priority;
    }

    /** If set, it is a run-time error to reach a valuation that satisfies the guard. */
    public @Nullable Diagnostic fault() {
        return fault;
    }
}
