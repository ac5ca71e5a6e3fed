package elea.api;

import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * An interval of delays that is not empty.
 *
 * @param latest absent if there is no limit
 */
public record Window(Rational earliest, boolean includesEarliest, Optional<Rational> latest, boolean includesLatest) {
    public boolean contains(Rational delay) {
        return inner().contains(delay.inner());
    }

    /** The earliest delay or, if there is none, the first whole number inside, or else the first half, and so on. */
    public Rational first() {
        return Rational.from(inner().first());
    }

    /** One of the whole numbers inside; {@link #first} if there is none. An endless window gives an early one. */
    public Rational draw(RandomGenerator random) {
        return Rational.from(inner().draw(random));
    }

    /** As {@code any}, {@code 808}, {@code >= 26} or {@code [0, 26)}. */
    @Override
    public String toString() {
        return inner().toString();
    }

    static Window from(elea.engine.simulate.Window inner) {
        return new Window(
                Rational.from(inner.earliest()),
                inner.includesEarliest(),
                inner.latest().map(Rational::from),
                inner.includesLatest());
    }

    elea.engine.simulate.Window inner() {
        return new elea.engine.simulate.Window(
                earliest.inner(), includesEarliest, latest.map(Rational::inner), includesLatest);
    }
}
