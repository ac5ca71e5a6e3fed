package elea.certify;

import elea.certify.evidence.Witness.Move;
import elea.frontend.network.Condition;
import elea.frontend.network.Edge;
import elea.frontend.network.Location;
import elea.frontend.network.Network;
import elea.frontend.network.Sync;
import elea.frontend.network.TimedProcess;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds which edges can move together from a discrete state, and under which guard. */
final class Choices {
    /** A step whose updates have not yet run. If a guard had no value, it carries that error. */
    record Choice(
            List<Move> moves,
            Guard guard,
            int priority,
            @Nullable Fault fault) {}

    /** The start of some choices of a vector, which were left out since it is not wanted. */
    record Omitted(Sync sync, Guard guard) {}

    /** What leaves one location: the edges that move alone, and the others by their event. */
    private record Exits(List<Move> alone, Map<Integer, List<Move>> synchronised, List<Sync> led) {}

    private final Interpreter interpreter;
    private final List<List<Exits>> exits = new ArrayList<>();
    private final List<Sync> allWeak = new ArrayList<>();
    private final List<Sync> urgent;

    Choices(Network network, Interpreter interpreter) {
        this.interpreter = interpreter;
        urgent = network.syncs().stream().filter(Sync::urgent).toList();
        // A vector needs its first strong participant, so only the locations in which that has an edge list it.
        Map<Sync.Participant, List<Sync>> byLeader = new HashMap<>();
        for (Sync sync : network.syncs()) {
            sync.participants().stream()
                    .filter(participant -> !participant.weak())
                    .findFirst()
                    .map(leader -> byLeader.computeIfAbsent(leader, key -> new ArrayList<>()))
                    .orElse(allWeak)
                    .add(sync);
        }
        for (TimedProcess process : network.processes()) {
            int p = exits.size();
            exits.add(process.locations().stream()
                    .map(location -> new Exits(new ArrayList<>(), new HashMap<>(), new ArrayList<>()))
                    .toList());
            for (int e = 0; e < process.edges().size(); e++) {
                Edge edge = process.edges().get(e);
                Exits source = exits.get(p).get(edge.source());
                if (edge.synchronised() && !source.synchronised().containsKey(edge.event())) {
                    source.synchronised().put(edge.event(), new ArrayList<>());
                    source.led().addAll(byLeader.getOrDefault(new Sync.Participant(p, edge.event(), false), List.of()));
                }
                (edge.synchronised() ? edges(source, edge.event()) : source.alone()).add(new Move(p, e));
            }
        }
    }

    private static List<Move> edges(Exits exits, int event) {
        return exits.synchronised().getOrDefault(event, List.of());
    }

    private List<Move> edges(State state, Sync.Participant participant) {
        return edges(exits.get(participant.process()).get(state.location(participant.process())), participant.event());
    }

    /**
     * Requires that the interpreter holds the state.
     *
     * @param wanted if false of a guard, the choices under it may be left out, and are then added to {@code omitted}
     */
    List<Choice> from(State state, Guard invariant, Predicate<Guard> wanted, List<Omitted> omitted) {
        assert interpreter.hasLoaded(state);
        List<Choice> found = new ArrayList<>();
        boolean committed = IntStream.range(0, exits.size()).anyMatch(this::isCommitted);
        List<Sync> vectors = new ArrayList<>(allWeak);
        for (int p = 0; p < exits.size(); p++) {
            Exits here = exits.get(p).get(state.location(p));
            for (Move move : !committed || isCommitted(p) ? here.alone() : List.<Move>of()) {
                join(new Choice(List.of(), invariant, 0, null), move, found, found);
            }
            vectors.addAll(here.led());
        }
        for (Sync sync : vectors) {
            if (hasEdges(state, sync, committed)) {
                for (Choice choice : combine(state, sync, invariant, found, wanted, omitted)) {
                    if (choice.moves().stream().anyMatch(move -> !committed || isCommitted(move.process()))) {
                        found.add(choice);
                    }
                }
            }
        }
        return found;
    }

    private boolean isCommitted(int process) {
        return interpreter.location(process).urgency() == Location.Urgency.COMMITTED;
    }

    /** Whether the locations alone allow a vector. Only then are its guards read. */
    private boolean hasEdges(State state, Sync sync, boolean committed) {
        boolean allowed = !committed;
        for (Sync.Participant participant : sync.participants()) {
            if (!edges(state, participant).isEmpty()) {
                allowed |= isCommitted(participant.process());
            } else if (!participant.weak()) {
                return false;
            }
        }
        return allowed;
    }

    private List<Choice> combine(
            State state,
            Sync sync,
            Guard invariant,
            List<Choice> faults,
            Predicate<Guard> wanted,
            List<Omitted> omitted) {
        List<Choice> partial = List.of(new Choice(List.of(), invariant, sync.priority(), null));
        for (Sync.Participant participant : sync.participants()) {
            List<Choice> longer = new ArrayList<>();
            for (Choice choice : partial) {
                List<Guard> staysOut = participant.weak() ? List.of(choice.guard()) : List.of();
                for (Move move : edges(state, participant)) {
                    Guard own = join(choice, move, longer, faults);
                    staysOut = own == null || staysOut.isEmpty() ? staysOut : Guard.minus(staysOut, own.constraints());
                }
                for (Guard guard : staysOut) {
                    longer.add(new Choice(choice.moves(), guard, choice.priority(), null));
                }
            }
            boolean sifts = longer.size() > Math.max(Guard.FEW, partial.size());
            partial = new ArrayList<>();
            for (Choice choice : longer) {
                if (!sifts || wanted.test(choice.guard())) {
                    partial.add(choice);
                } else {
                    omitted.add(new Omitted(sync, choice.guard()));
                }
            }
        }
        return partial;
    }

    /** Adds a choice with one more edge to a list, and returns that edge's guard; null if the integers rule it out. */
    private @Nullable Guard join(Choice choice, Move move, List<Choice> joined, List<Choice> faults) {
        Condition condition = interpreter.edge(move).guard();
        List<Move> moves = new ArrayList<>(choice.moves());
        moves.add(move);
        try {
            Guard own = Guards.and(Guard.TRUE, condition, interpreter);
            if (own != null) {
                joined.add(new Choice(moves, choice.guard().andAfter(Update.NONE, own), choice.priority(), null));
            }
            return own;
        } catch (Fault fault) {
            faults.add(new Choice(moves, Guards.despiteFault(choice.guard(), condition, interpreter), 0, fault));
            return null;
        }
    }

    /** Whether neither a location nor an urgent vector stops time. Requires that the interpreter holds the state. */
    boolean letsTimePass(State state) {
        assert interpreter.hasLoaded(state);
        for (int p = 0; p < exits.size(); p++) {
            if (interpreter.location(p).urgency() != Location.Urgency.NONE) {
                return false;
            }
        }
        return urgent.stream().noneMatch(sync -> hasEdges(state, sync, false) && isReady(state, sync));
    }

    private boolean isReady(State state, Sync sync) {
        return sync.participants().stream()
                .allMatch(participant -> participant.weak()
                        || edges(state, participant).stream()
                                .anyMatch(move -> Guards.and(
                                                Guard.TRUE,
                                                interpreter.edge(move).guard(),
                                                interpreter)
                                        != null));
    }
}
