package elea.tests.replay;

import elea.api.Trace;
import elea.frontend.network.Edge;
import elea.frontend.network.Network;
import elea.frontend.network.TimedProcess;
import elea.frontend.network.Variable;
import elea.tests.semantics.Fraction;
import elea.tests.semantics.Interpreter;
import elea.tests.semantics.Move;
import elea.tests.semantics.State;
import elea.tests.semantics.Step;
import elea.tests.semantics.Valuation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The steps of a trace, taken one by one on the concrete semantics. Throws {@link BadTrace} at the first fault. */
public final class Replay {
    /** A state, with the delay and the moves of the step that entered it. */
    record Position(Fraction delay, List<Move> moves, State<Valuation> state) {}

    private final Interpreter interpreter;
    private final Network network;
    private final Trace trace;
    private final List<Position> positions = new ArrayList<>();
    private final State<Valuation> end;

    public Replay(Interpreter interpreter, Trace trace) {
        this.interpreter = interpreter;
        this.network = interpreter.network();
        this.trace = trace;
        State<Valuation> state = interpreter.initialStates(Valuation.zero(interpreter.clocks())).stream()
                .filter(initial -> describe(initial).equals(describe(trace.initial())))
                .findAny()
                .orElseThrow(() -> new BadTrace("it starts in no initial state"));
        positions.add(new Position(Fraction.ZERO, List.of(), state));
        Fraction time = Fraction.ZERO;
        for (Trace.Step shown : trace.steps()) {
            time = time.plus(Fraction.of(shown.delay()));
            try {
                BadTrace.unless(time.equals(Fraction.of(shown.time())), "its time is not the sum of the delays");
                positions.add(follow(last(), shown));
            } catch (BadTrace fault) {
                throw new BadTrace("step " + positions.size() + ": " + fault.getMessage());
            }
        }
        end = delay(last(), Fraction.of(trace.lastDelay()));
        checkShape();
    }

    private Position follow(State<Valuation> state, Trace.Step shown) {
        Fraction delay = Fraction.of(shown.delay());
        List<Move> moves = shown.moves().stream().map(this::move).toList();
        Step<Valuation> step = step(delay(state, delay), moves);
        List<Object> reached = describe(step.target());
        if (!reached.equals(describe(shown.state()))) {
            throw new BadTrace("it enters " + reached + ", not " + describe(shown.state()));
        }
        Set<String> assigned = IntStream.range(0, interpreter.clocks())
                .filter(clock -> (step.assigned() >> clock & 1) != 0)
                .mapToObj(clock -> network.clocks().get(clock).name())
                .collect(Collectors.toSet());
        BadTrace.unless(assigned.equals(Set.copyOf(shown.assignedClocks())), "it sets the clocks " + assigned);
        return new Position(delay, moves, step.target());
    }

    private void checkShape() {
        boolean loops = trace.ending() == Trace.Ending.LOOP || trace.ending() == Trace.Ending.ZENO_LOOP;
        int steps = trace.steps().size();
        BadTrace.unless(
                loops ? 0 <= trace.loopStart() && trace.loopStart() < steps : trace.loopStart() == steps,
                "the start of the loop does not fit the ending");
        BadTrace.unless(
                (!loops && trace.ending() != Trace.Ending.IDLE)
                        || trace.lastDelay().numerator() == 0,
                "an infinite trace has a last delay");
        BadTrace.unless(
                positions.get(trace.loopStart()).state().discrete().equals(last().discrete()),
                "the loop does not return to its discrete state");
    }

    /** Invariants are convex and held before the delay, so they hold during it if they hold after it. */
    State<Valuation> delay(State<Valuation> state, Fraction delay) {
        BadTrace.unless(delay.signum() >= 0, "a delay is negative");
        BadTrace.unless(delay.signum() == 0 || !interpreter.stopsTime(state), "time passes in an urgent state");
        State<Valuation> later = interpreter.after(state, delay);
        BadTrace.unless(interpreter.invariantsHold(later), "a delay breaks an invariant");
        return later;
    }

    Step<Valuation> step(State<Valuation> state, List<Move> moves) {
        return interpreter.steps(state).stream()
                .filter(step -> step.moves().equals(moves))
                .findAny()
                .orElseThrow(() -> new BadTrace(moves + " is no step of " + describe(state)));
    }

    Trace trace() {
        return trace;
    }

    List<Position> positions() {
        return positions;
    }

    /** Empty if the trace has no loop. */
    List<Position> loop() {
        return positions.subList(trace.loopStart() + 1, positions.size());
    }

    /** The state after the last step. */
    State<Valuation> last() {
        return positions.get(positions.size() - 1).state();
    }

    /** The state after the last delay. */
    public State<Valuation> end() {
        return end;
    }

    private Move move(Trace.Move shown) {
        int index =
                network.processes().stream().map(TimedProcess::name).toList().indexOf(shown.process());
        BadTrace.unless(index >= 0, "there is no process " + shown.process());
        TimedProcess process = network.processes().get(index);
        BadTrace.unless(0 <= shown.edge() && shown.edge() < process.edges().size(), "there is no such edge");
        Edge edge = process.edges().get(shown.edge());
        Trace.Move real = new Trace.Move(
                process.name(),
                process.locations().get(edge.source()).name(),
                process.locations().get(edge.target()).name(),
                network.events().get(edge.event()),
                shown.edge());
        if (!real.equals(shown)) {
            throw new BadTrace(shown + " should be " + real);
        }
        return new Move(index, shown.edge());
    }

    private static List<Object> describe(Trace.State shown) {
        Map<String, Fraction> clocks = new HashMap<>();
        shown.clocks().forEach((name, value) -> clocks.put(name, Fraction.of(value)));
        return List.of(shown.locations(), shown.variables(), clocks, shown.stoppedClocks());
    }

    private List<Object> describe(State<Valuation> state) {
        Map<String, String> locations = new HashMap<>();
        for (int index = 0; index < network.processes().size(); index++) {
            TimedProcess process = network.processes().get(index);
            locations.put(
                    process.name(),
                    process.locations().get(state.discrete().location(index)).name());
        }
        Map<String, Integer> variables = new HashMap<>();
        Map<String, Fraction> clocks = new HashMap<>();
        for (Variable variable : network.variables()) {
            int cell = variable.first();
            for (Variable.Cell declared : variable.cells()) {
                if (variable.kind() == Variable.Kind.CLOCK) {
                    clocks.put(declared.name(), state.clocks().value(cell));
                } else if (variable.kind() == Variable.Kind.STATE) {
                    variables.put(declared.name(), state.discrete().integer(cell));
                }
                cell++;
            }
        }
        List<String> stopped = interpreter.stopped(state).stream()
                .mapToObj(clock -> network.clocks().get(clock).name())
                .toList();
        return List.of(locations, variables, clocks, stopped);
    }
}
