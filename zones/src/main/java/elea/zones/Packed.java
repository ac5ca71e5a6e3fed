package elea.zones;

/** A view of a matrix in {@link Lanes}. */
final class Packed {
    private static final long[] NO_WORDS = {};

    long[] words = NO_WORDS;
    int start;
    Lanes lanes = Lanes.of(0);

    Packed view(long[] newWords, int newStart, Lanes newLanes) {
        words = newWords;
        start = newStart;
        lanes = newLanes;
        return this;
    }

    long get(int entry) {
        return lanes.get(words, start, entry);
    }

    void unpack(MatrixLayout layout, Zone into) {
        into.reshape(layout);
        lanes.unpack(words, start, layout.size(), into.bounds);
    }
}
