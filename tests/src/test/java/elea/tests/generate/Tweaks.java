package elea.tests.generate;

import java.util.List;

/** Makes small changes to a network, most of which take behaviour away. */
public final class Tweaks {
    private final Sketch sketch;
    private final Dice dice;
    private final List<Labels> labels;

    /** @param labels those of each process that may change; these come first in the sketch */
    Tweaks(Sketch sketch, List<Labels> labels, Dice dice) {
        this.sketch = sketch;
        this.labels = labels;
        this.dice = dice;
    }

    public Sketch sketch() {
        return sketch;
    }

    /** Changes the sketch, perhaps to no effect, and returns what undoes the change. */
    public Runnable apply() {
        int index = dice.between(0, labels.size() - 1);
        Sketch.Template process = sketch.processes().get(index);
        Labels source = labels.get(index);
        if (process.edges().isEmpty() || dice.chance(20)) {
            Sketch.Site site = dice.among(process.locations());
            boolean lingers = !site.flags().contains("urgent") && !site.flags().contains("committed");
            return lingers && dice.chance(15)
                    ? append(site.flags(), "urgent")
                    : append(site.invariant(), source.deadline());
        }
        Sketch.Arrow edge = dice.among(process.edges());
        if (dice.chance(60) && !isOnUrgentChannel(edge)) {
            return append(edge.guard(), source.comparison());
        }
        return edge.updates().isEmpty() || dice.chance(50)
                ? append(edge.updates(), source.assignment())
                : dropOne(edge.updates());
    }

    private boolean isOnUrgentChannel(Sketch.Arrow edge) {
        return sketch.family().isUppaal() && edge.event().startsWith("u");
    }

    private static Runnable append(List<String> items, String item) {
        items.add(item);
        return () -> items.remove(items.size() - 1);
    }

    private Runnable dropOne(List<String> items) {
        int index = dice.between(0, items.size() - 1);
        String item = items.remove(index);
        return () -> items.add(index, item);
    }
}
