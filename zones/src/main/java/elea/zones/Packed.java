package elea.zones;

/** A view of a matrix in {@link Lanes}. */
final class Packed {
    long[] words = {};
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

    void unpack(Grid grid, Zone into) {
        into.reshape(grid);
        lanes.unpack(words, start, grid.size(), into.bounds);
    }
}
