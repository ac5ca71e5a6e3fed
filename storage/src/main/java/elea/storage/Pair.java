package elea.storage;

/** Two ints in one long. */
public final class Pair {
    private Pair() {}

    public static long of(int first, int second) {
        return (long) first << 32 | (second & 0xFFFFFFFFL);
    }

    public static int first(long pair) {
        return (int) (pair >> 32);
    }

    public static int second(long pair) {
        return (int) pair;
    }
}
