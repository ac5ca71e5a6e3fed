package elea.product;

import elea.frontend.source.Diagnostic;
import elea.zones.storage.Budget;
import elea.zones.storage.Longs;
import elea.zones.storage.Pair;
import elea.zones.storage.RecordTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The actions of one product, each under a number. A new one is drafted in place, so a known one allocates nothing. */
public final class Actions {
    private final RecordTable table;
    private final Budget budget;
    private final List<Action> all = new ArrayList<>();
    private final Map<Diagnostic, Integer> faults = new HashMap<>();
    private final Longs record = new Longs();
    private final Longs edges = new Longs();
    private final Longs guard = new Longs();
    private final Longs updates = new Longs();

    public Actions(Budget budget) {
        this.budget = budget;
        table = new RecordTable(budget);
    }

    public Action get(int id) {
        return all.get(id);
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

    Actions updates(Longs more) {
        updates.addAll(more);
        return this;
    }

    public Action finish(long marks) {
        return finish(marks, null);
    }

    Action fail(Diagnostic fault) {
        return finish(faults.computeIfAbsent(fault, known -> faults.size()), fault);
    }

    private Action finish(long marks, @Nullable Diagnostic fault) {
        record.truncate(0);
        record.add(Pair.of(edges.size(), guard.size()));
        record.add(marks);
        record.addAll(edges);
        record.addAll(guard);
        record.addAll(updates);
        int id = table.number(table.intern(record.array(), record.size(), fault == null ? 0 : 1));
        if (id == all.size()) {
            budget.claim(96 + 8L * record.size());
            int[] moved = new int[edges.size()];
            for (int i = 0; i < moved.length; i++) {
                moved[i] = (int) edges.get(i);
            }
            all.add(new Action(id, moved, guard.copyFrom(0), updates.copyFrom(0), fault == null ? marks : 0, fault));
        }
        return all.get(id);
    }
}
