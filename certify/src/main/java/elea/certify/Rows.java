package elea.certify;

import elea.certify.evidence.Constraint;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The clocks that have rows in a zone, so that its size does not depend on how many the model declares. */
final class Rows {
    private final int[] clocks;

    /** Clock 0 always has the first row. */
    Rows(BitSet chosen) {
        BitSet all = (BitSet) chosen.clone();
        all.set(0);
        clocks = all.stream().toArray();
    }

    /** Adds the clocks of some constraints to a set. */
    static void collect(List<Constraint> constraints, BitSet into) {
        for (Constraint constraint : constraints) {
            into.set(constraint.x());
            into.set(constraint.y());
        }
    }

    Zone everything() {
        return Zone.everything(clocks.length);
    }

    private int row(int clock) {
        int row = Arrays.binarySearch(clocks, clock);
        if (row < 0) {
            throw new IllegalStateException("clock " + clock + " has no row");
        }
        return row;
    }

    List<Constraint> local(List<Constraint> constraints) {
        return constraints.stream()
                .map(constraint -> new Constraint(row(constraint.x()), row(constraint.y()), constraint.bound()))
                .toList();
    }

    Update local(Update update) {
        return new Update(update.assignments().stream()
                .map(one -> new Update.Assignment(row(one.clock()), row(one.source()), one.offset()))
                .toList());
    }

    /** A clock beyond the valuation's is 0. */
    Valuation local(Valuation valuation) {
        long[] values = valuation.values();
        return new Valuation(
                Arrays.stream(clocks)
                        .mapToLong(x -> x < values.length ? values[x] : 0)
                        .toArray(),
                valuation.denominator());
    }

    /** A zone with other rows, in these. A clock that it lacks may have any value. */
    Zone take(Zone zone, Rows from) {
        if (Arrays.equals(clocks, from.clocks)) {
            return zone;
        }
        int[] sources = new int[clocks.length];
        Arrays.setAll(sources, row -> {
            int source = Arrays.binarySearch(from.clocks, clocks[row]);
            return source < 0 ? -row : source;
        });
        return zone.image(sources, new long[clocks.length]);
    }
}
