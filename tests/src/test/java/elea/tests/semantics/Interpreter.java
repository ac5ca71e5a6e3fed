package elea.tests.semantics;

import elea.frontend.network.Condition;
import elea.frontend.network.Edge;
import elea.frontend.network.Location;
import elea.frontend.network.Network;
import elea.frontend.network.Sync;
import elea.frontend.network.TimedProcess;
import elea.frontend.network.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The initial states and the steps of a network, and where it lets time pass. */
public final class Interpreter {
    private final Network network;
    private final int clocks;
    private final boolean hasRates;

    public Interpreter(Network network) {
        this.network = network;
        this.clocks = network.clocks().size();
        hasRates = network.processes().stream()
                .flatMap(process -> process.locations().stream())
                .anyMatch(location -> Rates.occurIn(location.invariant()));
    }

    public Network network() {
        return network;
    }

    public int clocks() {
        return clocks;
    }

    public boolean hasRates() {
        return hasRates;
    }

    public Edge edge(Move move) {
        return process(move.process()).edges().get(move.edge());
    }

    public <C extends Clocks<C>> List<State<C>> initialStates(C zero) {
        List<List<Integer>> choices = new ArrayList<>();
        for (TimedProcess process : network.processes()) {
            choices.add(IntStream.range(0, process.locations().size())
                    .filter(index -> process.locations().get(index).initial())
                    .boxed()
                    .toList());
        }
        int[] integers =
                network.integers().stream().mapToInt(Variable.Cell::initial).toArray();
        C start = started(zero);
        return combinations(choices).stream()
                .map(locations -> locations.stream().mapToInt(index -> index).toArray())
                .map(locations -> new State<>(new Discrete(locations, integers), start))
                .filter(this::invariantsHold)
                .toList();
    }

    private <C extends Clocks<C>> C started(C zero) {
        C clocks = zero;
        List<Variable.Cell> cells = network.clocks();
        for (int i = 0; i < cells.size(); i++) {
            if (cells.get(i).initial() != 0) {
                clocks = clocks.assign(i, Clocks.ZERO, cells.get(i).initial());
            }
        }
        return clocks;
    }

    public <C extends Clocks<C>> boolean invariantsHold(State<C> state) {
        // A faulty rate is an error even where the clocks break an invariant.
        stopped(state);
        for (int process = 0; process < network.processes().size(); process++) {
            if (!holds(location(state, process).invariant(), state)) {
                return false;
            }
        }
        return true;
    }

    /** The clocks that stand still while time passes. */
    public <C extends Clocks<C>> BitSet stopped(State<C> state) {
        Rates rates = new Rates(new Evaluator<>(network, state, List.of()));
        boolean exists = hasRates;
        for (int process = 0; exists && process < network.processes().size(); process++) {
            exists = rates.read(location(state, process).invariant());
        }
        return rates.stopped;
    }

    /** A state after a delay, whether or not that is possible. */
    public State<Valuation> after(State<Valuation> state, Fraction delay) {
        return new State<>(state.discrete(), state.clocks().after(delay, stopped(state)));
    }

