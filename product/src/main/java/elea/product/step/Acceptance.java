package elea.product.step;

/**
 * Which cycles accept, by the {@link Marks} of their actions. It is a generalized Büchi condition: a cycle must meet
 * every set. Searches ask it, and never compare marks with a constant.
 */
public final class Acceptance {
    /** One set. */
    public static final Acceptance BUCHI = new Acceptance(1);

    private final int sets;
    private final Marks all;

    /** Requires at least one set, so that a state without a cycle does not accept. */
    public Acceptance(int sets) {
        assert sets > 0;
        this.sets = sets;
        all = Marks.range(0, sets);
    }

    public int sets() {
        return sets;
    }

    /** Whether a cycle accepts whose actions together carry some marks. */
    public boolean accepts(Marks seen) {
        return seen.includes(all);
    }

    /** The marks that a cycle must yet meet. */
    public Marks missing(Marks seen) {
        return all.minus(seen);
    }
}
