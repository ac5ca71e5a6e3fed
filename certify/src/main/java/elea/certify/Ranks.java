package elea.certify;

import elea.certify.evidence.Constraint;
import elea.certify.evidence.Rank;
import elea.frontend.network.Relation;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * The rule that ranks put on a step from one node to another. If all steps of an infinite path obey it, the path is no
 * run that counts: its number stays the same from some point on, and from there the reason applies to every step.
 */
final class Ranks {
    /** What may be taken for granted about the time of a run. */
    enum Time {
        DIVERGES,
        /** Nothing, but a rank may split on it. */
        OPEN,
        /** Nothing, and no rank may split on it again. */
        IGNORED
    }

    private final Step step;
    private final boolean delays;
    private final Rates rates;
    private final BooleanSupplier refined;

    /**
     * @param delays whether time can pass before the step
     * @param rates those of that time
     * @param refined whether a refined node covers the one that the step leaves
     */
    Ranks(Step step, boolean delays, Rates rates, BooleanSupplier refined) {
        this.step = step;
        this.delays = delays;
        this.rates = rates;
        this.refined = refined;
    }

    static boolean isWellFormed(Rank rank, int sets, int lastClock) {
        List<Integer> arguments = rank.arguments();
        boolean fits =
                switch (rank.reason()) {
                    case LACKS -> arguments.size() == 1 && arguments.get(0) >= 0 && arguments.get(0) < sets;
                    case FROZEN, REFINED -> arguments.isEmpty();
                    case BLOCKED -> arguments.stream().allMatch(clock -> clock >= 1 && clock <= lastClock);
                    case PACED -> arguments.size() == 2 && arguments.get(0) >= 1 && arguments.get(0) <= lastClock;
                };
        for (Rank inner : rank.inner()) {
            fits &= isWellFormed(inner, sets, lastClock);
        }
        return fits && rank.inner().size() == rank.reason().innerRanks();
    }

    boolean allow(Rank from, Rank to, Time time) {
        if (from.number() != to.number()) {
            return from.number() > to.number();
        } else if (from.reason() != to.reason() || !from.arguments().equals(to.arguments())) {
            return false;
        }
        return switch (from.reason()) {
            case LACKS -> (step.marks() >> from.arguments().get(0) & 1) == 0;
            case FROZEN -> time == Time.DIVERGES && !delays;
            case BLOCKED -> time == Time.DIVERGES && blocked(from, to);
            case PACED -> time == Time.OPEN && paced(from, to);
            case REFINED -> refined.getAsBoolean();
        };
    }

    /** As time diverges, a clock that is never assigned or stopped passes every bound. So steps that bound it end. */
    private boolean blocked(Rank from, Rank to) {
        boolean bounded = false;
        for (int clock : from.arguments()) {
            if (step.update().changes(clock) || !rates.runs(clock)) {
                return false;
            }
            bounded |= step.guard().ceiling(clock) != Long.MAX_VALUE;
        }
        return bounded || inner(from, to, 0, Time.DIVERGES);
    }

    /** If a run for ever both sets a clock and finds it a whole unit higher, time diverges. Otherwise one of these ends. */
    private boolean paced(Rank from, Rank to) {
        int clock = from.arguments().get(0);
        int level = from.arguments().get(1);
        Update.Assignment assignment = step.update().of(clock);
        boolean sets = step.update().changes(clock);
        boolean lifts = step.guard().implies(Constraint.of(clock, 0, Relation.AT_LEAST, level + 1L));
        return (!sets || (assignment.source() == 0 && assignment.offset() <= level))
                && inner(from, to, 0, Time.DIVERGES)
                && (lifts || inner(from, to, 1, Time.IGNORED))
                && (sets || inner(from, to, 2, Time.IGNORED));
    }

    private boolean inner(Rank from, Rank to, int index, Time time) {
        return allow(from.inner().get(index), to.inner().get(index), time);
    }
}
