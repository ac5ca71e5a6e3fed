package elea.certify;

import elea.certify.evidence.Constraint;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The rates that the invariant of a discrete state gives to clocks. Any other clock runs, but for clock 0. */
record Rates(Map<Integer, Integer> given) {
    static final Rates NONE = new Rates(Map.of());

    /** May throw {@link Fault}. */
    Rates with(int clock, int rate) {
        if (rate != 0 && rate != 1) {
            throw new Fault("a rate other than 0 and 1");
        } else if (given.getOrDefault(clock, rate) != rate) {
            throw new Fault("two rates for one clock");
        }
        Map<Integer, Integer> more = new HashMap<>(given);
        more.put(clock, rate);
        return new Rates(more);
    }

    boolean runs(int clock) {
        return clock != 0 && given.getOrDefault(clock, 1) == 1;
    }

    List<Integer> stopped() {
        return given.keySet().stream().filter(clock -> !runs(clock)).sorted().toList();
    }

    /** Whether a long wait breaks a constraint. */
    boolean breaks(Constraint constraint) {
        return runs(constraint.x()) && !runs(constraint.y());
    }

    /** Whether no wait changes the difference that a constraint bounds. */
    boolean keeps(Constraint constraint) {
        return runs(constraint.x()) == runs(constraint.y());
    }

    /** Whether a constraint compares a running clock with a stopped one. */
    boolean skews(Constraint constraint) {
        return constraint.isDiagonal() && !keeps(constraint);
    }
}
