package elea.tests.generate;

/**
 * The clock constants of a network: multiples of a grain, up to {@code steps} of it. The grain changes no verdict, but
 * moves the constants across the widths of the engine's bounds.
 */
public record Scale(int grain, int steps) {
    private static final int LARGEST_CONSTANT = (1 << 30) - 2;

    static Scale draw(int steps, Dice dice) {
        if (dice.chance(75)) {
            return new Scale(1, steps);
        }
        int largest =
                switch (dice.between(0, 3)) {
                    case 0 -> LARGEST_CONSTANT;
                    case 1 -> 1 << dice.between(4, 30);
                    default -> (1 << dice.between(11, 16)) + dice.between(-3, 3);
                };
        return new Scale(Math.min(largest, LARGEST_CONSTANT) / steps, steps);
    }

    /** A constant of at least {@code least} grains. */
    int constant(int least, Dice dice) {
        return grain * dice.between(least, steps);
    }

    /** A constant for a property, which may exceed those of the network. */
    int propertyConstant(Dice dice) {
        return grain * dice.between(0, Math.min(steps + 2, LARGEST_CONSTANT / grain));
    }

    public int largest() {
        return grain * steps;
    }
}
