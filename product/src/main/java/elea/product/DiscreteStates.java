package elea.product;

import elea.product.code.Layout;
import elea.product.code.Machine;
import elea.storage.Budget;
import elea.storage.StateTable;
import elea.storage.Worker;

/** The discrete states of a product, each under a number. All its threads share them. */
final class DiscreteStates {
    private final StateTable table;
    private final Layout layout;
    private volatile boolean metTerminal;

    DiscreteStates(Layout layout, Budget budget) {
        this.layout = layout;
        table = new StateTable(layout.stateWords(), budget);
    }

    /** The number of the state that a machine holds. */
    int intern(Machine machine, boolean terminal, Worker worker) {
        if (terminal && !metTerminal) {
            metTerminal = true;
        }
        return table.intern(machine.memory(), worker);
    }

    boolean hasMetTerminal() {
        return metTerminal;
    }

    void load(int state, Machine machine) {
        machine.load(table.page(state), table.start(state));
    }

    int cell(int state, int cell) {
        return layout.get(table.page(state), table.start(state), cell);
    }
}
