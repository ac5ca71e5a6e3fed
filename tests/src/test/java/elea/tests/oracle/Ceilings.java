package elea.tests.oracle;

import elea.tests.semantics.TooLarge;
import java.util.Arrays;

/**
 * How finely regions tell clock values apart. Index 0 is the constant 0 and index {@code i} is clock {@code i - 1}; the
 * difference of two of them is known exactly up to their ceiling. No analysis of the model sets the ceilings: a region
 * that cannot answer a question throws {@link TooLow}, and the search starts again with a higher one.
 */
final class Ceilings {
    /** The ceiling of two clocks whose difference is never asked for. */
    static final int NONE = -1;

    private static final int MAX = 16;

    /** A ceiling must be raised. */
    static final class TooLow extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final int first;
        private final int second;
        private final long needed;

        TooLow(int first, int second, long needed) {
            super(null, null, false, false);
            this.first = first;
            this.second = second;
            this.needed = needed;
        }
    }

    private final int[][] ceilings;
    private final int grain;

    /** @param grain the unit of time, which must divide every constant that a clock meets */
    Ceilings(int clocks, int grain) {
        this.ceilings = new int[clocks + 1][clocks + 1];
        this.grain = grain;
        for (int i = 1; i <= clocks; i++) {
            Arrays.fill(ceilings[i], 1, clocks + 1, NONE);
        }
    }

    int size() {
        return ceilings.length;
    }

    int grain() {
        return grain;
    }

    /** In grains. */
    int of(int i, int j) {
        return ceilings[i][j];
    }

    long inGrains(long constant) {
        if (constant % grain != 0) {
            throw new IllegalArgumentException(constant + " is no multiple of " + grain);
        }
        return constant / grain;
    }

    /** A copy with room for more clocks. */
    Ceilings extended(int more) {
        Ceilings copy = new Ceilings(size() - 1 + more, grain);
        for (int i = 0; i < size(); i++) {
            System.arraycopy(ceilings[i], 0, copy.ceilings[i], 0, size());
        }
        return copy;
    }

    Ceilings raised(TooLow request) {
        long ceiling = Math.max(request.needed, of(request.first, request.second) + 1);
        if (ceiling > MAX) {
            throw new TooLarge("no small set of regions is exact");
        }
        Ceilings copy = extended(0);
        copy.ceilings[request.first][request.second] = (int) ceiling;
        copy.ceilings[request.second][request.first] = (int) ceiling;
        return copy;
    }
}
