package elea.product.code;

import elea.frontend.network.Network;
import elea.frontend.network.TimedProcess;
import elea.frontend.network.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Where each cell lies in an array of words. The cells are the network's integers, followed by the location of each
 * process, the cell of the property, and the event that each process has just taken. The discrete
 * state comes first, then the meta variables, then all else.
 */
public final class Layout {
    private final List<Variable.Cell> cells;
    private final int integers;
    private final int processes;
    /** For each cell: its word, its shift, its mask and its least value. */
    private final int[] places;

    private final int stateWords;
    private final int stepWords;
    private int words;
    private int bitsUsed;

    Layout(Network network, int propertyValues) {
        cells = new ArrayList<>(network.integers());
        integers = cells.size();
        processes = network.processes().size();
        for (TimedProcess process : network.processes()) {
            cells.add(new Variable.Cell(process.name(), 0, process.locations().size() - 1, 0));
        }
        cells.add(new Variable.Cell("", 0, Math.max(0, propertyValues - 1), 0));
        cells.addAll(Collections.nCopies(
                processes, new Variable.Cell("", -1, network.events().size(), -1)));
        places = new int[4 * cells.size()];

        place(integers, processes + 1);
        place(network, Variable.Kind.STATE);
        stateWords = closeWord();
        place(network, Variable.Kind.META);
        place(eventCell(0), processes);
        stepWords = closeWord();
        place(network, Variable.Kind.LOCAL);
        place(network, Variable.Kind.CONSTANT);
        closeWord();
    }

    private void place(Network network, Variable.Kind kind) {
        for (Variable variable : network.variables()) {
            if (variable.kind() == kind) {
                place(variable.first(), variable.cells().size());
            }
        }
    }

    private void place(int first, int count) {
        for (int c = first; c < first + count; c++) {
            Variable.Cell cell = cells.get(c);
            int bits = 64 - Long.numberOfLeadingZeros((long) cell.max() - cell.min());
            if (bitsUsed + bits > 64) {
                closeWord();
            }
            places[4 * c] = words;
            places[4 * c + 1] = bitsUsed;
            places[4 * c + 2] = (int) ((1L << bits) - 1);
            places[4 * c + 3] = cell.min();
            bitsUsed += bits;
        }
    }

    private int closeWord() {
        bitsUsed = 0;
        return ++words;
    }

    public int stateWords() {
        return stateWords;
    }

    /** How many words a step may change, apart from locals. */
    int stepWords() {
        return stepWords;
    }

    public int processes() {
        return processes;
    }

    /** Whether a cell lies in the words of the discrete state. */
    public boolean isInState(int cell) {
        return places[4 * cell] < stateWords;
    }

    public int locationCell(int process) {
        return integers + process;
    }

    /** The cell that the model leaves to the product. */
    public int propertyCell() {
        return integers + processes;
    }

    public int eventCell(int process) {
        return integers + processes + 1 + process;
    }

    Variable.Cell cell(int cell) {
        return cells.get(cell);
    }

    long[] initialMemory() {
        long[] memory = new long[words];
        for (int c = 0; c < cells.size(); c++) {
            set(memory, c, cells.get(c).initial());
        }
        return memory;
    }

    /** Reads a cell of the memory that starts at {@code start}. */
    public int get(long[] memory, int start, int cell) {
        int at = 4 * cell;
        return ((int) (memory[start + places[at]] >>> places[at + 1]) & places[at + 2]) + places[at + 3];
    }

    /** Requires a value in the cell's range. */
    void set(long[] memory, int cell, int value) {
        assert value >= cells.get(cell).min() && value <= cells.get(cell).max();
        int at = 4 * cell;
        long mask = Integer.toUnsignedLong(places[at + 2]) << places[at + 1];
        memory[places[at]] = (memory[places[at]] & ~mask) | (((long) value - places[at + 3]) << places[at + 1]);
    }
}
