package elea.tests.generate;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What the properties of a network can speak of. */
public final class Atoms {
    private Atoms() {}

    public static List<String> labels(Sketch sketch) {
        return sketch.processes().stream()
                .flatMap(process -> process.locations().stream())
                .flatMap(site -> site.labels().stream())
                .distinct()
                .toList();
    }

    /** Those that are true or false of a discrete state. */
    public static List<String> ofStates(Sketch sketch) {
        List<String> atoms = new ArrayList<>(labels(sketch));
        for (Sketch.Template process : sketch.processes()) {
            if (process.locations().size() > 1) {
                process.locations().forEach(site -> atoms.add(process.name() + "." + site.name()));
            }
        }
        if (sketch.hasIntegers()) {
            atoms.addAll(List.of("n == 0", "n > 1"));
        }
        return atoms.isEmpty() ? List.of("A.l0") : atoms;
    }

    /** Those of states, and those of events. */
    public static List<String> ofPositions(Sketch sketch) {
        Set<String> atoms = new LinkedHashSet<>(ofStates(sketch));
        for (Sketch.Template process : sketch.processes()) {
            for (Sketch.Arrow edge : process.edges()) {
                if (!edge.event().isEmpty()) {
                    atoms.add(process.name() + "@" + edge.event().charAt(0));
                }
            }
        }
        return List.copyOf(atoms);
    }
}
