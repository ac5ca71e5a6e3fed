package elea.certify;

import elea.certify.TraceCheck.LoopStep;
import elea.certify.evidence.Constraint;
import elea.frontend.network.Relation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shows that a loop in which all clocks run can be taken for ever, with delays that may differ from turn to turn. At
 * each step a zone has rows only for the clocks that the loop reads before it next sets them.
 */
final class Repetition {
    /** A step in the rows that it works on. */
    private record Local(
            Rows rows, List<Constraint> invariant, boolean delays, List<Constraint> guard, Update update) {}

    /** From the last step to the first. */
    private final List<Local> backwards = new ArrayList<>();

    private final Rows atStart;
    private final Valuation last;
    private final int turnClock;
    private final Runnable poll;

    /**
     * @param last the valuation from which the loop is to go on
     * @param turnClock a clock of the checker's own, which measures some turns
     */
    Repetition(List<LoopStep> loop, Valuation last, int turnClock, Runnable poll) {
        this.turnClock = turnClock;
        this.poll = poll;
        BitSet live = new BitSet();
        live.set(turnClock);
        for (int i = loop.size() - 1; i >= 0; i--) {
            undo(loop.get(i), live);
        }
        atStart = new Rows(live);
        this.last = atStart.local(last);
        for (int i = loop.size() - 1; i >= 0; i--) {
            LoopStep step = loop.get(i);
            Rows rows = new Rows(undo(step, live));
            backwards.add(new Local(
                    rows,
                    rows.local(step.invariant()),
                    step.delays(),
                    rows.local(step.guard()),
                    rows.local(step.update())));
        }
    }

    /** Takes the live clocks back over a step, and returns all that are live on either side of it, or that it sets. */
    private BitSet undo(LoopStep step, BitSet live) {
        poll.run();
        BitSet used = (BitSet) live.clone();
        for (Update.Assignment assignment : step.update().assignments()) {
            used.set(assignment.clock());
            live.clear(assignment.clock());
        }
        step.update().assignments().forEach(assignment -> live.set(assignment.source()));
        Rows.collect(step.guard(), live);
        Rows.collect(step.invariant(), live);
        used.or(live);
        return used;
    }

    boolean holds() {
        return repeats(1, List.of());
    }

    /** Time diverges if every so many turns take a whole unit. It may need a turn for each clock to make room for that. */
    boolean diverges() {
        for (int turns = 1; turns <= 16 * (turnClock + 1); turns *= 2) {
            if (repeats(turns, List.of(Constraint.of(turnClock, 0, Relation.AT_LEAST, 1)))) {
                return true;
            }
        }
        return false;
    }

    /**
     * Looks for a zone that holds the last valuation, and from all of which some turns of the given duration lead into
     * the zone again.
     */
    private boolean repeats(int turns, List<Constraint> duration) {
        Update restart = atStart.local(Update.NONE.then(turnClock, 0, 0));
        Zone zone = atStart.everything();
        for (int round = 0; round < (turnClock + 2) * (turnClock + 2) + 16; round++) {
            Zone earlier = zone.and(atStart.local(duration));
            for (int turn = 0; turn < turns && earlier != null; turn++) {
                earlier = beforeTurn(earlier);
            }
            earlier = earlier == null ? null : earlier.before(restart);
            if (earlier == null || !last.satisfies(earlier.constraints())) {
                return false;
            } else if (earlier.includes(zone)) {
                return last.satisfies(zone.constraints());
            }
            zone = earlier;
        }
        return false;
    }

    /** A row is dropped only after a step has set its clock, and so while it says nothing. */
    private @Nullable Zone beforeTurn(Zone after) {
        Zone zone = after;
        Rows rows = atStart;
        for (Local step : backwards) {
            poll.run();
            zone = step.rows().take(zone, rows).before(step.update());
            zone = zone == null ? null : zone.and(step.guard());
            zone = zone == null || !step.delays() ? zone : zone.past().and(step.invariant());
            if (zone == null) {
                return null;
            }
            rows = step.rows();
        }
        return atStart.take(zone, rows);
    }
}
