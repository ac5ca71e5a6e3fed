package elea.certify;

import elea.certify.Invariant.Entry;
import elea.certify.Invariant.Layer;
import elea.certify.evidence.Certificate;
import elea.certify.evidence.Certificate.Node;
import elea.certify.evidence.Constraint;
import elea.frontend.network.Condition;
import elea.frontend.network.Relation;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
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
    private final WorkerPool workers;

    /** The number of the discrete state in hand. */
    private int index;

    private CertificateCheck(
            Semantics semantics,
            Invariant invariant,
            @Nullable Condition goal,
            boolean divergent,
            long tick,
            WorkerPool workers) {
        this.semantics = semantics;
        this.invariant = invariant;
        this.goal = goal;
        this.tick = tick;
        this.workers = workers;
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
            WorkerPool workers) {
        Rejection.unless(divergent || certificate.tick() == 0, "the certificate", "it has ticks, but Zeno runs count");
        try {
            Invariant invariant = new Invariant(certificate, goal == null, semantics, workers);
            Supplier<CertificateCheck> checks = () ->
                    new CertificateCheck(semantics.get(), invariant, goal, divergent, certificate.tick(), workers);
            checks.get().checkStarts();
            workers.forEach(certificate.states().size(), () -> checks.get()::checkState);
        } catch (ArithmeticException overflow) {
            throw new Rejection("form", "the certificate", "its bounds are too large for exact arithmetic in 64 bits");
        }
    }

    private void checkStarts() {
        semantics.forEachStart(start -> {
            if (start.fault() != null) {
                throw new Rejection(
                        "error", "the initial state " + names.of(start.target()), "it meets " + start.fault());
            }
            Entry target = invariant.find(start.target());
            // The step that starts a run sets every clock, so it needs none before it.
            List<ZoneStep> zoneSteps = target == null
                    ? List.of()
                    : ZoneStep.into(target.plain(), target, Simulation.WITHOUT_CLOCKS, Guard.TRUE, start.update());
            if (!isCovered(Zone.everything(1), zoneSteps, node -> true)) {
                throw new Rejection("initial", "the initial state " + names.of(start.target()), "no node covers it");
            }
        });
    }

    private void checkState(int number) {
        index = number;
        Entry entry = invariant.get(number);
        try {
            for (Step step : semantics.steps(
                    entry.state(), guard -> mayMeet(entry.plain(), guard) || mayMeet(entry.refined(), guard))) {
                Entry target = invariant.find(step.target());
                for (Layer from : entry.plain()) {
                    checkStep(entry, from, from.nodes(), step, target, target == null ? List.of() : target.plain());
                }
                // Refined nodes answer only for the runs that stay among their discrete states.
                if (step.fault() == null && target != null && !target.refined().isEmpty()) {
                    for (Layer from : entry.refined()) {
                        withTicks(step)
                                .forEach(variant ->
                                        checkStep(entry, from, from.nodes(), variant, target, target.refined()));
                    }
                }
            }
            for (Layer layer : entry.plain()) {
                checkGoal(entry, layer);
            }
        } catch (Fault fault) {
            throw reject("error", entry, "it meets " + fault.getMessage());
        }
    }

    private boolean mayMeet(List<Layer> layers, Guard guard) {
        return layers.stream()
                .anyMatch(layer -> layer.nodes().stream()
                        .anyMatch(node -> layer.simulation().mayMeet(invariant.zone(node), guard)));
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

    private void checkGoal(Entry entry, Layer layer) {
        if (goal == null) {
            return;
        }
        Simulation simulation = layer.simulation();
        Goal formula = new Goal(semantics, entry.state(), simulation, constraint -> {
            if (!simulation.respects(constraint)) {
                throw reject("bounds", entry, "they do not respect " + names.of(constraint) + ", as the query needs");
            }
        });
        List<Constraint> allowed =
                simulation.local(simulation.respectedPart(entry.invariant()).constraints());
        for (Node node : layer.nodes()) {
            workers.poll();
            Zone zone = invariant.zone(node).and(allowed);
            if (zone != null && !formula.within(zone, goal).isEmpty()) {
                throw reject("goal", entry, "zone " + node.zone() + " has a state that is claimed to be unreachable");
            }
        }
    }

    /** Checks one step from some nodes of a layer. It ignores those parts of the guard that the bounds do not respect. */
    private void checkStep(
            Entry entry, Layer from, List<Node> nodes, Step step, @Nullable Entry target, List<Layer> covers) {
        Guard known = from.simulation().respectedPart(step.guard());
        List<Constraint> guard = from.simulation().local(known.constraints());
        List<ZoneStep> zoneSteps = null;
        for (Node node : nodes) {
            workers.poll();
            Zone enabled = invariant.zone(node).and(guard);
            if (enabled == null) {
                continue;
            } else if (step.fault() != null) {
                throw reject("error", entry, describe(step, node) + " meets " + step.fault());
            } else if (target == null || covers.isEmpty()) {
                throw unclosed(entry, from, step, node, names.of(step.target()) + ", which is missing");
            }
            zoneSteps = zoneSteps == null
                    ? ZoneStep.into(covers, target, from.simulation(), known, step.update())
                    : zoneSteps;
            if (zoneSteps.isEmpty()) {
                throw reject("bounds", entry, "they are too low for those that follow " + names.of(step.moves()));
            }
            workers.steps.increment();
            Ranks ranks = new Ranks(step, entry.delays(), entry.rates(), () -> isRefined(from, node));
            Predicate<Node> allowed = cover ->
                    node.rank() == null || ranks.allow(node.rank(), Objects.requireNonNull(cover.rank()), time);
            if (isCovered(enabled, zoneSteps, allowed)) {
                continue;
            }
            Constraint cut = cut(entry, from.simulation(), enabled);
            if (cut != null) {
                for (Constraint side : List.of(cut, cut.negate())) {
                    checkStep(
                            entry, from, List.of(node), step.under(step.guard().and(side)), target, covers);
                }
            } else if (isCovered(enabled, zoneSteps, cover -> true)) {
                throw reject(
                        "rank", entry, describe(step, node) + " is covered only by nodes whose ranks do not allow it");
            } else {
                throw unclosed(
                        entry, from, step, node, "a zone that no node of " + names.of(step.target()) + " covers");
            }
        }
    }

    /**
     * A constraint of some guard that divides a zone. A search may have cut a step there, for a priority or an absent receiver,
     * and covered the parts by different nodes. Any cut is sound, since the two parts together are the step.
     */
    private @Nullable Constraint cut(Entry entry, Simulation simulation, Zone zone) {
        for (Constraint constraint : semantics.guardConstraints(entry.state())) {
            List<Constraint> sides = List.of(constraint, constraint.negate());
            if (sides.stream().allMatch(simulation::respects)
                    && simulation.local(sides).stream().noneMatch(zone::satisfies)) {
                return constraint;
            }
        }
        return null;
    }

    private boolean isCovered(Zone enabled, List<ZoneStep> zoneSteps, Predicate<Node> eligible) {
        for (ZoneStep zoneStep : zoneSteps) {
            Zone next = zoneStep.successor(enabled);
            if (next == null) {
                return true;
            }
            for (Node cover : zoneStep.to.nodes()) {
                if (zoneStep.to.simulation().covers(invariant.zone(cover), next) && eligible.test(cover)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The plain simulation does not look at the tick clock, which may start at any value. */
    private boolean isRefined(Layer layer, Node node) {
        Simulation simulation = layer.simulation();
        int[] kept = IntStream.range(0, simulation.rows()).toArray();
        return layer.refinement().stream()
                .anyMatch(cover -> simulation.covers(
                        invariant.zone(cover).image(kept, new long[kept.length]), invariant.zone(node)));
    }

    private Rejection unclosed(Entry entry, Layer from, Step step, Node node, String successor) {
        String hint = step.guard().constraints().stream()
                .filter(constraint -> !from.simulation().respects(constraint))
                .findFirst()
                .map(constraint -> ", given that its bounds do not respect " + names.of(constraint))
                .orElse("");
        return reject("closure", entry, describe(step, node) + " leads to " + successor + hint);
    }

    private String describe(Step step, Node node) {
        return names.of(step.moves()) + " from zone " + node.zone();
    }

    private Rejection reject(String rule, Entry entry, String cause) {
        return new Rejection(rule, "state " + index + " " + names.of(entry.state()), cause);
    }
}
