package elea.tests.semantics;

import elea.frontend.network.Relation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The exact value of each clock. */
public record Valuation(List<Fraction> values) implements Clocks<Valuation> {
    public static Valuation zero(int clocks) {
        return new Valuation(Collections.nCopies(clocks, Fraction.ZERO));
    }

    public Fraction value(int clock) {
        return clock == ZERO ? Fraction.ZERO : values.get(clock);
    }

    public Valuation after(Fraction delay) {
        return after(delay, new BitSet());
    }

    public Valuation after(Fraction delay, BitSet stopped) {
        return new Valuation(IntStream.range(0, values.size())
                .mapToObj(clock ->
                        stopped.get(clock) ? value(clock) : value(clock).plus(delay))
                .toList());
    }

    @Override
    public boolean satisfies(int clock, int minus, Relation relation, long bound) {
        return Clocks.holds(relation, value(clock).compareTo(value(minus).plus(Fraction.of(bound))));
    }

    @Override
    public Valuation assign(int clock, int source, long offset) {
        Fraction value = value(source).plus(Fraction.of(offset));
        if (value.signum() < 0) {
            throw new ModelError("a clock becomes negative");
        }
        List<Fraction> changed = new ArrayList<>(values);
        changed.set(clock, value);
        return new Valuation(changed);
    }
}
