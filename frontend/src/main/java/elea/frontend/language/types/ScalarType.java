package elea.frontend.language.types;

import elea.frontend.network.ScalarSet;
import elea.frontend.network.Variable;
import elea.frontend.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** A scalar set, equal only to itself, and the cells and processes found so far that depend on it. */
public final class ScalarType {
    private final int size;
    private final Span span;
    private final List<Integer> holders = new ArrayList<>();
    private final List<List<Integer>> integers = new ArrayList<>();
    private final List<List<Integer>> clocks = new ArrayList<>();
    private final List<List<Integer>> processes = new ArrayList<>();

    public ScalarType(int size, Span span) {
        this.size = size;
        this.span = span;
    }

    /** Notes how a variable of the state, from these first cells on, depends on scalar sets. */
    public static void note(Type type, Size first) {
        if (type.hasScalars()) {
            type.accept(new Occurrences(first));
        }
    }

    private record Occurrences(Size first) implements Type.Visitor<Void> {

        @Override
        public Void range(Type.Range range) {
            if (range.scalars() != null) {
                range.scalars().holders.add(first.integers());
            }
            return null;
        }

        @Override
        public Void channel(Type.Channel channel) {
            return null;
        }

        @Override
        public Void simple(Type.Simple simple) {
            return null;
        }

        @Override
        public Void struct(Type.Struct struct) {
            for (Type.Field field : struct.fields()) {
                note(field.type(), first.plus(field.offset()));
            }
            return null;
        }

        @Override
        public Void array(Type.Array array) {
            Size stride = array.element().size();
            ScalarType set = array.indices().scalars();
            if (set != null) {
                set.addRows(set.integers, stride.integers(), k -> first.integers() + k * stride.integers());
                set.addRows(set.clocks, stride.clocks(), k -> first.clocks() + k * stride.clocks());
            }
            for (int k = 0; k < array.indices().count(); k++) {
                note(array.element(), first.plus(stride.times(k)));
            }
            return null;
        }
    }

    /** Notes a row of processes, and for each of them its own variables of the state, in the same order. */
    public void noteProcesses(List<Integer> row, List<List<Variable>> variables) {
        processes.add(List.copyOf(row));
        for (int i = 0; i < variables.get(0).size(); i++) {
            int position = i;
            Variable sample = variables.get(0).get(i);
            addRows(
                    sample.kind() == Variable.Kind.CLOCK ? clocks : integers,
                    sample.cells().size(),
                    k -> variables.get(k).get(position).first());
        }
    }

    private void addRows(List<List<Integer>> rows, int width, IntUnaryOperator firstCell) {
        for (int cell = 0; cell < width; cell++) {
            List<Integer> row = new ArrayList<>();
            for (int k = 0; k < size; k++) {
                row.add(firstCell.applyAsInt(k) + cell);
            }
            rows.add(List.copyOf(row));
        }
    }

    public ScalarSet build() {
        return new ScalarSet(
                size, List.copyOf(holders), List.copyOf(integers), List.copyOf(clocks), List.copyOf(processes), span);
    }
}
