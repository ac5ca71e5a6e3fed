package elea.engine.trace;

import elea.engine.result.NamedValues;
import elea.engine.result.Rational;
import elea.engine.result.Trace;
import elea.frontend.network.Edge;
import elea.frontend.network.Network;
import elea.frontend.network.TimedProcess;
import elea.frontend.network.Variable;
import elea.product.Snapshots;
import elea.product.analysis.EdgeNumbers;
import elea.zones.Update;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/** Puts the numbers of states and steps into the model's own names. */
public final class TraceNames {
    private final Network network;
    private final List<Variable.Cell> clocks;
    private final EdgeNumbers numbers;
    private final NamedValues.Names processNames;
    private final NamedValues.Names variableNames;
    private final NamedValues.Names clockNames;

    /** The number of each integer of the state among all cells. */
    private final int[] cells;

    public TraceNames(Network network) {
        this.network = network;
        clocks = network.clocks();
        numbers = new EdgeNumbers(network);
        List<String> names = new ArrayList<>();
        for (TimedProcess process : network.processes()) {
            names.add(process.name());
        }
        processNames = new NamedValues.Names(names);
        names.clear();
        for (Variable.Cell clock : clocks) {
            names.add(clock.name());
        }
        clockNames = new NamedValues.Names(names);
        names.clear();
        cells = new int[network.integers().size()];
        for (Variable variable : network.variables()) {
            for (int i = 0;
                    variable.kind() == Variable.Kind.STATE
                            && i < variable.cells().size();
                    i++) {
                cells[names.size()] = variable.first() + i;
                names.add(variable.cells().get(i).name());
            }
        }
        variableNames = new NamedValues.Names(names);
    }

    /** The moves along some edges, which are numbered through all processes. */
    public List<Trace.Move> moves(int[] edges) {
        List<Trace.Move> moves = new ArrayList<>();
        for (int id : edges) {
            moves.add(move(network.processes().get(numbers.process(id)), numbers.indexInProcess(id), network));
        }
        return moves;
    }

    public static Trace.Move move(TimedProcess process, int index, Network network) {
        Edge edge = process.edges().get(index);
        return new Trace.Move(
                process.name(),
                process.locations().get(edge.source()).name(),
                process.locations().get(edge.target()).name(),
                network.events().get(edge.event()),
                index);
    }

    /** Leaves out the clocks that a search has added. */
    public List<String> assignedClocks(long[] updates) {
        List<String> assigned = new ArrayList<>();
        for (long update : updates) {
            if (Update.clock(update) <= clocks.size()) {
                assigned.add(clocks.get(Update.clock(update) - 1).name());
            }
        }
        return assigned;
    }

    /**
     * One of some states, given the value of each clock by its number from 1, and the numbers of those that stand still.
     * States and values are read late, and must not change.
     */
    public Trace.State state(Snapshots states, int index, IntFunction<Rational> clock, BitSet stopped) {
        return state(process -> states.location(index, process), i -> states.integer(index, cells[i]), clock, stopped);
    }

    /** The integers are those of the state alone, counted from 0 in the model's order. */
    public Trace.State state(
            IntUnaryOperator location, IntUnaryOperator integer, IntFunction<Rational> clock, BitSet stopped) {
        List<String> still = new ArrayList<>();
        for (int x = stopped.nextSetBit(1); x > 0 && x <= clocks.size(); x = stopped.nextSetBit(x + 1)) {
            still.add(clocks.get(x - 1).name());
        }
        return new Trace.State(
                NamedValues.of(
                        processNames,
                        p -> network.processes()
                                .get(p)
                                .locations()
                                .get(location.applyAsInt(p))
                                .name()),
                NamedValues.ofIntegers(variableNames, integer),
                NamedValues.of(clockNames, x -> clock.apply(x + 1)),
                still);
    }
}
