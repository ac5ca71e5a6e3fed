package elea.frontend;

import elea.frontend.network.Condition;
import elea.frontend.network.Edge;
import elea.frontend.network.Expr;
import elea.frontend.network.Network;
import elea.frontend.network.Place;
import elea.frontend.network.Statement;
import elea.frontend.network.Sync;
import elea.frontend.network.Variable;
import java.nio.IntBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Runs a small network state by state, with time in half units, so that two readings of a model can be compared. It
 * knows no priorities and no urgency.
 */
final class Explorer {
    private static final int LAST_TICK = 8;

    private final Network network;
    private final int[] initial;
    private final Set<String> shown;
    private final Set<String> seen = new TreeSet<>();
    private final Set<List<IntBuffer>> visited = new HashSet<>();
    private final Deque<Machine> waiting = new ArrayDeque<>();

    private record Part(int process, Edge edge) {}

    private static final class Fault extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private Explorer(Network network, Set<String> shown) {
        this.network = network;
        this.initial =
                network.integers().stream().mapToInt(Variable.Cell::initial).toArray();
        this.shown = shown;
    }

    /** Each step, as its two ends with their locations, clocks and the variables of these names; and each fault. */
    static Set<String> behaviour(Network network, String... variables) {
        return new Explorer(network, Set.of(variables)).explore();
    }

    private Set<String> explore() {
        reach("start", new Machine());
        while (!waiting.isEmpty()) {
            Machine state = waiting.remove();
            Machine later = new Machine(state);
            Arrays.setAll(later.clocks, c -> Math.min(LAST_TICK, state.clocks[c] + 1));
            reach(state + " delay", later);
            for (int p = 0; p < network.processes().size(); p++) {
                for (Part part : enabled(state, p, -1)) {
                    fire(state, List.of(part));
                }
            }
            for (Sync sync : network.syncs()) {
                join(state, sync.participants(), List.of());
            }
        }
        return seen;
    }

    /** The edges for an event, or with -1 those that move alone. */
    private List<Part> enabled(Machine state, int process, int event) {
        List<Part> parts = new ArrayList<>();
        for (Edge edge : network.processes().get(process).edges()) {
            try {
                if (edge.source() == state.locations[process]
                        && event == (edge.synchronised() ? edge.event() : -1)
                        && edge.guard().accept(new Machine(state))) {
                    parts.add(new Part(process, edge));
                }
            } catch (Fault fault) {
                seen.add(state + " fault");
            }
        }
        return parts;
    }

    private void join(Machine state, List<Sync.Participant> rest, List<Part> chosen) {
        if (rest.isEmpty()) {
            fire(state, chosen);
            return;
        }
        List<Part> parts = enabled(state, rest.get(0).process(), rest.get(0).event());
        if (parts.isEmpty() && rest.get(0).weak()) {
            join(state, rest.subList(1, rest.size()), chosen);
        }
        for (Part part : parts) {
            join(
                    state,
                    rest.subList(1, rest.size()),
                    Stream.concat(chosen.stream(), Stream.of(part)).toList());
        }
    }

    private void fire(Machine state, List<Part> parts) {
        Machine next = new Machine(state);
        try {
            for (Part part : parts) {
                part.edge().update().accept(next);
                next.locations[part.process()] = part.edge().target();
            }
            reach(state + " step", new Machine(next));
        } catch (Fault fault) {
            seen.add(state + " fault");
        }
    }

    private void reach(String how, Machine state) {
        for (int p = 0; p < state.locations.length; p++) {
            if (!network.processes()
                    .get(p)
                    .locations()
                    .get(state.locations[p])
                    .invariant()
                    .accept(new Machine(state))) {
                return;
            }
        }
        seen.add(how + " " + state);
        if (visited.add(List.of(
                IntBuffer.wrap(state.locations), IntBuffer.wrap(state.integers), IntBuffer.wrap(state.clocks)))) {
            waiting.add(state);
        }
    }

