package elea.api;

import elea.frontend.network.Edge;
import elea.frontend.network.Network;
import elea.frontend.network.TimedProcess;
import elea.frontend.network.Variable;
import elea.product.Action;
import elea.product.Product;
import elea.product.Snapshots;
import elea.product.graph.Run;
import elea.product.timing.TimedRun;
import elea.zones.Update;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Shows a timed run in the model's own names. It holds the run packed, and builds each step when asked. */
final class Traces extends AbstractList<Trace.Step> {
    private static final Rational ZERO = new Rational(0, 1);

    private final Network network;
    private final List<Variable.Cell> clocks;
    private final int[] firstEdge;
    private final TimedRun timed;
    private final Snapshots states;
    private final Action[] actions;

    /** The clocks' values after step {@code cursor}, as numerators. */
    private final long[] values;

    private int cursor;

    private Traces(Product product, TimedRun timed) {
        this.timed = timed;
        network = product.use().network();
        clocks = network.clocks();
        firstEdge = new int[network.processes().size() + 1];
        for (int p = 0; p < network.processes().size(); p++) {
            firstEdge[p + 1] = firstEdge[p] + network.processes().get(p).edges().size();
        }
        Run run = timed.run();
        int shown = 0;
        while (shown < run.steps()
                && !product.actions().get(run.action(shown + 1)).isIdle()) {
            shown++;
        }
        actions = new Action[shown];
        Arrays.setAll(actions, i -> product.actions().get(run.action(i + 1)));
        states = product.snapshots(Arrays.copyOf(run.locations(), shown + 1));
        values = new long[clocks.size() + 1];
    }

    static Trace finite(Product product, TimedRun timed, Trace.Ending ending) {
        Traces steps = new Traces(product, timed);
        Rational lastDelay = steps.rational(timed.time(steps.size() + 1) - timed.time(steps.size()));
        return new Trace(steps.state(0), steps, steps.size(), ending, lastDelay, false, List.of());
    }

    static Trace lasso(Product product, TimedRun timed, List<String> notes) {
        Traces steps = new Traces(product, timed);
        if (steps.size() < timed.run().steps()) {
            return new Trace(steps.state(0), steps, steps.size(), Trace.Ending.IDLE, ZERO, false, notes);
        }
        Trace.Ending ending = timed.isDivergent() ? Trace.Ending.LOOP : Trace.Ending.ZENO_LOOP;
        return new Trace(steps.state(0), steps, timed.run().loopStart(), ending, ZERO, timed.isPeriodic(), notes);
    }

    @Override
    public int size() {
        return actions.length;
    }

    @Override
    public synchronized Trace.Step get(int index) {
        List<Trace.Move> moves = new ArrayList<>();
        for (int id : actions[index].edges()) {
            int p = 0;
            while (firstEdge[p + 1] <= id) {
                p++;
            }
            TimedProcess process = network.processes().get(p);
            Edge edge = process.edges().get(id - firstEdge[p]);
            moves.add(new Trace.Move(
                    process.name(),
                    process.locations().get(edge.source()).name(),
                    process.locations().get(edge.target()).name(),
                    network.events().get(edge.event()),
                    id - firstEdge[p]));
        }
        List<String> assigned = new ArrayList<>();
        for (long update : actions[index].updates()) {
            if (Update.clock(update) <= clocks.size()) {
                assigned.add(clocks.get(Update.clock(update) - 1).name());
            }
        }
        long time = timed.time(index + 1);
        return new Trace.Step(rational(time - timed.time(index)), rational(time), moves, assigned, state(index + 1));
    }

    private Trace.State state(int index) {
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
        seek(index);
        Map<String, Rational> clockValues = new LinkedHashMap<>();
        for (int x = 0; x < clocks.size(); x++) {
            clockValues.put(clocks.get(x).name(), rational(values[x + 1]));
        }
        return new Trace.State(locations, variables, clockValues);
    }

    private void seek(int index) {
        if (index < cursor) {
            Arrays.fill(values, 0);
            cursor = 0;
        }
        for (; cursor < index; cursor++) {
            for (int x = 1; x < values.length; x++) {
                values[x] += timed.time(cursor + 1) - timed.time(cursor);
            }
            long[] before = values.clone();
            for (long update : actions[cursor].updates()) {
                if (Update.clock(update) < values.length) {
                    values[Update.clock(update)] =
                            before[Update.source(update)] + Update.offset(update) * timed.denominator();
                }
            }
        }
    }

    private Rational rational(long numerator) {
        return new Rational(numerator, timed.denominator());
    }
}
