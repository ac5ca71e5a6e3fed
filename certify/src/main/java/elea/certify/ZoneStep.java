package elea.certify;

import elea.certify.Invariant.Entry;
import elea.certify.Invariant.Layer;
import elea.certify.evidence.Constraint;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a step, and the delays after it, make of the zones of one simulation, in the clocks of a layer of its target. */
final class ZoneStep {
    final Layer to;

    private final boolean delays;
    private final boolean[] runs;
    private final int[] sources;
    private final long[] offsets;
    private final List<Constraint> invariant;

    /** One for each layer into which the simulation {@linkplain Simulation#carriesOver carries over}. */
    static List<ZoneStep> into(List<Layer> layers, Entry target, Simulation from, Guard known, Update update) {
        List<ZoneStep> zoneSteps = new ArrayList<>(layers.size());
        for (Layer to : layers) {
            if (from.carriesOver(known, update, to.simulation())) {
                zoneSteps.add(new ZoneStep(from, update, target, to));
            }
        }
        return zoneSteps;
    }

    private ZoneStep(Simulation from, Update update, Entry target, Layer to) {
        this.to = to;
        delays = target.delays();
        Simulation after = to.simulation();
        sources = new int[after.rows()];
        offsets = new long[after.rows()];
        runs = new boolean[after.rows()];
        for (int row = 0; row < sources.length; row++) {
            Update.Assignment assignment = update.of(after.clock(row));
            sources[row] = from.row(assignment.source());
            offsets[row] = assignment.offset();
            runs[row] = target.rates().runs(after.clock(row));
        }
        // The simulating valuation is known to keep the invariant only where one of the two simulations sees to that.
        // The one before the step says nothing of a difference that the delay changes.
        List<Constraint> kept = new ArrayList<>();
        for (Constraint constraint : target.invariant().constraints()) {
            if (after.respects(constraint)
                    || (after.hasRows(constraint)
                            && !target.rates().skews(constraint)
                            && isSettled(from, update.before(constraint)))) {
                kept.add(constraint);
            }
        }
        invariant = after.local(kept);
    }

    private static boolean isSettled(Simulation from, Constraint earlier) {
        return earlier.x() == earlier.y() || from.respects(earlier);
    }

    /** Null if no valuation that the zone simulates can take the step. */
    @Nullable
    Zone successor(Zone enabled) {
        Zone entering = enabled.image(sources, offsets);
        // With a stopped clock, the part outside the invariant could add to the future of the part inside.
        entering = entering.and(invariant);
        return entering == null || !delays
                ? entering
                : entering.future(row -> runs[row], invariant).and(invariant);
    }
}
