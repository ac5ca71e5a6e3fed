package elea.frontend.language.types;

/**
 * A count of cells in each number space: the size of a type, or an offset into a variable.
 *
 * @param reals the cells of {@link Space#REAL}
 */
public record Size(int integers, int clocks, int channels, int reals) {
    public static final Size NONE = new Size(0, 0, 0, 0);

    public Size plus(Size other) {
        return new Size(
                integers + other.integers, clocks + other.clocks, channels + other.channels, reals + other.reals);
    }

    public Size times(int factor) {
        return new Size(integers * factor, clocks * factor, channels * factor, reals * factor);
    }

    public long total() {
        return (long) integers + clocks + channels + reals;
    }

    /** Whether it can be passed by value, which clocks and channels cannot. */
    public boolean isData() {
        return clocks == 0 && channels == 0;
    }

    /** Whether a network has no cell for it. */
    public boolean isOnlyReal() {
        return total() == reals;
    }

    public int in(Space space) {
        return switch (space) {
            case INTEGER -> integers;
            case CLOCK -> clocks;
            case CHANNEL -> channels;
            case REAL -> reals;
        };
    }
}
