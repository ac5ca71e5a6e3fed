package elea.product.timing;

import elea.storage.Pair;
import elea.zones.Constraint;
import elea.zones.Update;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/** How one turn of a loop uses the clocks, in terms of their values at its start. */
final class LoopClocks {
    /** For each clock, the one whose value at the start it holds at the end, but for an offset; 0 for a constant. */
    private final int[] origin;

    private final BitSet read = new BitSet();
    private final BitSet assigned = new BitSet();
    private final BitSet copied = new BitSet();

    /** Pairs of origins: the first is bounded from above, relative to the second. */
    private final Set<Long> bounded = new HashSet<>();

    private boolean subtracts;

    LoopClocks(SymbolicPath path) {
        origin = new int[path.clocks + 1];
        Arrays.setAll(origin, x -> x);
        for (int step = path.run.loopStart() + 1; step <= path.run.steps(); step++) {
            note(path.invariant(step - 1));
            note(path.guard(step));
            int[] before = origin.clone();
            for (long update : path.updates(step)) {
                int source = before[Update.source(update)];
                origin[Update.clock(update)] = source;
                assigned.set(Update.clock(update));
                read.set(source);
                copied.set(source);
                subtracts |= Update.offset(update) < 0;
            }
        }
        read.clear(0);
    }

    private void note(long[] constraints) {
        for (long constraint : constraints) {
            int x = origin[Constraint.x(constraint)];
            int y = origin[Constraint.y(constraint)];
            read.set(x);
            read.set(y);
            bounded.add(Pair.of(x, y));
        }
    }

    int count() {
        return Math.max(read.cardinality(), assigned.cardinality());
    }

    boolean subtracts() {
        return subtracts;
    }

    /** Whether a clock is bounded from above although its value never again comes from a constant. */
    boolean isBlocked() {
        return bounded.stream().anyMatch(pair -> !isRenewed(Pair.first(pair)) && isRenewed(Pair.second(pair)));
    }

    private boolean isRenewed(int clock) {
        int x = clock;
        for (int turn = 0; turn < origin.length && x != 0; turn++) {
            x = origin[x];
        }
        return x == 0;
    }

    /** Pairs of clocks, of which the loop bounds the first from above, relative to the second. */
    long[] differences() {
        return bounded.stream()
                .mapToLong(Long::longValue)
                .filter(pair -> Pair.first(pair) != 0 && Pair.second(pair) != 0)
                .sorted()
                .toArray();
    }

    /** The clocks that must have their old values after a turn, if the next is to take the same delays. */
    int[] mustReturn() {
        BitSet clocks = (BitSet) assigned.clone();
        clocks.or(copied);
        for (long pair : bounded) {
            int y = Pair.second(pair);
            if (y == 0 || clocks.get(y)) {
                clocks.set(Pair.first(pair));
            }
        }
        // A clock that grows while the one it is bounded by returns would break that bound, and so on down a chain.
        for (int size = -1; size != clocks.cardinality(); ) {
            size = clocks.cardinality();
            bounded.stream()
                    .filter(pair -> clocks.get(Pair.second(pair)))
                    .forEach(pair -> clocks.set(Pair.first(pair)));
        }
        clocks.and(read);
        return clocks.stream().toArray();
    }
}
