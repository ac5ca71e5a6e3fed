package elea.frontend.language.model;

import elea.frontend.language.symbols.Value;
import elea.frontend.language.types.Cells;
import elea.frontend.language.types.Space;
import elea.frontend.language.types.Type;
import elea.frontend.lowering.Exprs;
import elea.frontend.lowering.Statements;
import elea.frontend.network.Place;
import elea.frontend.network.Statement;
import elea.frontend.network.Variable;
import elea.frontend.source.InputException;
import elea.frontend.source.Suggestions;
import elea.frontend.syntax.Declaration;
import elea.frontend.syntax.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The values that the user gives to constants: {@code N} for a global one, {@code Template.N} for a local one.
 * A cell of an array or a record goes by its name in traces, as in {@code tasks[2].period}. */
final class Overrides {
    private static final String ONLY_CONSTANTS = "only a constant integer or boolean can be set";

    private final NavigableMap<String, Integer> values;
    private final Set<String> constants = new HashSet<>();

    /** The first and the last cell of each constant array or record, of which the user may have misnamed a cell. */
    private final Map<String, String> extents = new HashMap<>();

    Overrides(Map<String, Integer> values) {
        this.values = new TreeMap<>();
        for (Map.Entry<String, Integer> entry : values.entrySet()) {
            this.values.put(entry.getKey().replace(" ", ""), entry.getValue());
        }
    }

    /** The initialiser of a declared name, or the user's value in its place. */
    @Nullable
    Term initialiser(String key, Value.TypeName type, Declaration.Declarator declarator) {
        boolean settable = type.constant() && type.type() instanceof Type.Range;
        if (settable) {
            constants.add(key);
        }
        Integer value = values.get(key);
        String cell = cellOf(key);
        if (cell != null && !type.constant() && type.type().depth() > 0) {
            throw new InputException(
                    declarator.name(), "cannot set `" + cell + "`: it is not declared `const`", ONLY_CONSTANTS);
        }
        if (value == null) {
            return declarator.initialiser();
        }
        if (!settable) {
            throw new InputException(
                    declarator.name(),
                    "cannot set `" + key + "`: it is "
                            + (type.constant() ? type.type().describe() : "not declared `const`"),
                    type.constant()
                                    && type.type().depth() > 0
                                    && type.type().size().integers() > 0
                            ? "set one cell at a time, such as `"
                                    + Cells.of(key, type.type(), Space.INTEGER)
                                            .get(0)
                                            .name() + "`"
                            : ONLY_CONSTANTS);
        }
        return new Term.Literal(value, declarator.name());
    }

    /** One of the user's names that lies inside a declared one, or null. */
    private @Nullable String cellOf(String key) {
        for (String start : List.of(key + "[", key + ".")) {
            String name = values.ceilingKey(start);
            if (name != null && name.startsWith(start)) {
                return name;
            }
        }
        return null;
    }

    /** Gives the cells of a declared name the user's values, after its initialiser has run. */
    Statement cells(String key, Value.Ref target) {
        if (cellOf(key) == null
                || target.type().depth() == 0
                || target.type().size().integers() == 0) {
            return Statement.SKIP;
        }
        List<Variable.Cell> cells = Cells.of(key, target.type(), Space.INTEGER);
        extents.put(
                key,
                "`" + cells.get(0).name() + "` to `"
                        + cells.get(cells.size() - 1).name() + "`");
        List<Statement> statements = new ArrayList<>();
        for (int i = 0; i < cells.size(); i++) {
            Integer value = values.get(cells.get(i).name());
            if (value != null) {
                constants.add(cells.get(i).name());
                Place cell = new Place(target.place(Space.INTEGER).variable(), i, List.of(), target.span());
                statements.add(new Statement.Assign(cell, Exprs.of(value), target.span()));
            }
        }
        return Statements.block(statements);
    }

    /** Refuses a value that no constant took. */
    void check() {
        for (String name : values.keySet()) {
            if (!constants.contains(name)) {
                throw new InputException(
                        null, "cannot set `" + name + "`: the model has no constant of that name", help(name));
            }
        }
    }

    private @Nullable String help(String name) {
        for (Map.Entry<String, String> extent : new TreeMap<>(extents).entrySet()) {
            if (name.startsWith(extent.getKey() + "[") || name.startsWith(extent.getKey() + ".")) {
                return "the cells of `" + extent.getKey() + "` go from " + extent.getValue();
            }
        }
        for (String constant : new TreeSet<>(constants)) {
            if (constant.endsWith("." + name)) {
                return "did you mean `" + constant + "`?";
            }
        }
        return Suggestions.didYouMean(name, constants);
    }
}
