package elea.tests.oracle;

import elea.frontend.network.Relation;
import elea.tests.semantics.Clocks;
import elea.tests.semantics.Fraction;
import elea.tests.semantics.ModelError;
import elea.tests.semantics.Valuation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Exact clock values, for networks with stopwatches, which have no finite set of regions. Only the values beyond a
 * clock's ceiling are merged.
 *
 * <p>A delay halts at each <em>instant</em>, where a running clock or its distance to a stopped one is a multiple of half
 * a grain, and once between two instants. So it sees every change of a constraint. Steps are followed from instants
 * alone. Every path is then a real behaviour, but not every behaviour has a path.
 */
final class GridPoint implements ClockState {
    private final Ceilings ceilings;

    /** In half grains, and null beyond the ceiling. Index 0 is the constant 0. */
    private final @Nullable Fraction[] values;

    private GridPoint(Ceilings ceilings, @Nullable Fraction[] values) {
        this.ceilings = ceilings;
        this.values = values;
        for (int i = 1; i < values.length; i++) {
            Fraction value = values[i];
            values[i] = value == null || value.compareTo(ceiling(i)) > 0 ? null : value;
        }
    }

    static GridPoint of(Valuation valuation, Ceilings ceilings) {
        @Nullable Fraction[] values = new Fraction[ceilings.size()];
        Arrays.setAll(values, i -> valuation.value(i - 1).times(2).over(ceilings.grain()));
        return new GridPoint(ceilings, values);
    }

    private Fraction ceiling(int i) {
        return Fraction.of(2L * ceilings.of(i, 0));
    }

    private Fraction inHalves(long constant) {
        return Fraction.of(2 * ceilings.inGrains(constant));
    }

    @Override
    public boolean satisfies(int clock, int minus, Relation relation, long bound) {
        Fraction x = values[clock + 1];
        Fraction y = values[minus + 1];
        Fraction limit = inHalves(bound);
        if (x != null && y != null) {
            return Clocks.holds(relation, x.minus(y).compareTo(limit));
        } else if (y != null && ceiling(clock + 1).minus(y).compareTo(limit) >= 0) {
            return Clocks.holds(relation, 1);
        } else if (x != null && x.minus(ceiling(minus + 1)).compareTo(limit) <= 0) {
            return Clocks.holds(relation, -1);
        }
        boolean first = x == null && (y != null || ceilings.of(clock + 1, 0) <= ceilings.of(minus + 1, 0));
        throw new Ceilings.TooLow((first ? clock : minus) + 1, 0, Math.abs(ceilings.inGrains(bound)));
    }

    @Override
    public GridPoint assign(int clock, int source, long offset) {
        Fraction from = values[source + 1];
        Fraction value = (from == null ? ceiling(source + 1) : from).plus(inHalves(offset));
        if (from == null && value.compareTo(ceiling(clock + 1)) < 0) {
            throw new Ceilings.TooLow(source + 1, 0, 0);
        } else if (value.signum() < 0) {
            throw new ModelError("a clock becomes negative");
        }
        return with(clock, from == null ? null : value);
    }

    @Override
    public GridPoint forget(int clock) {
        return with(clock, null);
    }

    private GridPoint with(int clock, @Nullable Fraction value) {
        @Nullable Fraction[] changed = values.clone();
        changed[clock + 1] = value;
        return new GridPoint(ceilings, changed);
    }

    @Override
    public GridPoint later(BitSet stopped) {
        List<Fraction> phases = phases(stopped);
        if (phases.isEmpty()) {
            return this;
        }
        Fraction toInstant =
                Fraction.of(1).minus(phases.stream().max(Fraction::compareTo).orElseThrow());
        Fraction delay = phases.contains(Fraction.ZERO) ? toInstant.over(2) : toInstant;
        @Nullable Fraction[] later = values.clone();
        for (int i = 1; i < later.length; i++) {
            Fraction value = values[i];
            later[i] = value == null || stopped.get(i - 1) ? value : value.plus(delay);
        }
        return new GridPoint(ceilings, later);
    }

    /** The fractional part of each known difference that a delay raises. */
    private List<Fraction> phases(BitSet stopped) {
        List<Fraction> phases = new ArrayList<>();
        for (int i = 1; i < values.length; i++) {
            for (int j = 0; j < values.length && !stopped.get(i - 1); j++) {
                Fraction difference = j == 0 || stopped.get(j - 1) ? difference(i, j) : null;
                if (difference != null) {
                    phases.add(difference.fractionalPart());
                }
            }
        }
        return phases;
    }

    private @Nullable Fraction difference(int i, int j) {
        Fraction x = values[i];
        Fraction y = values[j];
        return x == null || y == null ? null : x.minus(y);
    }

    @Override
    public boolean isInstant(BitSet stopped) {
        return phases(stopped).contains(Fraction.ZERO);
    }

    @Override
    public boolean mayBranch(BitSet stopped) {
        List<Fraction> phases = phases(stopped);
        return phases.isEmpty() || phases.contains(Fraction.ZERO);
    }

    @Override
    public boolean isAlike(ClockState later) {
        int size = values.length;
        return later instanceof GridPoint other
                && IntStream.range(0, size * size)
                        .allMatch(at ->
                                code(difference(at / size, at % size)) == code(other.difference(at / size, at % size)));
    }

    @Override
    public boolean isBeyondCeiling(int clock) {
        return values[clock + 1] == null;
    }

    @Override
    public int code(int clock) {
        Fraction value = values[clock + 1];
        return value == null ? 2 * ceilings.of(clock + 1, 0) + 1 : code(value.over(2));
    }

    private static int code(@Nullable Fraction value) {
        if (value == null) {
            return Integer.MAX_VALUE;
        }
        Fraction rest = value.fractionalPart();
        BigInteger whole = value.minus(rest).numerator();
        return 2 * whole.intValueExact() + rest.signum();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GridPoint that && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }
}
