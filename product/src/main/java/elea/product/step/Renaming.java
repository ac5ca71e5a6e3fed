package elea.product.step;

import elea.zones.Constraint;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A symmetry of a model, as permutations of its edges and of its clocks. An action carries the one that took its real
 * target to the representative that the search goes on from, so that a path of the quotient can be lifted to a run.
 * Whatever a permutation does not list stays in its place.
 *
 * @param edges the image of each edge
 * @param clocks the image of each clock, from the reference clock 0 on
 */
public record Renaming(List<Integer> edges, List<Integer> clocks) {
    public static final Renaming IDENTITY = new Renaming(List.of(), List.of());

    /** Requires permutations, of which the second keeps clock 0. */
    public Renaming {
        assert isPermutation(edges) && isPermutation(clocks) && image(clocks, 0) == 0;
        edges = trimmed(edges);
        clocks = trimmed(clocks);
    }

    public boolean isIdentity() {
        return edges.isEmpty() && clocks.isEmpty();
    }

    /** Written out, since a search compares renamings at every step, and a record's own method is slow to link. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Renaming that && edges.equals(that.edges) && clocks.equals(that.clocks));
    }

    @Override
    public int hashCode() {
        return 31 * edges.hashCode() + clocks.hashCode();
    }

    public int edge(int edge) {
        return image(edges, edge);
    }

    public long constraint(long constraint) {
        return Constraint.of(
                image(clocks, Constraint.x(constraint)),
                image(clocks, Constraint.y(constraint)),
                Constraint.bound(constraint));
    }

    /** The renaming that first undoes another, and then does this one. */
    public Renaming afterUndoing(Renaming other) {
        return new Renaming(afterUndoing(edges, other.edges), afterUndoing(clocks, other.clocks));
    }

    private static List<Integer> afterUndoing(List<Integer> second, List<Integer> undone) {
        Integer[] images = new Integer[Math.max(second.size(), undone.size())];
        for (int i = 0; i < images.length; i++) {
            images[image(undone, i)] = image(second, i);
        }
        return List.of(images);
    }

    private static int image(List<Integer> permutation, int index) {
        return index < permutation.size() ? permutation.get(index) : index;
    }

    /** Without the fixed points at its end, so that equal renamings have equal lists. */
    private static List<Integer> trimmed(List<Integer> permutation) {
        int size = permutation.size();
        while (size > 0 && permutation.get(size - 1) == size - 1) {
            size--;
        }
        return List.copyOf(permutation.subList(0, size));
    }

    private static boolean isPermutation(List<Integer> images) {
        return IntStream.range(0, images.size()).allMatch(new HashSet<>(images)::contains);
    }
}
