package elea.storage;

/** How the arrays that are not paged grow. */
final class Growth {
    private static final int MAX_LENGTH = 1 << 30;

    private Growth() {}

    /** Twice a length. Ends the check where that would not fit an int. */
    static int doubled(int length) {
        if (length >= MAX_LENGTH) {
            throw new Undecided("a table reached its limit of 2^30 entries");
        }
        return 2 * length;
    }
}
