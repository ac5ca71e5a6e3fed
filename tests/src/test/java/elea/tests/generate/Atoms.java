package elea.tests.generate;

import java.util.ArrayList;
import java.util.HashSet;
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
        Set<Feature> readable = new HashSet<>(sketch.features());
        readable.remove(Feature.META_READS);
        atoms.addAll(Idiom.atoms(readable));
        return atoms.isEmpty() ? List.of("A.l0") : atoms;
    }

    /** Those of a network in the data language that read its data, be it {@code meta} or not. */
    public static List<String> ofAllData(Sketch sketch) {
        Set<Feature> features = new HashSet<>(sketch.features());
        features.add(Feature.META_READS);
        return Idiom.atoms(features);
    }

    /**
     * An atom whose evaluation fails in some states.
     *
     * @param undefined true in just those states
     * @param total the same where that has a value, and false elsewhere
     */
    public record Partial(String text, String undefined, String total) {}

    public static Partial partial(Sketch sketch, Dice dice) {
        if (sketch.features().contains(Feature.VARIABLE_INDICES)) {
            return new Partial("a[n] == 1", "n == 2", "(n < 2) * (a[n % 2] == 1) == 1");
        }
        String value = "(" + dice.among(ofStates(sketch)) + ")";
        String undefined = dice.among(ofStates(sketch));
        String divisor = "(1 - (" + undefined + "))";
        return new Partial(value + " / " + divisor + " == 1", undefined, value + " * " + divisor + " == 1");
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
