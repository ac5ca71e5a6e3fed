package elea.zones;

import elea.storage.Budget;
import elea.storage.Worker;
import java.util.ArrayList;
import java.util.List;

/** A random walk of stored zones in one active clocks, beside the same walk on plain matrices. */
final class Walk {
    private static final int[] ALL_CLOCKS = {0, 1, 2, 3};

    final ZonePool pool;
    final HeldZone held;
    final ActiveClocks active;
    final long[] invariant;
    final long[] lower = new long[Samples.CLOCKS + 1];
    final long[] upper = new long[Samples.CLOCKS + 1];

    private final Samples samples;
    private final Successors successors;

    /** The pool is told a small constant, so that wide zones must find their own lanes. */
    Walk(Samples samples, Extrapolation extrapolation) {
        this.samples = samples;
        Budget budget = Budget.unlimited();
        pool = new ZonePool(1, budget);
        held = new HeldZone(pool, extrapolation, Worker.MAIN);
        successors = new Successors(pool, Samples.CLOCKS, held, budget);
        ActiveClocksBuilder builder = new ActiveClocksBuilder(Samples.CLOCKS, ActiveClocksBuilder.Shape.SQUARE);
        invariant = samples.random.nextBoolean()
                ? new long[0]
                : new long[] {Constraint.of(samples.clock(), 0, Bound.of(samples.constant(), false))};
        for (int x = 1; x <= Samples.CLOCKS; x++) {
            lower[x] = samples.constant();
            upper[x] = samples.constant();
            builder.respect(Constraint.of(0, x, Bound.of(-lower[x], false)));
            builder.respect(Constraint.of(x, 0, Bound.of(upper[x], false)));
        }
        for (long constraint : invariant) {
            builder.respect(constraint);
            builder.addInvariant(constraint);
            upper[Constraint.x(constraint)] =
                    Math.max(upper[Constraint.x(constraint)], Constraint.constant(constraint));
        }
        active = new ActiveClocks(pool).view(builder.intern(pool, Worker.MAIN));
    }

    int start() {
        held.start(active, new int[Samples.CLOCKS + 1]);
        return held.intern();
    }

    Dbm plain(int zone) {
        return pool.project(zone, active, ALL_CLOCKS);
    }

    /** The stored successor, or 0. */
    int step(int zone, long[] guard, long[] updates) {
        successors.load(zone, active);
        return successors.admits(guard) && successors.step(guard, updates, active) ? held.intern() : 0;
    }

    /** The same on a plain matrix, and exact; or null. */
    Dbm plainStep(int zone, long[] guard, long[] updates) {
        Dbm next = plain(zone);
        return next.constrain(invariant) && next.step(guard, updates, invariant, true) ? next : null;
    }

    List<Integer> zones(int count) {
        List<Integer> zones = new ArrayList<>(List.of(start()));
        for (int i = 0; i < count; i++) {
            int next = step(zones.get(samples.random.nextInt(zones.size())), samples.guard(false), samples.updates());
            if (next != 0 && !zones.contains(next)) {
                zones.add(next);
            }
        }
        return zones;
    }
}
