package elea.product.analysis;

import elea.frontend.network.Edge;
import elea.frontend.network.Statement;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Computes something about the update of one edge after another. The edges for the cells of a channel array follow each other and
 * share their update, so they share the result too. For one thread.
 */
public final class PerUpdate<V> {
    private final Function<Statement, V> compute;
    private @Nullable Statement update;
    private @Nullable V result;

    public PerUpdate(Function<Statement, V> compute) {
        this.compute = compute;
    }

    public V of(Edge edge) {
        if (result == null || edge.update() != update) {
            update = edge.update();
            result = compute.apply(update);
        }
        return result;
    }
}
