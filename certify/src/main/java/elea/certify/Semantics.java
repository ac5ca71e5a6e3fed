package elea.certify;

import elea.certify.Choices.Choice;
import elea.certify.evidence.Claim;
import elea.certify.evidence.Constraint;
import elea.certify.evidence.Witness;
import elea.frontend.network.Edge;
import elea.frontend.network.Location;
import elea.frontend.network.Network;
import elea.frontend.network.Sync;
import elea.frontend.network.TimedProcess;
import elea.frontend.network.Variable;
import elea.ltl.BoundAutomaton;
import elea.ltl.automaton.Automaton;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The steps of a network together with an automaton, as docs/semantics.md defines them. For one thread. */
final class Semantics {
    final Network network;
    final Automaton automaton;
    final Interpreter interpreter;
    final PropertyAutomaton property;

    /** How many clocks the network has, and how many it has together with the automaton. */
    final int networkClocks;

    final int clocks;

    private final Choices choices;
    private final Claim.Idle idle;
    private final boolean prioritised;
    private final Runnable poll;

    /** A choice whose updates have run: where the network could take it, and what the automaton makes of it. */
    private record Fired(long priority, Guard possible, List<Step> steps) {}

    Semantics(Network network, BoundAutomaton bound, Claim.Idle idle, Runnable poll) {
        this.network = network;
        this.idle = idle;
        this.poll = poll;
        automaton = bound.automaton();
        networkClocks = network.clocks().size();
        clocks = networkClocks + automaton.clocks();
        interpreter = new Interpreter(network, poll);
        choices = new Choices(network, interpreter);
        property = new PropertyAutomaton(bound, interpreter, networkClocks + 1);
        prioritised = network.syncs().stream().anyMatch(sync -> sync.priority() != 0)
                || network.processes().stream()
                                .map(TimedProcess::priority)
                                .distinct()
                                .count()
                        > 1;
    }

    /** Reports the ways in which a run can start, each as a step that sets all clocks to 0. */
    void forEachStart(Consumer<Step> action) {
        forEachStart(new ArrayList<>(), action);
    }

    private void forEachStart(List<Integer> chosen, Consumer<Step> action) {
        if (chosen.size() == network.processes().size()) {
            starts(chosen).forEach(action);
            return;
        }
        List<Location> locations = network.processes().get(chosen.size()).locations();
        for (int l = 0; l < locations.size(); l++) {
            if (locations.get(l).initial()) {
                chosen.add(l);
                forEachStart(chosen, action);
                chosen.remove(chosen.size() - 1);
            }
        }
    }

    /** Sets each clock to the value that it starts at, which is 0 for those of the property. */
    Update initialValues() {
        int[] values = Arrays.copyOf(network.initialClockValues(), clocks + 1);
        return new Update(IntStream.rangeClosed(1, clocks)
                .mapToObj(clock -> new Update.Assignment(clock, 0, values[clock]))
                .toList());
    }

    /** The ways to start in some initial locations. */
    List<Step> starts(List<Integer> locations) {
        poll.run();
        State state = new State(Stream.of(
                        locations.stream(),
                        interpreter.stateCells().stream().map(Variable.Cell::initial),
                        Stream.of(0, 0))
                .flatMap(part -> part)
                .mapToInt(Integer::intValue)
                .toArray());
        Update start = initialValues();
        List<Step> steps = new ArrayList<>();
        try {
            Guard possible = Guard.TRUE.andAfter(start, invariant(state));
            for (int first : possible.isFalse() ? List.<Integer>of() : automaton.initial()) {
                property.read(first, List.of(), possible, start, false, steps);
            }
        } catch (Fault fault) {
            steps.add(Step.failing(List.of(), Guard.TRUE, state, fault));
        }
        steps.removeIf(step -> step.guard().isFalse());
        return steps;
    }

    /** Idling began where the invariant holds for ever, so from then on it asks nothing. May throw {@link Fault}. */
    Guard invariant(State state) {
        interpreter.load(state);
        return state.idles() ? Guard.TRUE : invariant();
    }

    private Guard invariant() {
        interpreter.forgetRates();
        Guard all = Guard.TRUE;
        for (int p = 0; p < network.processes().size() && all != null; p++) {
            all = Guards.and(all, interpreter.location(p).invariant(), interpreter);
        }
        return all == null ? Guard.TRUE.and(Constraint.FALSE) : all;
    }

    /** How the clocks move if time passes in a state. May throw {@link Fault}. */
    Rates rates(State state) {
        interpreter.load(state);
        invariant();
        return interpreter.rates();
    }

    /** May throw {@link Fault}. */
    boolean delays(State state) {
        interpreter.load(state);
        return state.idles() || choices.letsTimePass(state);
    }

