package elea.product;

import elea.frontend.network.Network;
import elea.frontend.network.Variable;
import elea.product.code.Layout;
import elea.product.code.Machine;
import java.util.stream.IntStream;

/** Unpacks the locations of a product, for evidence. */
public final class LocationCells {
    private final Product product;

    private final int processes;
    private final int[] cells;

    public LocationCells(Product product) {
        this.product = product;

        Network network = product.use().network();
        IntStream integers = network.variables().stream()
                .filter(variable -> variable.kind() == Variable.Kind.STATE)
                .flatMapToInt(variable -> IntStream.range(
                        variable.first(), variable.first() + variable.cells().size()));
        cells = integers.toArray();
        processes = network.processes().size();
    }

    /** The location of each process, the integers of the state, the automaton's state, and 1 if the run idles. */
    public int[] of(int location) {
        Machine machine = product.load(location);
        Layout layout = machine.layout();
        int[] values = new int[processes + cells.length + 2];
        for (int i = 0; i < processes + cells.length; i++) {
            values[i] = machine.get(i < processes ? layout.locationCell(i) : cells[i - processes]);
        }
        values[values.length - 2] = machine.get(layout.watcherCell()) >> 1;
        values[values.length - 1] = machine.get(layout.watcherCell()) & 1;
        return values;
    }

    public int automatonState(int location) {
        Machine machine = product.load(location);
        return machine.get(machine.layout().watcherCell()) >> 1;
    }
}
