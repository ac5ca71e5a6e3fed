package elea.engine.lint;

import elea.engine.input.Property;
import elea.frontend.network.Network;
import elea.frontend.network.Variable;
import elea.product.analysis.Reads;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the clocks and variables on which nothing depends. */
final class UnusedVariables {
    private UnusedVariables() {}

    /** @param properties a variable that one of these names is there to be observed */
    static void report(Network network, List<Property> properties, Flaws flaws) {
        Set<String> observed = new HashSet<>();
        properties.forEach(property -> observed.addAll(List.of(property.text().split("\\W+", -1))));
        // A declaration in a template is of use if one of its processes reads it.
        Set<Integer> used = new HashSet<>();
        for (Variable variable : Reads.of(network)) {
            used.add(variable.span().start());
        }
        String help = "remove it, unless a property needs it";
        Flaws.Kind clocks = flaws.new Kind("unused-clock", help);
        Flaws.Kind integers = flaws.new Kind("unused-variable", help);
        for (Variable variable : network.variables()) {
            String name = variable.name();
            if (used.contains(variable.span().start())
                    || observed.contains(name.substring(name.lastIndexOf('.') + 1))) {
                continue;
            }
            switch (variable.kind()) {
                case CLOCK -> clocks.add(variable.span(), name, "no guard or invariant tests %s");
                case STATE, META -> integers.add(variable.span(), name, "no guard, invariant or update depends on %s");
                case CONSTANT, LOCAL -> {}
            }
        }
        clocks.report();
        integers.report();
    }
}