    /**
     * The steps from a state, but for those that begin an idling run which the automaton cannot accept. A broadcast may
     * have exponentially many, so they are complete only for the valuations that the caller cares about. For others
     * steps may be missing, but none is added.
     *
     * @param scope false only if none of those valuations satisfies a guard; it must not use the interpreter
     */
    List<Step> steps(State state, Predicate<Guard> scope) {
        poll.run();
        Rates rates = idle == Claim.Idle.NEVER ? null : rates(state);
        Guard invariant = invariant(state);

        // Whether a run is stuck depends on the steps that come after a long wait.
        Predicate<Guard> wanted = guard -> {
            poll.run();
            return !guard.isFalse()
                    && ((rates != null && idle == Claim.Idle.STUCK && !guard.endsWithTime(rates)) || scope.test(guard));
        };
        List<Choices.Omitted> omitted = new ArrayList<>();
        List<Step> steps = new ArrayList<>();
        List<Fired> fired = new ArrayList<>();
        for (Choice choice : state.idles() ? List.<Choice>of() : choices.from(state, invariant, wanted, omitted)) {
            if (choice.fault() != null) {
                steps.add(Step.failing(choice.moves(), choice.guard(), state, choice.fault()));
            } else {
                fired.add(fire(state, choice));
            }
        }
        // A step that was left out might have the higher priority.
        List<Fired> rivals = new ArrayList<>(fired);
        for (Choices.Omitted left : prioritised ? omitted : List.<Choices.Omitted>of()) {
            IntStream processes = left.sync().participants().stream().mapToInt(Sync.Participant::process);
            rivals.add(new Fired(priority(left.sync().priority(), processes), left.guard(), List.of()));
        }
        for (Fired own : fired) {
            for (Step step : own.steps()) {
                unblocked(step.guard(), own.priority(), rivals, wanted).forEach(guard -> steps.add(step.under(guard)));
            }
        }
        if (rates != null && !invariant.endsWithTime(rates) && delays(state)) {
            addIdling(state, invariant, rates, fired, steps);
        }
        steps.removeIf(step -> step.guard().isFalse());
        return steps;
    }

    /** The clock constraints in the guards of the edges that leave a state. */
    List<Constraint> guardConstraints(State state) {
        interpreter.load(state);
        List<Constraint> all = new ArrayList<>();
        for (int p = 0; p < network.processes().size(); p++) {
            for (Edge edge : network.processes().get(p).edges()) {
                if (edge.source() == state.location(p)) {
                    all.addAll(Guards.despiteFault(Guard.TRUE, edge.guard(), interpreter)
                            .constraints());
                }
            }
        }
        return all;
    }

    private Fired fire(State state, Choice choice) {
        List<Step> steps = new ArrayList<>();
        Guard possible = choice.guard();
        try {
            interpreter.load(state);
            Update update = interpreter.fire(choice.moves());
            for (Constraint safe : interpreter.hazards()) {
                steps.add(Step.failing(
                        choice.moves(), possible.and(safe.negate()), state, new Fault("a negative clock")));
                possible = possible.and(safe);
            }
            possible = possible.andAfter(update, invariant());
            property.read(state.automaton(), choice.moves(), possible, update, false, steps);
        } catch (Fault fault) {
            steps.add(Step.failing(choice.moves(), possible, state, fault));
        }
        IntStream processes = choice.moves().stream().mapToInt(Witness.Move::process);
        return new Fired(prioritised ? priority(choice.priority(), processes) : 0, possible, steps);
    }

    private long priority(int ofVector, IntStream processes) {
        long highest =
                processes.map(p -> network.processes().get(p).priority()).max().orElse(Integer.MIN_VALUE);
        return ((long) ofVector << 32) + (highest - Integer.MIN_VALUE);
    }

    /** The parts of a guard in which no step of higher priority is possible. */
    private List<Guard> unblocked(Guard guard, long priority, List<Fired> all, Predicate<Guard> wanted) {
        List<Guard> pieces = List.of(guard);
        for (int i = 0; prioritised && i < all.size(); i++) {
            if (all.get(i).priority() > priority) {
                poll.run();
                pieces = Guard.minus(pieces, all.get(i).possible().constraints(), wanted);
            }
        }
        return pieces;
    }

    /** Requires that the interpreter holds the state, with no events. */
    private void addIdling(State state, Guard invariant, Rates rates, List<Fired> others, List<Step> steps) {
        assert interpreter.hasLoaded(state);
        List<Guard> pieces = property.mayAcceptForEver(state.automaton()) ? List.of(invariant) : List.of();
        for (Fired other : idle == Claim.Idle.STUCK ? others : List.<Fired>of()) {
            // A long wait breaks each upper bound on a running clock, and meets each lower one. The rest remains open.
            if (!other.possible().endsWithTime(rates)) {
                pieces = Guard.minus(
                        pieces,
                        other.possible().constraints().stream()
                                .filter(rates::keeps)
                                .toList());
            }
        }
        for (Guard piece : pieces) {
            property.read(state.automaton(), List.of(), piece, Update.NONE, true, steps);
        }
    }
}
