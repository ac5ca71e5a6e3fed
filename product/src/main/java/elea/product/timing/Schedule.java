package elea.product.timing;

import elea.storage.Budget;
import elea.storage.Ints;
import elea.storage.Pair;
import elea.storage.Undecided;
import elea.zones.Bound;
import elea.zones.Constraint;
import elea.zones.Dbm;
import elea.zones.Update;
import java.util.Arrays;

/**
 * Finds the earliest times for a sequence of steps, as multiples of {@code 1 / scale}.
 *
 * <p>A clock's value is the difference of two times, so every constraint is a difference constraint on times. Only the
 * times that some clock still refers to are kept in a matrix. When one drops out, its lower bounds are noted, and in the
 * end the times are fixed in the opposite order. That takes linear time and space, however long the run.
 *
 * <p>Its arithmetic is exact. It throws {@link Undecided} where a number would overflow, or pass a limit of {@link TimedRun}.
 */
final class Schedule {
    private static final long NONE = Long.MAX_VALUE;

    /** The largest magnitude of a distance, so that the sum of two cannot overflow. */
    private static final long LARGEST = Long.MAX_VALUE / 2;

    private final long scale;
    private int slots = 4;

    /** The most that the time in one slot can exceed that in another. */
    private long[] distance;

    private int[] timeIn;
    private int[] users;
    private final int[] slotOf;
    private final long[] offset;

    /** For each time that has dropped out: triples of another time and the halves of a distance; their count; itself. */
    private final Ints dropped;

    private int times = 1;
    private boolean feasible = true;

    Schedule(int clocks, long scale, Budget budget) {
        this.scale = scale;

        distance = new long[slots * slots];
        timeIn = new int[slots];
        users = new int[slots];
        slotOf = new int[clocks + 1];
        offset = new long[clocks + 1];
        dropped = new Ints(budget);
        // The start keeps one user of its own, so that it never drops out.
        users[0] = clocks + 2;
    }

    /** Gives the first clocks their values at the start, by their numbers. It comes before any other use. */
    Schedule startingAt(int[] values) {
        for (int clock = 0; clock < values.length; clock++) {
            offset[clock] = TimedRun.numerator(scaled(values[clock]));
        }
        return this;
    }

    boolean isFeasible() {
        return feasible;
    }

    /** Moves on to a new time, which equals the last unless time may pass. */
    void advance(boolean delays) {
        int now = slotOf[0];
        int next = 0;
        while (next < slots && users[next] > 0) {
            next++;
        }
        if (next == slots) {
            grow();
        }
        for (int s = 0; s < slots; s++) {
            distance[s * slots + next] = distance[s * slots + now];
            distance[next * slots + s] = delays ? NONE : distance[now * slots + s];
        }
        distance[next * slots + next] = 0;
        timeIn[next] = times++;
        users[next] = 1;
        slotOf[0] = next;
        release(now);
    }

    private void grow() {
        int more = slots + slots / 2;
        long[] wider = new long[more * more];
        for (int s = 0; s < slots; s++) {
            System.arraycopy(distance, s * slots, wider, s * more, slots);
        }
        distance = wider;
        timeIn = Arrays.copyOf(timeIn, more);
        users = Arrays.copyOf(users, more);
        slots = more;
    }

    /** Lets clocks that are set before they are next read refer to the start, so that their times can drop out. */
    void forget(int[] clocks) {
        for (int clock : clocks) {
            users[0]++;
            assign(clock, 0, 0);
        }
    }

    void constrain(long[] constraints) {
        for (long constraint : constraints) {
            constrain(Constraint.x(constraint), Constraint.y(constraint), Constraint.bound(constraint));
        }
    }

    /** Takes the entries as they are, since those of a long run do not fit into a {@link Constraint}. */
    void constrain(Dbm zone) {
        for (int x : zone.clocks()) {
            for (int y : zone.clocks()) {
                if (Bound.isFinite(zone.get(x, y))) {
                    constrain(x, y, zone.get(x, y));
                }
            }
        }
    }

    private void constrain(int x, int y, long bound) {
        atMost(x, y, add(scaled(Bound.constant(bound)), Bound.isStrict(bound) ? -1 : 0));
    }

    /** Adds the constraint {@code x - y <= scaled / scale}. */
    void atMost(int x, int y, long scaled) {
        int a = slotOf[y];
        int b = slotOf[x];
        long most = add(scaled, offset[y] - offset[x]);
        feasible &= add(distance[b * slots + a], most) >= 0;
        if (!feasible || most >= distance[a * slots + b]) {
            return;
        }
        for (int i = 0; i < slots; i++) {
            long toB = users[i] == 0 ? NONE : add(distance[i * slots + a], most);
            if (toB < distance[i * slots + b]) {
                for (int j = 0; j < slots; j++) {
                    if (users[j] > 0) {
                        distance[i * slots + j] = Math.min(distance[i * slots + j], add(toB, distance[b * slots + j]));
                    }
                }
            }
        }
    }

    void update(long[] updates) {
        int[] newSlot = new int[updates.length];
        long[] newOffset = new long[updates.length];
        for (int i = 0; i < updates.length; i++) {
            int source = Update.source(updates[i]);
            newSlot[i] = slotOf[source];
            newOffset[i] = TimedRun.numerator(add(offset[source], scaled(Update.offset(updates[i]))));
            users[newSlot[i]]++;
        }
        for (int i = 0; i < updates.length; i++) {
            assign(Update.clock(updates[i]), newSlot[i], newOffset[i]);
        }
    }

    /** Sets a clock to another. A schedule may have more clocks than an {@link Update} can name. */
    void copy(int clock, int source) {
        users[slotOf[source]]++;
        assign(clock, slotOf[source], offset[source]);
    }

    private void assign(int clock, int slot, long newOffset) {
        release(slotOf[clock]);
        slotOf[clock] = slot;
        offset[clock] = newOffset;
    }

    private void release(int slot) {
        if (--users[slot] > 0) {
            return;
        }
        int count = 0;
        for (int s = 0; s < slots; s++) {
            long most = distance[s * slots + slot];
            if (users[s] > 0 && most != NONE) {
                dropped.add(timeIn[s]);
                dropped.add(Pair.first(most));
                dropped.add(Pair.second(most));
                count++;
            }
        }
        dropped.add(count);
        dropped.add(timeIn[slot]);
    }

    /** The times, from that of the start. Ends the use of this schedule. Requires that it is feasible. */
    long[] solve() {
        assert feasible;
        for (int slot : slotOf) {
            release(slot);
        }
        long[] result = new long[times];
        while (!dropped.isEmpty()) {
            int time = dropped.pop();
            for (int count = dropped.pop(); count > 0; count--) {
                int low = dropped.pop();
                long most = Pair.of(dropped.pop(), low);
                result[time] = Math.max(result[time], add(result[dropped.pop()], -most));
            }
        }
        return result;
    }

    private long scaled(long constant) {
        if (Math.abs(constant) > LARGEST / scale) {
            throw TimedRun.tooLong();
        }
        return constant * scale;
    }

    private static long add(long a, long b) {
        if (a == NONE || b == NONE) {
            return NONE;
        } else if (Math.abs(a + b) > LARGEST) {
            throw TimedRun.tooLong();
        }
        return a + b;
    }
}
