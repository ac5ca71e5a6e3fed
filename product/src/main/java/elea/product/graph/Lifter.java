package elea.product.graph;

import elea.product.Product;
import elea.product.TimedSystem;
import elea.product.step.Action;
import elea.product.step.Marks;
import elea.product.step.Renaming;
import elea.storage.Budget;
import elea.storage.Ints;
import elea.storage.Longs;
import elea.storage.Pair;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Turns a run of a product whose actions carry {@link Renaming}s into a run of the model as written. It keeps the renaming
 * that leads from the representative in hand to the real state, and takes the image of each step under that. A loop is
 * repeated until the real state and the renaming are back at what they were.
 */
public final class Lifter {
    private final Product product;
    private final Run quotient;
    private final Ints states;
    private final Ints actions;
    private Renaming toReal = Renaming.IDENTITY;

    private Lifter(Product product, Run quotient, Budget budget) {
        this.product = product;
        this.quotient = quotient;
        states = new Ints(budget);
        actions = new Ints(budget);
        states.add(quotient.state(0));
        actions.add(quotient.action(0));
    }

    /** The real run, which is the run itself if none of its actions renames. */
    public static Run lift(TimedSystem system, Run run, Budget budget) {
        for (int i = 1; i <= run.steps(); i++) {
            if (!system.actions().get(run.action(i)).renaming().isIdentity()) {
                if (system != system.product()) {
                    throw new IllegalStateException("only the runs of a product itself can be lifted");
                }
                return new Lifter(system.product(), run, budget.scratch()).lift(budget);
            }
        }
        return run;
    }

    private Run lift(Budget budget) {
        follow(1, quotient.loopStart());
        Map<Map.Entry<Integer, Renaming>, Integer> turns = new HashMap<>();
        Integer loopStart;
        while ((loopStart = turns.putIfAbsent(Map.entry(states.last(), toReal), states.size() - 1)) == null) {
            budget.poll();
            follow(quotient.loopStart() + 1, quotient.steps());
        }
        return new Run(states.toArray(), actions.toArray(), loopStart);
    }

    private void follow(int first, int last) {
        Longs edges = new Longs();
        for (int i = first; i <= last; i++) {
            Action image = product.actions().get(quotient.action(i));
            edges.truncate(0);
            for (int edge : image.edges()) {
                edges.add(toReal.edge(edge));
            }
            long[] guard = Arrays.stream(image.guard()).map(toReal::constraint).toArray();
            Action step = product.actions().draft().edges(edges).guard(guard).finish(Marks.NONE);
            long real = product.follow(states.last(), step, image, quotient.state(i));
            actions.add(Pair.first(real));
            states.add(Pair.second(real));
            toReal = toReal.afterUndoing(image.renaming());
        }
    }
}