    /** A state, and the interpreter that works on it. A statement gives whether it has returned. */
    private final class Machine
            implements Condition.Visitor<Boolean>, Expr.Visitor<Integer>, Statement.Visitor<Boolean> {
        final int[] locations = new int[network.processes().size()];
        final int[] integers = initial.clone();
        final int[] clocks = new int[network.clocks().size()];

        /** Starts each process in its first location. */
        Machine() {}

        /** Copies only what is part of the state. */
        Machine(Machine other) {
            System.arraycopy(other.locations, 0, locations, 0, locations.length);
            System.arraycopy(other.clocks, 0, clocks, 0, clocks.length);
            for (Variable v : network.variables()) {
                if (v.kind() == Variable.Kind.STATE) {
                    System.arraycopy(
                            other.integers,
                            v.first(),
                            integers,
                            v.first(),
                            v.cells().size());
                }
            }
        }

        @Override
        public String toString() {
            StringBuilder text = new StringBuilder(Arrays.toString(locations) + Arrays.toString(clocks));
            for (Variable v : network.variables()) {
                if (shown.contains(v.name())) {
                    text.append(v.name())
                            .append(Arrays.toString(Arrays.copyOfRange(
                                    integers, v.first(), v.first() + v.cells().size())));
                }
            }
            return text.toString();
        }

        private int value(Expr expr) {
            return expr.accept(this);
        }

        private int cell(Place place) {
            int cell = place.base();
            for (Place.Index index : place.indices()) {
                cell += (within(value(index.value()), index.low(), index.high()) - index.low()) * index.stride();
            }
            return cell;
        }

        private int within(int value, int low, int high) {
            if (value < low || value > high) {
                throw new Fault();
            }
            return value;
        }

        @Override
        public Boolean test(Condition.Test test) {
            return value(test.expr()) != 0;
        }

        @Override
        public Boolean clockComparison(Condition.ClockComparison c) {
            long excess =
                    clocks[cell(c.clock())] - (c.minus() == null ? 0 : clocks[cell(c.minus())]) - 2L * value(c.bound());
            return excess == 0
                    ? !c.relation().isStrict()
                    : (excess < 0) == c.relation().isUpperBound();
        }

        @Override
        public Boolean all(Condition.All all) {
            return all.parts().stream().allMatch(part -> part.accept(this));
        }

        @Override
        public Boolean any(Condition.Any any) {
            return any.parts().stream().anyMatch(part -> part.accept(this));
        }

        @Override
        public Boolean rate(Condition.Rate rate) {
            throw new AssertionError("the explorer knows no stopwatches");
        }

        @Override
        public Boolean deadlock(Condition.Deadlock deadlock) {
            throw new AssertionError("only in properties");
        }

        @Override
        public Integer constant(Expr.Constant constant) {
            return constant.value();
        }

        @Override
        public Integer read(Expr.Read read) {
            return integers[cell(read.place())];
        }

        @Override
        public Integer binary(Expr.Binary binary) {
            int left = value(binary.left());
            int right = value(binary.right());
            if (!binary.operator().accepts(right)) {
                throw new Fault();
            }
            long result = binary.operator().apply(left, right);
            if (result != (int) result && !network.overflowWraps()) {
                throw new Fault();
            }
            return (int) result;
        }

        @Override
        public Integer conditional(Expr.Conditional c) {
            return value(value(c.test()) != 0 ? c.then() : c.otherwise());
        }

        @Override
        public Integer sequence(Expr.Sequence sequence) {
            sequence.first().accept(this);
            return value(sequence.value());
        }

        @Override
        public Integer at(Expr.At at) {
            throw new AssertionError("only in properties");
        }

        @Override
        public Integer took(Expr.Took took) {
            throw new AssertionError("only in properties");
        }

        @Override
        public Boolean assign(Statement.Assign assign) {
            int cell = cell(assign.target());
            Variable variable = assign.target().variable();
            Variable.Cell declared = variable.cells().get(cell - variable.first());
            integers[cell] = within(value(assign.value()), declared.min(), declared.max());
            return false;
        }

        @Override
        public Boolean setClock(Statement.SetClock set) {
            int cell = cell(set.target());
            int ticks = (set.source() == null ? 0 : clocks[cell(set.source())]) + 2 * value(set.offset());
            clocks[cell] = Math.min(LAST_TICK, within(ticks, 0, Integer.MAX_VALUE));
            return false;
        }

        @Override
        public Boolean clear(Statement.Clear clear) {
            Variable local = clear.local();
            for (int i = 0; i < local.cells().size(); i++) {
                integers[local.first() + i] = local.cells().get(i).initial();
            }
            return false;
        }

        @Override
        public Boolean block(Statement.Block block) {
            return block.statements().stream().anyMatch(part -> part.accept(this));
        }

        @Override
        public Boolean ifElse(Statement.If branch) {
            return (value(branch.test()) != 0 ? branch.then() : branch.otherwise()).accept(this);
        }

        @Override
        public Boolean whileLoop(Statement.While loop) {
            while (value(loop.test()) != 0) {
                if (loop.body().accept(this)) {
                    return true;
                }
            }
            return false;
        }

        @Override
        public Boolean call(Statement.Call call) {
            call.procedure().body().accept(this);
            return false;
        }

        @Override
        public Boolean returning(Statement.Return exit) {
            return true;
        }

        @Override
        public Boolean fail(Statement.Fail fail) {
            throw new Fault();
        }
    }
}
