package elea.api;

/**
 * An exact time or clock value, in lowest terms and with a positive denominator. A sum or difference that does not fit
 * into longs throws {@link ArithmeticException}.
 */
public record Rational(long numerator, long denominator) implements Comparable<Rational> {
    public static final Rational ZERO = of(0);

    public Rational {
        var reduced = new elea.engine.result.Rational(numerator, denominator);
        numerator = reduced.numerator();
        denominator = reduced.denominator();
    }

    public static Rational of(long whole) {
        return new Rational(whole, 1);
    }

    public Rational plus(Rational other) {
        return from(inner().plus(other.inner()));
    }

    public Rational minus(Rational other) {
        return from(inner().minus(other.inner()));
    }

    @Override
    public int compareTo(Rational other) {
        return inner().compareTo(other.inner());
    }

    /** The value as {@code 26} or {@code 51/2}. */
    @Override
    public String toString() {
        return inner().toString();
    }

    static Rational from(elea.engine.result.Rational inner) {
        return new Rational(inner.numerator(), inner.denominator());
    }

    elea.engine.result.Rational inner() {
        return new elea.engine.result.Rational(numerator, denominator);
    }
}
