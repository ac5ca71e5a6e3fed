package elea.engine.trace;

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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Puts the numbers of states and steps into the model's own names. */
public final class TraceNames {
    private final Network network;
    private final List<Variable.Cell> clocks;
    private final EdgeNumbers numbers;

    public TraceNames(Network network) {
        this.network = network;
        clocks = network.clocks();
        numbers = new EdgeNumbers(network);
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

    /** One of some states, given the value of each clock by its number from 1, and the numbers of those that stand still. */
    public Trace.State state(Snapshots states, int index, IntFunction<Rational> clock, BitSet stopped) {
        Map<String, String> locations = new LinkedHashMap<>();
        for (int p = 0; p < network.processes().size(); p++) {
            TimedProcess process = network.processes().get(p);
            locations.put(
                    process.name(),
                    process.locations().get(states.location(index, p)).name());
        }
        Map<String, Integer> variables = new LinkedHashMap<>();
        for (Variable variable : network.variables()) {
            for (int i = 0;
                    variable.kind() == Variable.Kind.STATE
                            && i < variable.cells().size();
                    i++) {
                variables.put(variable.cells().get(i).name(), states.integer(index, variable.first() + i));
            }
        }
        Map<String, Rational> values = new LinkedHashMap<>();
        List<String> still = new ArrayList<>();
        for (int x = 0; x < clocks.size(); x++) {
            if (stopped.get(x + 1)) {
                still.add(clocks.get(x).name());
            }
            values.put(clocks.get(x).name(), clock.apply(x + 1));
        }
        return new Trace.State(locations, variables, values, still);
    }
}
