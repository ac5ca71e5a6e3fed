package elea.engine.simulate;

import elea.engine.result.Rational;
import elea.engine.trace.TraceReader;
import elea.zones.Bound;
import elea.zones.Constraint;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * An interval of delays that is not empty.
 *
 * @param latest absent if there is no limit
 */
public record Window(Rational earliest, boolean includesEarliest, Optional<Rational> latest, boolean includesLatest) {
    static final Window ANY = new Window(Rational.ZERO, true, Optional.empty(), false);
    static final Window INSTANT = new Window(Rational.ZERO, true, Optional.of(Rational.ZERO), true);

    /** How far beyond its start an endless window is sampled, at least. */
    private static final long HORIZON = 10;

    public boolean contains(Rational delay) {
        return earliest.compareTo(delay) < (includesEarliest ? 1 : 0)
                && (latest.isEmpty() || delay.compareTo(latest.get()) < (includesLatest ? 1 : 0));
    }

    /** The earliest delay or, if there is none, the first whole number inside, or else the first half, and so on. */
    public Rational first() {
        Rational delay = earliest;
        for (long scale = 1; !contains(delay); scale = Math.multiplyExact(scale, 2)) {
            delay = new Rational(Math.multiplyExact(earliest.numerator(), scale) / earliest.denominator() + 1, scale);
        }
        return delay;
    }

    /** One of the whole numbers inside; {@link #first} if there is none. An endless window gives an early one. */
    public Rational draw(RandomGenerator random) {
        long low = earliest.numerator() / earliest.denominator();
        long high = latest.map(end -> end.numerator() / end.denominator()).orElse(low + Math.max(HORIZON, low));
        low += contains(Rational.of(low)) ? 0 : 1;
        high -= contains(Rational.of(high)) ? 0 : 1;
        return low > high ? first() : Rational.of(random.nextLong(low, high + 1));
    }

    /** The part after which some clocks satisfy a conjunction, if there is one. The stopped ones keep their values. */
    Optional<Window> restrict(List<Rational> clocks, BitSet stopped, long[] constraints) {
        Window window = this;
        for (long constraint : constraints) {
            boolean closed = !Bound.isStrict(Constraint.bound(constraint));
            if (Constraint.isTimeless(constraint, stopped)) {
                if (!TraceReader.satisfies(clocks, constraint)) {
                    return Optional.empty();
                }
            } else {
                Rational slack = TraceReader.slack(clocks, constraint);
                window = Constraint.endsWithTime(constraint, stopped)
                        ? window.until(slack, closed)
                        : window.from(Rational.ZERO.minus(slack), closed);
            }
        }
        int order = window.latest.isEmpty() ? -1 : window.earliest.compareTo(window.latest.get());
        return order < (window.includesEarliest && window.includesLatest ? 1 : 0)
                ? Optional.of(window)
                : Optional.empty();
    }

    private Window from(Rational limit, boolean closed) {
        return earliest.compareTo(limit) < (closed ? 0 : 1) ? new Window(limit, closed, latest, includesLatest) : this;
    }

    private Window until(Rational limit, boolean closed) {
        return latest.isEmpty() || limit.compareTo(latest.get()) < (closed ? 0 : 1)
                ? new Window(earliest, includesEarliest, Optional.of(limit), closed)
                : this;
    }

    /** As {@code any}, {@code 808}, {@code >= 26} or {@code [0, 26)}. */
    @Override
    public String toString() {
        if (latest.isEmpty()) {
            return equals(ANY) ? "any" : (includesEarliest ? ">= " : "> ") + earliest;
        }
        return latest.get().equals(earliest)
                ? earliest.toString()
                : (includesEarliest ? "[" : "(") + earliest + ", " + latest.get() + (includesLatest ? "]" : ")");
    }
}
