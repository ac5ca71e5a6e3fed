package elea.frontend.language.symbols;

import elea.frontend.language.types.Space;
import elea.frontend.language.types.Type;
import elea.frontend.lowering.Exprs;
import elea.frontend.network.Expr;
import elea.frontend.network.Location;
import elea.frontend.network.Network;
import elea.frontend.network.TimedProcess;
import elea.frontend.network.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The names that a model offers to its properties.
 *
 * @param processes each {@link Value.Instance} and {@link Value.ProcessSet}
 * @param events the index of each event, by name
 * @param dotted whether a name may hold dots, so that {@code a.b.c} is looked up as one word, in the global scope
 */
public record Symbols(Scope globals, Map<String, Value.Listed> processes, Map<String, Integer> events, boolean dotted) {
    public static Symbols none() {
        return new Symbols(Scope.empty(), Map.of(), Map.of(), false);
    }

    /** The symbols of a network that has only flat arrays, and whose names may hold dots. */
    public static Symbols of(Network network) {
        Scope globals = Predefined.common().inner();
        for (Variable variable : network.variables()) {
            if (variable.kind() != Variable.Kind.LOCAL) {
                boolean clock = variable.kind() == Variable.Kind.CLOCK;
                Variable.Cell cell = variable.cells().get(0);
                Type element = clock ? Type.Simple.CLOCK : Type.Range.of(cell.min(), cell.max());
                int size = variable.cells().size();
                Type type = size == 1 ? element : Type.Array.of(Type.Range.of(0, size - 1), element);
                Value value = Value.Ref.to(type, clock ? Space.CLOCK : Space.INTEGER, variable);
                globals.overload(variable.name(), value, clock ? "a clock" : "a variable", variable.span());
            }
        }
        Map<String, Value.Listed> processes = new LinkedHashMap<>();
        Map<String, Map<Integer, Set<Integer>>> labels = new LinkedHashMap<>();
        for (int p = 0; p < network.processes().size(); p++) {
            TimedProcess process = network.processes().get(p);
            Scope members = Scope.empty();
            for (int l = 0; l < process.locations().size(); l++) {
                Location location = process.locations().get(l);
                Value at = Value.Int.of(new Expr.At(p, Set.of(l)));
                members.overload(location.name(), at, "a location", location.span());
                globals.overload(
                        process.name() + "." + location.name(),
                        at,
                        "a location of process `" + process.name() + "`",
                        location.span());
                for (String label : location.labels()) {
                    labels.computeIfAbsent(label, k -> new LinkedHashMap<>())
                            .computeIfAbsent(p, k -> new LinkedHashSet<>())
                            .add(l);
                }
            }
            processes.put(process.name(), new Value.Instance(p, process.name(), members));
        }
        labels.forEach((label, carriers) -> {
            List<Expr> parts = new ArrayList<>();
            carriers.forEach((p, locations) -> parts.add(new Expr.At(p, Collections.unmodifiableSet(locations))));
            globals.overload(label, Value.Int.of(Exprs.junction(false, parts)), "a label", null);
        });
        return new Symbols(globals, processes, indices(network.events()), true);
    }

    public static Map<String, Integer> indices(List<String> events) {
        Map<String, Integer> indices = new LinkedHashMap<>();
        for (int i = 0; i < events.size(); i++) {
            indices.put(events.get(i), i);
        }
        return indices;
    }
}
