package elea.tests.differential;

import elea.certify.evidence.Case;
import elea.certify.evidence.Certificate;
import elea.certify.evidence.Certificate.Bounds;
import elea.certify.evidence.Certificate.DiscreteState;
import elea.certify.evidence.Certificate.Group;
import elea.certify.evidence.Certificate.Node;
import elea.certify.evidence.Claim;
import elea.certify.evidence.Constraint;
import elea.certify.evidence.Rank;
import elea.certify.evidence.Witness;
import elea.tests.generate.Dice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Ways to change evidence. Some leave it valid, and some try to make it fit a verdict that is false. */
enum Damage {
    DROP_STATE,
    DROP_NODE,
    SHRINK_ZONE,
    WIDEN_ZONE,
    CHANGE_BOUND,
    /** All bounds go, so that any zone covers any other. */
    FORGET_CLOCKS,
    CHANGE_RANK,
    /** All nodes get one rank, which leaves the whole proof to its reason. */
    LEVEL_RANKS,
    CHANGE_DELAY,
    CHANGE_EDGE,
    DROP_STEP,
    /** The loop starts elsewhere, and its steps claim no guard. */
    MOVE_LOOP;

    boolean appliesTo(Case evidence) {
        return switch (this) {
            case CHANGE_DELAY, CHANGE_EDGE, DROP_STEP ->
                evidence.trace() != null && !evidence.trace().steps().isEmpty();
            case MOVE_LOOP -> evidence.trace() != null && evidence.trace().ending() != Witness.Ending.FINITE;
            case CHANGE_RANK, LEVEL_RANKS ->
                hasStates(evidence) && evidence.claim().kind() != Claim.Kind.QUERY;
            default -> hasStates(evidence);
        };
    }

    private static boolean hasStates(Case evidence) {
        return !evidence.certificates().isEmpty()
                && !evidence.certificates().get(0).states().isEmpty();
    }

    /** @param clocks how many the network has */
    Case apply(Case evidence, int clocks, Dice dice) {
        return evidence.trace() != null
                ? new Case(evidence.claim(), evidence.outcome(), apply(evidence.trace(), dice), List.of())
                : new Case(
                        evidence.claim(),
                        evidence.outcome(),
                        null,
                        List.of(apply(evidence.certificates().get(0), clocks, dice)));
    }

    private Certificate apply(Certificate old, int clocks, Dice dice) {
        List<long[]> zones = old.zones();
        List<DiscreteState> sites = old.states();
        switch (this) {
            case DROP_STATE -> sites = dropOne(sites, dice);
            case SHRINK_ZONE -> zones = changeOne(zones, zone -> changeEntry(zone, true, dice), dice);
            case WIDEN_ZONE -> zones = changeOne(zones, zone -> changeEntry(zone, false, dice), dice);
            case FORGET_CLOCKS -> sites = everywhere(sites, Damage::withoutBounds);
            case LEVEL_RANKS -> {
                Rank rank = anyRank(clocks, 2, dice);
                sites = everywhere(
                        sites,
                        group -> new Group(group.bounds(), ranked(group.nodes(), rank), ranked(group.refined(), rank)));
            }
            default ->
                sites = changeOne(
                        sites,
                        site -> new DiscreteState(
                                site.state(), changeOne(site.groups(), it -> apply(it, clocks, dice), dice)),
                        dice);
        }
        return new Certificate(old.automaton(), old.tick(), zones, sites);
    }

    private Group apply(Group group, int clocks, Dice dice) {
        Bounds bounds = group.bounds();
        if (this == CHANGE_BOUND) {
            int[] lower = bounds.lower().clone();
            int[] upper = bounds.upper().clone();
            int[] side = dice.chance(50) ? lower : upper;
            int row = dice.between(Math.min(1, side.length - 1), side.length - 1);
            side[row] = dice.chance(50) ? -1 : side[row] + dice.among(List.of(-1, 1));
            return new Group(
                    new Bounds(bounds.exact(), bounds.clocks(), lower, upper, dropOne(bounds.diagonals(), dice)),
                    group.nodes(),
                    group.refined());
        }
        UnaryOperator<Node> rerank = node -> new Node(
                node.zone(),
                dice.chance(50)
                        ? anyRank(clocks, 2, dice)
                        : new Rank(
                                node.rank().number() + dice.among(List.of(-1, 1)),
                                node.rank().reason(),
                                node.rank().arguments(),
                                node.rank().inner()));
        UnaryOperator<List<Node>> change =
                nodes -> this == DROP_NODE ? dropOne(nodes, dice) : changeOne(nodes, rerank, dice);
        return !group.refined().isEmpty() && dice.chance(50)
                ? new Group(bounds, group.nodes(), change.apply(group.refined()))
                : new Group(bounds, change.apply(group.nodes()), group.refined());
    }

