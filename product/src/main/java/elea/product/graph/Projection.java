package elea.product.graph;

import elea.storage.Longs;
import elea.zones.Constraint;
import elea.zones.Update;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Some clocks, numbered anew from 1. A canonical zone restricted to them is exact, so a question about few clocks costs
 * little however many there are.
 */
final class Projection {
    private final int[] clocks;
    private final int[] number;

    Projection(BitSet chosen, int allClocks) {
        chosen.set(0);
        clocks = chosen.stream().toArray();
        number = new int[allClocks + 1];
        for (int i = 0; i < clocks.length; i++) {
            number[clocks[i]] = i;
        }
    }

    /** Adds the clocks of some constraints to a set. */
    static void collect(long[] constraints, BitSet into) {
        for (long constraint : constraints) {
            into.set(Constraint.x(constraint));
            into.set(Constraint.y(constraint));
        }
    }

    /** The original number of each clock. */
    int[] clocks() {
        return clocks;
    }

    /** Requires constraints on the chosen clocks. */
    long[] constraints(long[] original) {
        assert Arrays.stream(original)
                .allMatch(constraint -> has(Constraint.x(constraint)) && has(Constraint.y(constraint)));
        long[] renamed = new long[original.length];
        for (int i = 0; i < renamed.length; i++) {
            renamed[i] = Constraint.of(
                    number[Constraint.x(original[i])],
                    number[Constraint.y(original[i])],
                    Constraint.bound(original[i]));
        }
        return renamed;
    }

    private boolean has(int clock) {
        return clocks[number[clock]] == clock;
    }

    /** The updates among the chosen clocks. */
    long[] updates(long[] original) {
        Longs kept = new Longs();
        for (long update : original) {
            int source = Update.source(update);
            if (number[Update.clock(update)] != 0 && (source == 0 || number[source] != 0)) {
                kept.add(Update.of(number[Update.clock(update)], number[source], Update.offset(update)));
            }
        }
        return kept.copyFrom(0);
    }
}
