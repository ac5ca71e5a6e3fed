package elea.product;

import elea.product.code.Layout;
import elea.product.code.Machine;
import elea.storage.Arena;
import elea.storage.Budget;
import elea.storage.Ints;
import elea.storage.Longs;
import elea.storage.RecordTable;

/** The locations of a product and the transitions found so far, which all its threads share. */
final class Locations {
    private final RecordTable states;
    private final Layout layout;
    private final Ints transitionsAt;

    /** Each block is a count and then as many entries. */
    final Arena transitions;

    private volatile boolean metTerminal;

    Locations(Layout layout, Budget budget) {
        this.layout = layout;
        states = RecordTable.numbered(budget);
        transitionsAt = Ints.shared(budget);
        transitions = new Arena(budget);
    }

    /** The location whose state a machine holds. */
    int intern(Machine machine, boolean terminal) {
        if (terminal && !metTerminal) {
            metTerminal = true;
        }
        return states.number(states.intern(machine.memory(), layout.stateWords()));
    }

    boolean hasMetTerminal() {
        return metTerminal;
    }

    void load(int location, Machine machine) {
        int address = states.address(location);
        machine.load(states.page(address), RecordTable.start(address));
    }

    int cell(int location, int cell) {
        int address = states.address(location);
        return layout.get(states.page(address), RecordTable.start(address), cell);
    }

    /** The block of a location's transitions, or 0. */
    int block(int location) {
        return transitionsAt.acquire(location);
    }

    /** Two threads may both do this for one location. Their blocks say the same. */
    int setBlock(int location, Longs entries) {
        int block = transitions.store(entries);
        transitionsAt.publish(location, block);
        return block;
    }
}
