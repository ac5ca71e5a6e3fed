package elea.engine.trace;

import elea.engine.result.NamedValues;
import elea.engine.result.Rational;
import elea.engine.result.Trace;
import elea.frontend.network.Condition;
import elea.frontend.network.Edge;
import elea.frontend.network.Location;
import elea.frontend.network.Network;
import elea.frontend.network.Variable;
import elea.ltl.explain.Truth;
import elea.product.code.Code;
import elea.product.code.Guard;
import elea.product.code.Layout;
import elea.product.code.Machine;
import elea.product.code.ModelFault;
import elea.storage.Budget;
import elea.zones.Bound;
import elea.zones.Constraint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Evaluates the model's expressions in the states of a trace. */
public final class TraceReader {
    private final Network network;
    private final Code code;
    private final Layout layout;
    private final Machine machine;
    private final Map<String, Integer> processes = new HashMap<>();
    private final Map<String, Integer> cells = new HashMap<>();
    private final List<Rational> clocks = new ArrayList<>();
    private final BitSet stopped = new BitSet();
    private Map<String, Integer> variables = Map.of();

    public TraceReader(Network network) {
        this.network = network;
        code = new Code(network, 1);
        layout = code.layout();
        machine = new Machine(code, Budget.unlimited());
        network.processes().forEach(process -> processes.put(process.name(), processes.size()));
        for (Variable variable : network.variables()) {
            for (int i = 0;
                    variable.kind() == Variable.Kind.STATE
                            && i < variable.cells().size();
                    i++) {
                cells.put(variable.cells().get(i).name(), variable.first() + i);
            }
        }
    }

    public int process(String name) {
        return Objects.requireNonNull(processes.get(name));
    }

    public Edge edge(Trace.Move move) {
        return network.processes().get(process(move.process())).edges().get(move.edge());
    }

    /** The index of a process's location in the current state. */
    public int location(int process) {
        return machine.get(layout.locationCell(process));
    }

    public Guard compile(Condition condition) {
        return code.compiler().guard(condition);
    }

    public void start(Trace.State initial) {
        machine.reset();
        variables = Map.of();
        initial.locations().forEach((name, location) -> {
            List<Location> all = network.processes().get(process(name)).locations();
            int index = 0;
            while (!all.get(index).initial() || !all.get(index).name().equals(location)) {
                index++;
            }
            machine.set(layout.locationCell(process(name)), index);
        });
        take(initial);
    }

    public void follow(Trace.Step step) {
        machine.endStep();
        for (Trace.Move move : step.moves()) {
            machine.set(layout.locationCell(process(move.process())), edge(move).target());
            machine.set(layout.eventCell(process(move.process())), edge(move).event());
        }
        take(step.state());
    }

    /** Lets time pass, after which no event has just happened. */
    public void delay(Rational delay) {
        machine.endStep();
        advance(clocks, delay, stopped);
    }

    /** Adds a delay to each clock that runs. The clocks are listed by their numbers, after a 0. */
    public static void advance(List<Rational> clocks, Rational delay, BitSet stopped) {
        for (int x = stopped.nextClearBit(1); x < clocks.size(); x = stopped.nextClearBit(x + 1)) {
            clocks.set(x, clocks.get(x).plus(delay));
        }
    }

    private void take(Trace.State state) {
        NamedValues.changes(variables, state.variables())
                .forEach((name, value) -> machine.set(Objects.requireNonNull(cells.get(name)), value));
        variables = state.variables();
        clocks.clear();
        clocks.add(Rational.ZERO);
        stopped.clear();
        Set<String> still = Set.copyOf(state.stopped());
        for (Map.Entry<String, Rational> clock : state.clocks().entrySet()) {
            stopped.set(clocks.size(), still.contains(clock.getKey()));
            clocks.add(clock.getValue());
        }
    }

    /** Unknown if it is a run-time error, such as an index out of range that the formula guards against. */
    Truth test(Guard guard) {
        try {
            long[] constraints = constraints(guard);
            return Truth.of(constraints != null
                    && Arrays.stream(constraints).allMatch(constraint -> satisfies(clocks, constraint)));
        } catch (ModelFault fault) {
            return Truth.UNKNOWN;
        }
    }

    /** Whether some clocks, listed by their numbers after a 0, satisfy a constraint. */
    public static boolean satisfies(List<Rational> clocks, long constraint) {
        long bound = Constraint.bound(constraint);
        return difference(clocks, constraint).compareTo(Rational.of(Bound.constant(bound)))
                < (Bound.isStrict(bound) ? 0 : 1);
    }

    /** How far the difference that a constraint bounds is below its constant. */
    public static Rational slack(List<Rational> clocks, long constraint) {
        return Rational.of(Bound.constant(Constraint.bound(constraint))).minus(difference(clocks, constraint));
    }

    private static Rational difference(List<Rational> clocks, long constraint) {
        return clocks.get(Constraint.x(constraint)).minus(clocks.get(Constraint.y(constraint)));
    }

    /** What a guard asks of the clocks in the current state; null if the integers break it. */
    public long @Nullable [] constraints(Guard guard) {
        machine.constraints().truncate(0);
        machine.rates().clear();
        return machine.test(guard) ? machine.constraints().copyFrom(0) : null;
    }

    /** How long a constraint that holds now goes on holding; empty if for ever. */
    public Optional<Rational> timeLeft(long constraint) {
        return Constraint.endsWithTime(constraint, stopped) ? Optional.of(slack(clocks, constraint)) : Optional.empty();
    }
}
