package elea.zones;

import elea.storage.Budget;
import elea.storage.Longs;
import elea.storage.RecordTable;

/**
 * Remembers the results of zone operations, for one thread. Where processes are alike, a million states may share a
 * thousand matrices, and nearly every operation has been done before. Where they are not, remembering costs time and
 * stores zones that no state needs, so the memo sleeps, for longer each time.
 */
final class Memo {
    static final int UNKNOWN = 0;
    static final int EMPTY = -1;

    private static final int WINDOW = 1 << 12;
    private static final int LEAST_ROOM = 1 << 17;
    private static final int MAX_SLEEP = 1 << 24;

    private final ZonePool pool;
    private final Budget budget;
    private RecordTable results;
    private int last;

    private long lookups;
    private long entries;
    private int misses;
    private long zonesBefore;
    private long transitionsBefore;
    private int asleep;
    private int nextSleep = WINDOW;

    Memo(ZonePool pool, Budget budget) {
        this.pool = pool;
        this.budget = budget;
        results = new RecordTable(budget.scratch());
    }

    /** Asked before each operation. */
    boolean isAwake() {
        if (asleep > 0 && --asleep == 0) {
            beginWindow();
        }
        return asleep == 0;
    }

    /** A stored zone, {@link #EMPTY}, or {@link #UNKNOWN}. */
    int find(Longs key) {
        if (++lookups % WINDOW == 0) {
            review();
        }
        last = results.intern(key.array(), key.size(), budget.worker());
        return results.annotation(last);
    }

    /** Notes the result for the key last looked up. */
    void learn(int result) {
        results.annotate(last, result);
        misses++;
        entries++;
    }

    private void review() {
        boolean wasteful = 8 * (pool.matrices.size() - zonesBefore) > budget.transitions() - transitionsBefore;
        if (misses > WINDOW / 2 || wasteful) {
            asleep = nextSleep;
            nextSleep = Math.min(MAX_SLEEP, 2 * nextSleep);
        } else {
            nextSleep = Math.max(WINDOW, nextSleep / 2);
        }
        if (entries > LEAST_ROOM + lookups / 32) {
            results = new RecordTable(budget.scratch());
            entries = 0;
        }
        beginWindow();
    }

    private void beginWindow() {
        misses = 0;
        zonesBefore = pool.matrices.size();
        transitionsBefore = budget.transitions();
    }
}
