package elea.product;

import elea.frontend.source.Diagnostic;
import elea.storage.Budget;
import elea.storage.Longs;
import elea.storage.Pair;
import elea.storage.RecordTable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The actions of one product, each under a number. A new one is drafted in place, so a known one allocates nothing. Each
 * thread drafts in a {@link #fork} of its own.
 */
public final class Actions {
    private static final int RECENT = 1 << 10;

    private final Catalogue catalogue;
    private final Longs record = new Longs();
    private final Longs edges = new Longs();
    private final Longs guard = new Longs();
    private final Longs updates = new Longs();

    // A step nearly always has the outcome that it had last time, and then needs no draft.
    private final long[] recentKeys = new long[RECENT];
    private final @Nullable Action[] recentOutcomes = new Action[RECENT];

    private static final class Catalogue {
        final Budget budget;
        final RecordTable table;
        final Map<Diagnostic, Integer> faults = new HashMap<>();
        volatile @Nullable Action[] all = new Action[64];

        Catalogue(Budget budget) {
            this.budget = budget;
            table = RecordTable.numbered(budget);
        }

        synchronized int number(Diagnostic fault) {
            return faults.computeIfAbsent(fault, known -> faults.size());
        }

        synchronized Action add(Action action, int words) {
            @Nullable Action[] array = action.id() < all.length ? all : Arrays.copyOf(all, 2 * action.id());
            Action known = array[action.id()];
            if (known != null) {
                return known;
            }
            budget.claim(96 + 8L * words);
            array[action.id()] = action;
            all = array;
            return action;
        }
    }

    public Actions(Budget budget) {
        this(new Catalogue(budget));
    }

    private Actions(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    Actions fork() {
        return new Actions(catalogue);
    }

    /** Thread-safe. */
    public Action get(int id) {
        return Objects.requireNonNull(catalogue.all[id]);
    }

    /** Starts a draft without edges, guard or updates. */
    public Actions draft() {
        edges.truncate(0);
        guard.truncate(0);
        updates.truncate(0);
        return this;
    }

    /** Starts a draft with the edges, guard and updates of an action. */
    public Actions draft(Action action) {
        return draftEdges(action).guard(action.guard()).updates(action.updates());
    }

    Actions draftEdges(Action action) {
        draft();
        for (int edge : action.edges()) {
            edges.add(edge);
        }
        return this;
    }

    Actions edges(Longs more) {
        edges.addAll(more);
        return this;
    }

    public Actions guard(long... more) {
        guard.addAll(more);
        return this;
    }

    Actions guard(Longs more) {
        guard.addAll(more);
        return this;
    }

    public Actions updates(long... more) {
        updates.addAll(more);
        return this;
    }

    /** A step whose updates have run, together with a move of the property automaton. */
    Action outcome(Action step, Longs done, PropertyAutomaton.Move move) {
        long key = Pair.of(step.id(), move.id());
        int slot = (step.id() + 97 * move.id()) & (RECENT - 1);
        Action recent = recentOutcomes[slot];
        if (recent != null
                && recentKeys[slot] == key
                && recent.updates().length == done.size() + move.resets().length
                && done.isPrefixOf(recent.updates())) {
            return recent;
        }
        draft(step).guard(move.guard());
        updates.addAll(done);
        recent = updates(move.resets()).finish(move.marks());
        recentKeys[slot] = key;
        recentOutcomes[slot] = recent;
        return recent;
    }

    public Action finish(long marks) {
        return finish(marks, null);
    }

    Action fail(Diagnostic fault) {
        return finish(catalogue.number(fault), fault);
    }

    private Action finish(long marks, @Nullable Diagnostic fault) {
        record.truncate(0);
        record.add(Pair.of(edges.size(), guard.size()));
        record.add(marks);
        record.addAll(edges);
        record.addAll(guard);
        record.addAll(updates);
        int id = catalogue.table.number(catalogue.table.intern(record.array(), record.size(), fault == null ? 0 : 1));
        @Nullable Action[] all = catalogue.all;
        Action known = id < all.length ? all[id] : null;
        if (known != null) {
            return known;
        }
        int[] moved = new int[edges.size()];
        for (int i = 0; i < moved.length; i++) {
            moved[i] = (int) edges.get(i);
        }
        return catalogue.add(
                new Action(id, moved, guard.copyFrom(0), updates.copyFrom(0), fault == null ? marks : 0, fault),
                record.size());
    }
}
