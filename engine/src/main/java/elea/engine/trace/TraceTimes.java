package elea.engine.trace;

import elea.engine.result.Rational;
import elea.frontend.network.Relation;
import elea.ltl.formula.TimeBound;
import elea.product.TimedSystem;
import elea.product.step.Action;
import elea.product.timing.TimedRun;
import elea.zones.Constraint;
import elea.zones.Update;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Puts the moments of a timed run into the words of its trace. */
public final class TraceTimes {
    private final TimedSystem system;
    private final TimedRun timed;

    public TraceTimes(TimedSystem system, TimedRun timed) {
        this.system = system;
        this.timed = timed;
    }

    /** A time that lies in the delay after a step of the run. */
    public String describe(int step, long time) {
        int shown = shown(step);
        return "at time " + new Rational(time, timed.denominator())
                + (shown == 0 ? ", before any step" : ", after step " + shown);
    }

    /**
     * For each clock of the property automaton that the run tests: when its obligation began, and when its bound was
     * reached.
     */
    public List<String> deadlines(List<TimeBound> bounds) {
        List<String> notes = new ArrayList<>();
        for (int i = 0; i < bounds.size(); i++) {
            TimeBound bound = bounds.get(i);
            int begin = decisiveReset(system.clocks() - bounds.size() + 1 + i);
            if (begin >= 0) {
                long end = timed.time(begin) + bound.constant() * timed.denominator();
                notes.add("The obligation `" + bound.text() + "` begins " + position(begin) + ". "
                        + (bound.relation().isUpperBound() ? "Its deadline passes" : "Its window opens") + " at time "
                        + new Rational(end, timed.denominator()) + ", " + place(end, bound.relation()) + ".");
            }
        }
        return notes;
    }

    /**
     * The step that last resets a clock before it is first found beyond its bound, or else before its last test; or -1.
     */
    private int decisiveReset(int clock) {
        int decisive = -1;
        int reset = 0;
        for (int step = 1; step <= timed.run().steps(); step++) {
            for (long constraint : action(step).guard()) {
                if (Constraint.y(constraint) == clock) {
                    return reset;
                }
                decisive = Constraint.x(constraint) == clock ? reset : decisive;
            }
            for (long update : action(step).updates()) {
                reset = Update.clock(update) == clock ? step : reset;
            }
        }
        return decisive >= 0 || reset == 0 ? decisive : reset;
    }

    private String position(int step) {
        String time = " (time " + new Rational(timed.time(step), timed.denominator()) + ")";
        return (step == 0 ? "at the start" : action(step).isIdle() ? "while the run idles" : "at step " + shown(step))
                + time;
    }

    private String place(long time, Relation relation) {
        // A step at the very time is already too late for <, and late enough for >=.
        long last = relation == Relation.LESS || relation == Relation.AT_LEAST ? time - 1 : time;
        int steps = timed.run().steps();
        int next = 1;
        while (next <= steps && timed.time(next) <= last) {
            next++;
        }
        if (action(Math.min(next, steps)).isIdle()) {
            return "while the run idles";
        }
        return next > steps ? "in a later turn of the loop" : "before step " + shown(next);
    }

    private int shown(int step) {
        return (int)
                IntStream.rangeClosed(1, step).filter(i -> !action(i).isIdle()).count();
    }

    private Action action(int step) {
        return system.actions().get(timed.run().action(step));
    }
}
