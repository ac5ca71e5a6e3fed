package elea.product.code;

import elea.frontend.network.Network;
import elea.frontend.network.Statement;
import elea.frontend.network.Variable;
import elea.frontend.source.Diagnostic;
import elea.storage.Longs;
import elea.zones.Bound;
import elea.zones.Constraint;
import elea.zones.Update;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The clock assignments of one step, composed into updates that take effect at once. */
public final class ClockUpdates {
    private final Longs updates = new Longs();
    private final List<Hazard> hazards = new ArrayList<>();

    /** An assignment that makes a clock negative unless the step starts within a constraint. */
    public record Hazard(long safe, Diagnostic fault) {}

    /** Each names a different clock. */
    public Longs updates() {
        return updates;
    }

    public List<Hazard> hazards() {
        return hazards;
    }

    /** Composes the updates with a permutation, so that the image of each clock gets the value that the clock would. */
    public void rename(List<Integer> images) {
        BitSet assigned = new BitSet();
        for (int i = 0; i < updates.size(); i++) {
            long update = updates.get(i);
            int clock = Update.clock(update);
            assigned.set(clock);
            if (clock < images.size()) {
                updates.set(i, Update.of(images.get(clock), Update.source(update), Update.offset(update)));
            }
        }
        for (int clock = 1; clock < images.size(); clock++) {
            if (!assigned.get(clock) && images.get(clock) != clock) {
                updates.add(Update.of(images.get(clock), clock, 0));
            }
        }
    }

    void clear() {
        updates.truncate(0);
        if (!hazards.isEmpty()) {
            hazards.clear();
        }
    }

    void assign(int clock, int source, int offset, Statement.SetClock site) {
        int origin = source;
        long sum = offset;
        int slot = updates.size();
        for (int i = 0; i < updates.size(); i++) {
            long earlier = updates.get(i);
            if (Update.clock(earlier) == source) {
                origin = Update.source(earlier);
                sum += Update.offset(earlier);
            }
            slot = Update.clock(earlier) == clock ? i : slot;
        }
        if (sum < 0 || sum > Network.MAX_CLOCK_CONSTANT) {
            check(clock, origin, sum, site);
        }
        if (slot == updates.size()) {
            updates.add(0);
        }
        updates.set(slot, Update.of(clock, origin, sum));
    }

    private void check(int clock, int origin, long sum, Statement.SetClock site) {
        Variable variable = site.target().variable();
        String name = variable.cells().get(clock - 1 - variable.first()).name();
        if (Math.abs(sum) > Network.MAX_CLOCK_CONSTANT) {
            throw Machine.beyondClockLimit(site.span(), sum);
        }
        Diagnostic fault = new Diagnostic(
                site.span(),
                "clock `" + name + "` would become negative" + (origin == 0 ? " (" + sum + ")" : ""),
                "guard the edge so that the value is at least 0");
        if (origin == 0) {
            throw new ModelFault(fault);
        }
        hazards.add(new Hazard(Constraint.of(0, origin, Bound.of(sum, false)), fault));
    }
}
