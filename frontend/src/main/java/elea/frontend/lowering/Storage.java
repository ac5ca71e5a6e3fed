package elea.frontend.lowering;

import elea.frontend.network.Variable;
import elea.frontend.source.Limit;
import elea.frontend.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Gives each variable of a network its cells. */
public final class Storage {
    private final List<Variable> variables = new ArrayList<>();
    private int clocks;
    private int integers;

    /** Refuses a variable that would not fit, before its cells are built. */
    public void checkRoom(Variable.Kind kind, long size, Span span) {
        if (kind == Variable.Kind.CLOCK) {
            Limit.CLOCKS.check(clocks + size, span);
        } else {
            Limit.ARRAY_CELLS.check(integers + size, span);
        }
    }

    public Variable add(String name, Variable.Kind kind, List<Variable.Cell> cells, Span span) {
        checkRoom(kind, cells.size(), span);
        boolean clock = kind == Variable.Kind.CLOCK;
        Variable variable = new Variable(name, kind, clock ? clocks : integers, List.copyOf(cells), span);
        if (clock) {
            clocks += cells.size();
        } else {
            integers += cells.size();
        }
        variables.add(variable);
        return variable;
    }

    /** Adds a variable whose cells are all like {@code cell}, and are named with an index if there are several. */
    public Variable addArray(Variable.Kind kind, int size, Variable.Cell cell, Span span) {
        checkRoom(kind, size, span);
        List<Variable.Cell> cells = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            cells.add(
                    size == 1
                            ? cell
                            : new Variable.Cell(cell.name() + "[" + i + "]", cell.min(), cell.max(), cell.initial()));
        }
        return add(cell.name(), kind, cells, span);
    }

    public List<Variable> variables() {
        return List.copyOf(variables);
    }
}