    /** Whether an urgent or committed location, or an urgent channel, forbids every delay. */
    public <C extends Clocks<C>> boolean stopsTime(State<C> state) {
        for (int process = 0; process < network.processes().size(); process++) {
            if (location(state, process).urgency() != Location.Urgency.NONE) {
                return true;
            }
        }
        for (Sync sync : network.syncs()) {
            if (sync.urgent() && !vectors(sync, state).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** The steps that are possible without a delay. */
    public <C extends Clocks<C>> List<Step<C>> steps(State<C> state) {
        List<Ranked<C>> possible = new ArrayList<>();
        for (int process = 0; process < network.processes().size(); process++) {
            for (Move move : enabled(state, process, edge -> !edge.synchronised())) {
                attempt(state, List.of(move), 0, possible);
            }
        }
        for (Sync sync : network.syncs()) {
            for (List<Move> moves : vectors(sync, state)) {
                attempt(state, moves, sync.priority(), possible);
            }
        }
        List<Step<C>> steps = new ArrayList<>();
        for (Ranked<C> candidate : possible) {
            if (possible.stream().noneMatch(candidate::yieldsTo)) {
                steps.add(candidate.step().get());
            }
        }
        return steps;
    }

    /** @param step throws the step's run-time error, which does not happen if the step yields to another */
    private record Ranked<C extends Clocks<C>>(Supplier<Step<C>> step, int channel, int process) {
        boolean yieldsTo(Ranked<C> other) {
            return channel != other.channel ? channel < other.channel : process < other.process;
        }
    }

    private <C extends Clocks<C>> List<List<Move>> vectors(Sync sync, State<C> state) {
        List<List<Move>> choices = new ArrayList<>();
        for (Sync.Participant participant : sync.participants()) {
            List<Move> moves = enabled(
                    state, participant.process(), edge -> edge.synchronised() && edge.event() == participant.event());
            if (!moves.isEmpty()) {
                choices.add(moves);
            } else if (!participant.weak()) {
                return List.of();
            }
        }
        return choices.isEmpty() ? List.of() : combinations(choices);
    }

    private <C extends Clocks<C>> List<Move> enabled(State<C> state, int process, Predicate<Edge> wanted) {
        List<Move> moves = new ArrayList<>();
        List<Edge> edges = process(process).edges();
        for (int index = 0; index < edges.size(); index++) {
            Edge edge = edges.get(index);
            if (edge.source() == state.discrete().location(process)
                    && wanted.test(edge)
                    && holds(edge.guard(), state)) {
                moves.add(new Move(process, index));
            }
        }
        return moves;
    }

    private <C extends Clocks<C>> void attempt(
            State<C> state, List<Move> moves, int channelPriority, List<Ranked<C>> possible) {
        if (!respectsCommitment(state, moves)) {
            return;
        }
        int processPriority = Integer.MIN_VALUE;
        for (Move move : moves) {
            processPriority = Math.max(processPriority, process(move.process()).priority());
        }
        try {
            Step<C> step = take(state, moves);
            if (invariantsHold(step.target())) {
                possible.add(new Ranked<>(() -> step, channelPriority, processPriority));
            }
        } catch (ModelError error) {
            Supplier<Step<C>> failing = () -> {
                throw error;
            };
            possible.add(new Ranked<>(failing, channelPriority, processPriority));
        }
    }

    private <C extends Clocks<C>> Step<C> take(State<C> state, List<Move> moves) {
        Evaluator<C> evaluator = new Evaluator<>(network, state, List.of());
        int[] locations = state.discrete().locations.clone();
        for (Move move : moves) {
            evaluator.run(edge(move).update());
            locations[move.process()] = edge(move).target();
        }
        return evaluator.finish(moves, locations);
    }

    private boolean respectsCommitment(State<?> state, List<Move> moves) {
        for (Move move : moves) {
            if (isCommitted(state, move.process())) {
                return true;
            }
        }
        for (int process = 0; process < network.processes().size(); process++) {
            if (isCommitted(state, process)) {
                return false;
            }
        }
        return true;
    }

    private boolean isCommitted(State<?> state, int process) {
        return location(state, process).urgency() == Location.Urgency.COMMITTED;
    }

    private <C extends Clocks<C>> boolean holds(Condition condition, State<C> state) {
        return new Evaluator<>(network, state, List.of()).holds(condition, () -> {
            throw new IllegalArgumentException("only a query may speak of deadlock");
        });
    }

    private TimedProcess process(int index) {
        return network.processes().get(index);
    }

    private Location location(State<?> state, int process) {
        return process(process).locations().get(state.discrete().location(process));
    }

    /** Every way to take one item of each list. */
    private static <T> List<List<T>> combinations(List<List<T>> choices) {
        List<List<T>> combinations = List.of(List.of());
        for (List<T> choice : choices) {
            List<List<T>> longer = new ArrayList<>();
            for (List<T> start : combinations) {
                for (T item : choice) {
                    List<T> extended = new ArrayList<>(start);
                    extended.add(item);
                    longer.add(extended);
                }
            }
            combinations = longer;
        }
        return combinations;
    }
}
