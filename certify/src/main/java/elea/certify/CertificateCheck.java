package elea.certify;

import elea.certify.Invariant.Layer;
import elea.certify.Invariant.Stay;
import elea.certify.evidence.Certificate;
import elea.certify.evidence.Certificate.Node;
import elea.certify.evidence.Constraint;
import elea.frontend.network.Condition;
import elea.frontend.network.Relation;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Checks that the nodes of a certificate simulate every behaviour, step by step and with the same delays, and that no
 * node meets the goal, or no path obeys the ranks and is a run that counts. After Wimmer, Herbreteau and van de Pol,
 * "Certifying Emptiness of Timed Büchi Automata", with ranks that nest. An instance serves one thread.
 */
final class CertificateCheck {
    private final Semantics semantics;
    private final Names names;
    private final Invariant invariant;
    private final @Nullable Condition goal;
    private final Ranks.Time time;
    private final long tick;
    private final Crew crew;

    /** The number of the discrete state in hand. */
    private int index;

    private CertificateCheck(
            Semantics semantics,
            Invariant invariant,
            @Nullable Condition goal,
            boolean divergent,
            long tick,
            Crew crew) {
        this.semantics = semantics;
        this.invariant = invariant;
        this.goal = goal;
        this.tick = tick;
        this.crew = crew;
        names = new Names(semantics);
        time = divergent ? Ranks.Time.DIVERGES : Ranks.Time.OPEN;
    }

    /**
     * @param goal what no reachable state satisfies; null if instead the automaton accepts no run
     * @param divergent whether only the runs count whose time diverges
     */
    static void check(
            Certificate certificate,
            Supplier<Semantics> semantics,
            @Nullable Condition goal,
            boolean divergent,
            Crew crew) {
        Rejection.unless(divergent || certificate.tick() == 0, "the certificate", "it has ticks, but Zeno runs count");
        Invariant invariant = new Invariant(certificate, goal == null, semantics, crew);
        Supplier<CertificateCheck> checks =
                () -> new CertificateCheck(semantics.get(), invariant, goal, divergent, certificate.tick(), crew);
        crew.run(() -> checks.get().checkStarts());
        crew.forEach(certificate.sites().size(), () -> checks.get()::checkState);
    }

    private void checkStarts() {
        semantics.forEachStart(start -> {
            if (start.fault() != null) {
                throw new Rejection(
                        "error", "the initial state " + names.of(start.target()), "it meets " + start.fault());
            }
            Stay target = invariant.find(start.target());
            int rows = target == null ? 1 : target.plain().simulation().rows();
            Zone zero = Zone.everything(1).image(new int[rows], new long[rows]);
            Zone zone = target == null
                    ? null
                    : settle(
                            zero,
                            target,
                            target.plain().simulation().local(target.invariant().constraints()));
            if (target == null || zone == null || !isCovered(zone, target.plain(), node -> true)) {
                throw new Rejection("initial", "the initial state " + names.of(start.target()), "no node covers it");
            }
        });
    }

    private void checkState(int number) {
        index = number;
        Stay stay = invariant.get(number);
        try {
            for (Step step : semantics.steps(stay.state())) {
                checkStep(stay, false, step);
                if (stay.refined() != null) {
                    withTicks(step).forEach(variant -> checkStep(stay, true, variant));
                }
            }
            if (goal != null) {
                checkGoal(stay, goal);
            }
        } catch (Fault fault) {
            throw reject("error", stay, "it meets " + fault.getMessage());
        }
    }

    /** A step keeps its mark of the first set only if it ticks. If time diverges, a run can tick again and again. */
    private List<Step> withTicks(Step step) {
        if (tick == 0 || (step.marks() & 1) == 0) {
            return List.of(step);
        }
        int clock = semantics.clocks + 1;
        Guard due = step.guard().and(Constraint.of(clock, 0, Relation.AT_LEAST, tick));
        return List.of(
                new Step(step.moves(), due, step.update().then(clock, 0, 0), step.target(), step.marks(), null),
                new Step(step.moves(), step.guard(), step.update(), step.target(), step.marks() - 1, null));
    }

    private void checkGoal(Stay stay, Condition forbidden) {
        Simulation simulation = stay.plain().simulation();
        Goal formula = new Goal(
                semantics, stay.state(), simulation, constraint -> requireRespect(stay, simulation, constraint));
        List<Constraint> allowed = simulation.local(stay.invariant().constraints());
        for (Node node : stay.plain().nodes()) {
            Zone zone = invariant.zone(node).and(allowed);
            if (zone != null && !formula.within(zone, forbidden).isEmpty()) {
                throw reject("goal", stay, "zone " + node.zone() + " has a state that is claimed to be unreachable");
            }
        }
    }

