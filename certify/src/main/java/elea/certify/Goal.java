package elea.certify;

import elea.certify.evidence.Constraint;
import elea.frontend.network.Condition;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** The state formula of a query, on the zones of one discrete state. It may throw {@link Fault}. */
final class Goal {
    private final Semantics semantics;
    private final State state;
    private final Simulation simulation;
    private final Consumer<Constraint> relyOn;

    /**
     * @param relyOn is told of each constraint that must be respected, for the answer to hold for simulated states too
     */
    Goal(Semantics semantics, State state, Simulation simulation, Consumer<Constraint> relyOn) {
        this.semantics = semantics;
        this.state = state;
        this.simulation = simulation;
        this.relyOn = relyOn;
    }

    /** Zones that make up the part of one in which a condition holds. */
    List<Zone> within(Zone zone, Condition condition) {
        semantics.interpreter.load(state);
        return condition.accept(new Within(zone));
    }

    private final class Within implements Condition.Visitor<List<Zone>> {
        private final Zone zone;

        Within(Zone zone) {
            this.zone = zone;
        }

        @Override
        public List<Zone> test(Condition.Test test) {
            return semantics.interpreter.holds(test.expr()) ? List.of(zone) : List.of();
        }

        @Override
        public List<Zone> clockComparison(Condition.ClockComparison comparison) {
            Zone part = zone.and(local(Guard.TRUE.and(semantics.interpreter.constraint(comparison)), false));
            return part == null ? List.of() : List.of(part);
        }

        @Override
        public List<Zone> all(Condition.All all) {
            List<Zone> pieces = List.of(zone);
            for (Condition part : all.parts()) {
                List<Zone> next = new ArrayList<>();
                pieces.forEach(piece -> addNew(next, within(piece, part)));
                pieces = next;
            }
            return pieces;
        }

        @Override
        public List<Zone> any(Condition.Any any) {
            List<Zone> pieces = new ArrayList<>();
            for (Condition part : any.parts()) {
                if (pieces.stream().noneMatch(piece -> piece.includes(zone))) {
                    addNew(pieces, within(zone, part));
                }
            }
            return pieces;
        }

        @Override
        public List<Zone> rate(Condition.Rate rate) {
            throw new IllegalArgumentException("a rate stands only in an invariant");
        }

        @Override
        public List<Zone> deadlock(Condition.Deadlock deadlock) {
            return deadlocked(zone, deadlock.negated());
        }
    }

    private static void addNew(List<Zone> pieces, List<Zone> more) {
        for (Zone zone : more) {
            if (pieces.stream().noneMatch(piece -> piece.includes(zone))) {
                pieces.removeIf(zone::includes);
                pieces.add(zone);
            }
        }
    }

    private List<Zone> deadlocked(Zone zone, boolean negated) {
        List<Zone> stuck = List.of(zone);
        List<Zone> live = new ArrayList<>();
        boolean delays = semantics.delays(state);
        Rates rates = semantics.rates(state);
        Zone ahead = delays ? zone.future(row -> rates.runs(simulation.clock(row)), List.of()) : zone;
        for (Step step : semantics.steps(state, guard -> simulation.mayMeet(ahead, guard))) {
            Guard guard = step.guard().reduced();
            Zone enabled = Zone.everything(zone.rows()).and(local(guard, true));
            if (enabled != null) {
                // The guard holds the invariant, which is convex, and so holds all the way there from the zone.
                List<Constraint> soon = delays ? past(guard, rates, zone.rows()) : enabled.constraints();
                Zone part = zone.and(soon);
                addNew(live, part == null ? List.of() : List.of(part));
                stuck = negated ? stuck : Zone.minus(stuck, soon);
            }
        }
        return negated ? live : stuck;
    }

    /** Where a delay leads into a satisfiable guard. What it asks of the stopped clocks must hold already. */
    private List<Constraint> past(Guard guard, Rates rates, int rows) {
        List<Constraint> moving = new ArrayList<>();
        List<Constraint> still = new ArrayList<>();
        for (Constraint constraint : guard.constraints()) {
            if (rates.skews(constraint)) {
                throw new Rejection(
                        "goal",
                        new Names(semantics).of(state),
                        "no zone says where it is deadlocked, since a guard compares a running clock with a stopped one");
            }
            (rates.runs(constraint.x()) || rates.runs(constraint.y()) ? moving : still).add(constraint);
        }
        Zone ahead = Objects.requireNonNull(Zone.everything(rows).and(simulation.local(moving)));
        List<Constraint> past = new ArrayList<>(ahead.past().constraints());
        past.addAll(simulation.local(still));
        return past;
    }

    private List<Constraint> local(Guard guard, boolean bothWays) {
        for (Constraint constraint : guard.constraints()) {
            relyOn.accept(constraint);
            if (bothWays) {
                relyOn.accept(constraint.negate());
            }
        }
        return simulation.local(guard.constraints());
    }
}
