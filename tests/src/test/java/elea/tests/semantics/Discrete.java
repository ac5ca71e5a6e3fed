package elea.tests.semantics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The location of each process and the value of each integer cell. Immutable. */
public final class Discrete {
    final int[] locations;
    final int[] integers;
    private final int hash;

    Discrete(int[] locations, int[] integers) {
        this.locations = locations;
        this.integers = integers;
        this.hash = 31 * Arrays.hashCode(locations) + Arrays.hashCode(integers);
    }

    public int location(int process) {
        return locations[process];
    }

    public int integer(int cell) {
        return integers[cell];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Discrete that
                && Arrays.equals(locations, that.locations)
                && Arrays.equals(integers, that.integers);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