    private static long[] changeEntry(long[] zone, boolean tighter, Dice dice) {
        long[] changed = zone.clone();
        int rows = (int) Math.sqrt(zone.length);
        int x = dice.between(0, rows - 1);
        int at = x * rows + (x + dice.between(1, Math.max(1, rows - 1))) % rows;
        if (tighter) {
            changed[at] = zone[at] == Constraint.NO_BOUND ? dice.between(1, 5) : zone[at] - dice.between(1, 2);
        } else {
            changed[at] = Constraint.NO_BOUND;
        }
        return changed;
    }

    private static Group withoutBounds(Group group) {
        int[] clocks = group.bounds().clocks();
        int[] none = new int[clocks.length];
        Arrays.fill(none, 1, none.length, -1);
        return new Group(new Bounds(false, clocks, none, none, List.of()), group.nodes(), group.refined());
    }

    private static Rank anyRank(int clocks, int depth, Dice dice) {
        Rank.Reason reason = dice.among(Stream.of(Rank.Reason.values())
                .filter(it -> it.innerRanks() == 0 || (depth > 0 && clocks > 0))
                .toList());
        List<Integer> arguments =
                switch (reason) {
                    case LACKS -> List.of(0);
                    case FROZEN, REFINED -> List.of();
                    case BLOCKED -> List.of(dice.between(1, clocks));
                    case PACED -> List.of(dice.between(1, clocks), dice.between(0, 1));
                };
        List<Rank> inner = Stream.generate(() -> anyRank(clocks, depth - 1, dice))
                .limit(reason.innerRanks())
                .toList();
        return new Rank(0, reason, arguments, inner);
    }

    private static List<Node> ranked(List<Node> nodes, Rank rank) {
        return nodes.stream().map(node -> new Node(node.zone(), rank)).toList();
    }

    private static List<DiscreteState> everywhere(List<DiscreteState> sites, UnaryOperator<Group> change) {
        return sites.stream()
                .map(site -> new DiscreteState(
                        site.state(), site.groups().stream().map(change).toList()))
                .toList();
    }

    private Witness apply(Witness old, Dice dice) {
        List<Witness.Step> steps =
                switch (this) {
                    case DROP_STEP -> dropOne(old.steps(), dice);
                    case MOVE_LOOP ->
                        old.steps().stream()
                                .map(step -> new Witness.Step(
                                        step.delay(), step.moves(), step.state(), step.resets(), List.of()))
                                .toList();
                    default -> changeOne(old.steps(), step -> apply(step, old.denominator(), dice), dice);
                };
        int loopStart = this == MOVE_LOOP ? dice.between(0, steps.size()) : Math.min(old.loopStart(), steps.size());
        return new Witness(
                old.ending(),
                old.instance(),
                old.automaton(),
                old.denominator(),
                old.locations(),
                old.state(),
                steps,
                loopStart,
                old.lastDelay(),
                false,
                old.notes());
    }

    private Witness.Step apply(Witness.Step step, long denominator, Dice dice) {
        if (this == CHANGE_DELAY) {
            long delay = step.delay() + dice.among(List.of(-1L, 1L, -denominator, denominator));
            return new Witness.Step(delay, step.moves(), step.state(), step.resets(), step.guard());
        }
        List<Witness.Move> moves = changeOne(
                step.moves(), move -> new Witness.Move(move.process(), move.edge() + dice.among(List.of(-1, 1))), dice);
        return new Witness.Step(step.delay(), moves, step.state(), step.resets(), step.guard());
    }

    private static <T> List<T> dropOne(List<T> items, Dice dice) {
        List<T> rest = new ArrayList<>(items);
        if (!items.isEmpty()) {
            rest.remove(dice.between(0, items.size() - 1));
        }
        return rest;
    }

    private static <T> List<T> changeOne(List<T> items, UnaryOperator<T> change, Dice dice) {
        List<T> changed = new ArrayList<>(items);
        if (!items.isEmpty()) {
            int index = dice.between(0, items.size() - 1);
            changed.set(index, change.apply(items.get(index)));
        }
        return changed;
    }
}
