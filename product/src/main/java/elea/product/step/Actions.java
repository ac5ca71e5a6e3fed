package elea.product.step;

import elea.frontend.source.Diagnostic;
import elea.storage.Budget;
import elea.storage.Longs;
import elea.storage.Pair;
import elea.storage.RecordTable;
import elea.storage.Worker;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The actions of one product, each under a number. A new one is drafted in place, so a known one allocates nothing.
 * Each thread drafts in a {@link #fork} of its own.
 */
public final class Actions {
    private final Catalogue catalogue;
    private final Worker worker;
    private final Longs record = new Longs();
    private final Longs edges = new Longs();
    private final Longs guard = new Longs();
    private final Longs updates = new Longs();
    private Renaming renaming = Renaming.IDENTITY;
    private int priority;

    private static final class Catalogue {
        final Budget budget;

        /** Each record is annotated with its action's number plus 1. */
        final RecordTable table;

        /** Numbers from 1 for the faults and renamings, by which records name them. */
        final Map<Object, Integer> attachments = new HashMap<>();

        volatile @Nullable Action[] all = new Action[64];
        int size;

        Catalogue(Budget budget) {
            this.budget = budget;
            table = new RecordTable(budget);
        }

        synchronized int number(Object attachment) {
            attachments.putIfAbsent(attachment, attachments.size() + 1);
            return Objects.requireNonNull(attachments.get(attachment));
        }
    }

    public Actions(Budget budget) {
        this(new Catalogue(budget), budget.worker());
    }

    private Actions(Catalogue catalogue, Worker worker) {
        this.catalogue = catalogue;
        this.worker = worker;
    }

    public Actions fork(Worker other) {
        return new Actions(catalogue, other);
    }

    /** Thread-safe. */
    public Action get(int id) {
        return Objects.requireNonNull(catalogue.all[id]);
    }

    /** Starts an empty draft. */
    public Actions draft() {
        edges.truncate(0);
        guard.truncate(0);
        updates.truncate(0);
        renaming = Renaming.IDENTITY;
        priority = 0;
        return this;
    }

    /** Starts a draft with the edges, guard, updates and renaming of an action. */
    public Actions draft(Action action) {
        return draftEdges(action)
                .guard(action.guard())
                .updates(action.updates())
                .renaming(action.renaming());
    }

    public Actions draftEdges(Action action) {
        draft();
        for (int edge : action.edges()) {
            edges.add(edge);
        }
        return this;
    }

    public Actions edges(Longs more) {
        edges.addAll(more);
        return this;
    }

    public Actions guard(long... more) {
        guard.addAll(more);
        return this;
    }

    public Actions guard(Longs more) {
        guard.addAll(more);
        return this;
    }

    public Actions updates(long... more) {
        updates.addAll(more);
        return this;
    }

    public Actions updates(Longs more) {
        updates.addAll(more);
        return this;
    }

    public Actions renaming(Renaming value) {
        renaming = value;
        return this;
    }

    public Actions priority(int value) {
        priority = value;
        return this;
    }

    public Action finish(Marks marks) {
        return finish(marks, null);
    }

    /** Finishes the draft as a run-time error. */
    public Action fail(Diagnostic fault) {
        return finish(Marks.NONE, fault);
    }

    private Action finish(Marks marks, @Nullable Diagnostic fault) {
        record.truncate(0);
        record.add(Pair.of(edges.size(), guard.size()));
        record.add(Pair.of(updates.size(), priority));
        record.add(Pair.of(
                fault == null ? 0 : catalogue.number(fault), renaming.isIdentity() ? 0 : catalogue.number(renaming)));
        record.addAll(edges);
        record.addAll(guard);
        record.addAll(updates);
        record.addAll(marks.words);
        int address = catalogue.table.intern(record.array(), record.size(), worker);
        if (catalogue.table.annotation(address) == 0) {
            register(address, marks, fault);
        }
        return get(catalogue.table.annotation(address) - 1);
    }

    private void register(int address, Marks marks, @Nullable Diagnostic fault) {
        int[] moved = new int[edges.size()];
        for (int i = 0; i < moved.length; i++) {
            moved[i] = (int) edges.get(i);
        }
        synchronized (catalogue) {
            if (catalogue.table.annotation(address) == 0) {
                catalogue.budget.claim(96 + 8L * record.size());
                int id = catalogue.size++;
                @Nullable
                Action[] all = id < catalogue.all.length ? catalogue.all : Arrays.copyOf(catalogue.all, 2 * id);
                all[id] =
                        new Action(id, moved, guard.copyFrom(0), updates.copyFrom(0), marks, renaming, priority, fault);
                catalogue.all = all;
                catalogue.table.annotate(address, id + 1);
            }
        }
    }
}