    private void requireRespect(Stay stay, Simulation simulation, Constraint constraint) {
        if (!simulation.respects(constraint)) {
            throw reject("bounds", stay, "they do not respect " + names.of(constraint));
        }
    }

    /** Checks one step from all plain nodes of a discrete state, or from all its refined ones. */
    private void checkStep(Stay stay, boolean refined, Step step) {
        Layer from = Objects.requireNonNull(refined ? stay.refined() : stay.plain());
        for (Constraint constraint : step.guard().constraints()) {
            requireRespect(stay, from.simulation(), constraint);
        }
        Stay target = invariant.find(step.target());
        Layer to = target == null ? null : refined ? target.refined() : target.plain();
        if (refined && (to == null || step.fault() != null)) {
            // Refined nodes answer only for the runs that stay among their discrete states.
            return;
        }
        List<Constraint> guard = from.simulation().local(step.guard().constraints());
        UnaryOperator<Zone> successor = null;
        for (Node node : from.nodes()) {
            crew.poll();
            Zone enabled = invariant.zone(node).and(guard);
            if (enabled == null) {
                continue;
            } else if (step.fault() != null) {
                throw reject("error", stay, describe(step, node) + " meets " + step.fault());
            } else if (target == null || to == null) {
                throw reject(
                        "closure",
                        stay,
                        describe(step, node) + " leads to " + names.of(step.target()) + ", which is missing");
            }
            successor =
                    successor == null ? successor(stay, from.simulation(), step, target, to.simulation()) : successor;
            Zone next = successor.apply(enabled);
            crew.steps.increment();
            Ranks ranks = new Ranks(step, stay.delays(), () -> !refined && isRefined(stay, node));
            if (!isCovered(
                    next,
                    to,
                    cover -> node.rank() == null
                            || ranks.allow(node.rank(), Objects.requireNonNull(cover.rank()), time))) {
                throw isCovered(next, to, cover -> true)
                        ? reject(
                                "rank",
                                stay,
                                describe(step, node) + " is covered only by nodes whose ranks do not allow it")
                        : reject(
                                "closure",
                                stay,
                                describe(step, node) + " leads to a zone that no node of " + names.of(step.target())
                                        + " covers");
            }
        }
    }

    /** What a step makes of a zone within its guard, with the delays that follow it. */
    private UnaryOperator<Zone> successor(Stay stay, Simulation from, Step step, Stay target, Simulation to) {
        if (!from.carriesOver(step.guard(), step.update(), to)) {
            throw reject("bounds", stay, "they are too low for those that follow " + names.of(step.moves()));
        }
        int[] sources = new int[to.rows()];
        long[] offsets = new long[to.rows()];
        for (int row = 0; row < sources.length; row++) {
            Update.Assignment assignment = step.update().of(to.clock(row));
            sources[row] = from.row(assignment.source());
            offsets[row] = assignment.offset();
        }
        List<Constraint> allowed = to.local(target.invariant().constraints());
        // The guard holds the target's invariant, so something is left.
        return zone -> Objects.requireNonNull(settle(zone.image(sources, offsets), target, allowed));
    }

    private static @Nullable Zone settle(Zone entering, Stay stay, List<Constraint> localInvariant) {
        return (stay.delays() ? entering.future() : entering).and(localInvariant);
    }

    private boolean isCovered(Zone zone, Layer layer, Predicate<Node> eligible) {
        for (Node cover : layer.nodes()) {
            if (layer.simulation().covers(invariant.zone(cover), zone) && eligible.test(cover)) {
                return true;
            }
        }
        return false;
    }

    /** The plain simulation does not look at the tick clock, which may start at any value. */
    private boolean isRefined(Stay stay, Node node) {
        Simulation simulation = stay.plain().simulation();
        int[] kept = IntStream.range(0, simulation.rows()).toArray();
        return stay.refined() != null
                && stay.refined().nodes().stream()
                        .anyMatch(cover -> simulation.covers(
                                invariant.zone(cover).image(kept, new long[kept.length]), invariant.zone(node)));
    }

    private String describe(Step step, Node node) {
        return names.of(step.moves()) + " from zone " + node.zone();
    }

    private Rejection reject(String rule, Stay stay, String cause) {
        return new Rejection(rule, "state " + index + " " + names.of(stay.state()), cause);
    }
}
