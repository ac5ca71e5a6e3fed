package elea.frontend.language.code;

import elea.frontend.language.symbols.Value;
import elea.frontend.language.types.Cells;
import elea.frontend.language.types.Size;
import elea.frontend.language.types.Space;
import elea.frontend.language.types.Type;
import elea.frontend.lowering.Storage;
import elea.frontend.network.Variable;
import elea.frontend.source.InputException;
import elea.frontend.source.Span;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Hands out local cells. Nothing is recursive, so one place in the text never needs two sets of them at once: all
 * processes, selections and specialisations share the cells of that place.
 */
public final class Locals {
    private static final int SCRATCH_CELLS = 16;
    private static final int MOST_SCRATCH_PER_COPY = 1_024;
    private static final int SCRATCH_COPIES = 16;

    private final @Nullable Storage storage;
    private final Map<List<Object>, Variable> variables;
    private final @Nullable Variable scratch;
    private final Map<List<Object>, Integer> scratchOffsets = new HashMap<>();
    private int used;

    public Locals(Storage storage) {
        this(storage, new HashMap<>(), null);
    }

    private Locals(@Nullable Storage storage, Map<List<Object>, Variable> variables, @Nullable Variable scratch) {
        this.storage = storage;
        this.variables = variables;
        this.scratch = scratch;
    }

    /** Ends the model. Properties are read after the network is built, so it gets scratch cells for their calls. */
    public Locals close(Span model) {
        int largest = 0;
        for (Variable variable : variables.values()) {
            largest = Math.max(largest, Math.min(variable.cells().size(), MOST_SCRATCH_PER_COPY));
        }
        int size = SCRATCH_CELLS + SCRATCH_COPIES * largest;
        return new Locals(
                null,
                variables,
                Objects.requireNonNull(storage).addArray(Variable.Kind.LOCAL, size, wide("spare"), model));
    }

    /** Closed locals without any cell. */
    public static Locals none() {
        return new Locals(null, Map.of(), null);
    }

    /** Requires closed locals. Each property may use all scratch cells, since no two are evaluated at once. */
    public Locals forProperty() {
        assert storage == null;
        return new Locals(null, variables, scratch);
    }

    /** A parameter, a result or a variable of a function. Each is first asked for when its function is declared. */
    Value.Ref declared(String name, Type type, Span site) {
        return cells(name, type, Cells.of(name, type, Space.INTEGER), site);
    }

    /** Room for an intermediate value, which any integers fit. */
    Value.Ref temporary(String role, Type type, Span site) {
        return cells(role, type, Collections.nCopies(type.size().integers(), wide(role)), site);
    }

    private Value.Ref cells(String name, Type type, List<Variable.Cell> cells, Span site) {
        Value.Ref integers = integers(name, type, cells, site);
        return type.size().reals() == 0
                ? integers
                : integers.in(
                        Space.REAL,
                        new Variable(name, Variable.Kind.LOCAL, -1, Cells.of(name, type, Space.REAL), site));
    }

    private Value.Ref integers(String name, Type type, List<Variable.Cell> cells, Span site) {
        if (cells.isEmpty()) {
            return new Value.Ref(type, Map.of(), Size.NONE, List.of(), true, site);
        }
        List<Object> key = List.of(site, cells);
        Variable variable = variables.get(key);
        if (variable == null && storage != null) {
            variable = storage.add(name, Variable.Kind.LOCAL, cells, site);
            variables.put(key, variable);
        }
        if (variable != null) {
            return Value.Ref.to(type, Space.INTEGER, variable);
        }
        int offset = scratchOffsets.computeIfAbsent(key, k -> used);
        used = Math.max(used, offset + cells.size());
        if (scratch == null || used > scratch.cells().size()) {
            throw new InputException(
                    site,
                    "this property needs too many intermediate values",
                    scratch == null ? "write it without `**`" : "move a part of it into a function of the model");
        }
        return Value.Ref.to(type, Space.INTEGER, scratch).part(type, new Size(offset, 0, 0, 0), site);
    }

    private static Variable.Cell wide(String name) {
        return new Variable.Cell(name, Integer.MIN_VALUE, Integer.MAX_VALUE, 0);
    }
}
